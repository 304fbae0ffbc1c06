package dev.worldsketch.board;

/**
 * One step of a timeline.
 *
 * @param label the kind of edit, or {@link #SOLVER_STEP}
 * @param flips pairs of a cell and the XOR of its old and new cell state, which serves for both undo and redo
 */
record Change(String label, int[] flips, Tuning before, Tuning after) {
    /** The label of a single choice of the solver. {@link Timeline#label} promises that it is empty. */
    static final String SOLVER_STEP = "";

    boolean isNothing() {
        return flips.length == 0 && before.equals(after);
    }
}
