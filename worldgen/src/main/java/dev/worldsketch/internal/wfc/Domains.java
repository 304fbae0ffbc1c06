package dev.worldsketch.internal.wfc;

import java.util.function.IntConsumer;

/**
 * The arc consistent domains of a board that is being edited. An edit can relax a constraint as well as add one
 * (dynamic arc consistency), and the domains are then exactly those that propagating from scratch would give.
 */
public final class Domains {
    /** Says what a cell may be, whatever its neighbours are. */
    public interface Limits {
        void of(int cell, long[] into);
    }

    private final Wave wave;
    private final Limits limits;
    private final CellQueue widened;
    private final long[] states;
    private final int cells;

    /** {@link #refreshAll} must follow. */
    public Domains(Grid grid, AdjacencyRules rules, Limits limits) {
        this.limits = limits;
        wave = new Wave(grid, rules);
        cells = grid.cells();
        widened = new CellQueue(cells);
        states = new long[rules.words()];
    }

    /** Propagates from nothing. False if the limits contradict the rules. */
    public boolean refreshAll() {
        wave.forgetTrail();
        wave.undoTo(0);
        for (int cell = 0; cell < cells; cell++) {
            limits.of(cell, states);
            wave.put(cell, states, false);
            if (wave.count(cell) == 0) return false;
        }
        return wave.propagateAll();
    }

    /**
     * Updates the domains after the limits of some cells have changed. The new limits must not contradict the rules. A
     * state can only return to a cell if one returned to a neighbour, so this restores all such states, spreading
     * outwards, and then propagates over the cells that it touched.
     */
    public void refresh(int[] changed) {
        for (int cell : changed) {
            limits.of(cell, states);
            if (wave.put(cell, states, false)) widened.add(cell);
        }
        while (!widened.isEmpty()) {
            int cell = widened.remove();
            long[] support = wave.supportOf(cell);
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                int other = wave.neighbour(cell, direction);
                if (other < 0) continue;
                limits.of(other, states);
                for (int word = 0; word < states.length; word++)
                    states[word] &= support[word * Grid.DIRECTIONS + direction];
                if (wave.put(other, states, true)) widened.add(other);
            }
        }

        if (!wave.propagateAll()) throw new IllegalStateException("the limits contradict the rules");
    }

    /** Leaves a cell only states of a set, with all that follows. If the rules forbid that, nothing changes. */
    public boolean narrow(int cell, long[] set) {
        int checkpoint = wave.checkpoint();
        if (wave.keep(cell, set) && wave.propagate()) return true;
        wave.undoTo(checkpoint);
        return false;
    }

    /** Undoes every {@link #narrow} since the last refresh or {@link #accept}. */
    public void undoNarrowing() {
        wave.undoTo(0);
    }

    public void accept() {
        wave.forgetTrail();
    }

    /** Names each cell whose options may have changed since this was last called. */
    public void drainChanged(IntConsumer cell) {
        while (!wave.changed.isEmpty()) cell.accept(wave.changed.remove());
    }

    public void copy(int cell, long[] into) {
        wave.copy(cell, into);
    }

    /** The one state that a cell has left, or -1. */
    public int decided(int cell) {
        return wave.decided(cell);
    }

    public int count(int cell) {
        return wave.count(cell);
    }

    /** The cell in a direction, or -1. */
    public int neighbour(int cell, int direction) {
        return wave.neighbour(cell, direction);
    }
}
