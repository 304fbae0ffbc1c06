package dev.worldsketch.board;

/**
 * One step of a timeline.
 *
 * @param label empty for a step of the solver
 * @param flips pairs of a cell and the bits of its mark that change, which serve in both directions
 */
record Change(String label, int[] flips, Tuning before, Tuning after) {
    boolean isNothing() {
        return flips.length == 0 && before.equals(after);
    }
}
