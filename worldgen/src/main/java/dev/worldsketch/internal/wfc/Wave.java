package dev.worldsketch.internal.wfc;

import java.util.Arrays;

/** What every cell may still be, kept consistent with the rules, with a trail by which changes are undone. */
final class Wave {
    private final Rules rules;
    private final int words;
    private final int[] neighbours;
    private final long[] domains;
    private final long[] support;
    private final CellQueue pending;
    /** Cells that have changed since the solver last asked. */
    final CellQueue changed;

    /** Each entry is a cell's earlier words, then the cell. */
    private long[] trail = new long[1024];

    private int trailSize;
    private int conflict = -1;

    Wave(Grid grid, Rules rules) {
        this.rules = rules;
        words = rules.words();
        neighbours = grid.neighbours();
        domains = new long[grid.cells() * words];
        support = new long[words];
        pending = new CellQueue(grid.cells());
        changed = new CellQueue(grid.cells());
        Arrays.fill(domains, -1L);
        for (int cell = 0; cell < grid.cells(); cell++) {
            domains[cell * words + words - 1] = -1L >>> -rules.states();
            pending.add(cell);
            changed.add(cell);
        }
    }

    int neighbour(int cell, int direction) {
        return neighbours[cell * Grid.DIRECTIONS + direction];
    }

    /** The first state from {@code from} on that a cell may be, or -1. */
    int nextState(int cell, int from) {
        for (int word = from >> 6; word < words; word++) {
            long bits = domains[cell * words + word] & (word == from >> 6 ? -1L << from : -1L);
            if (bits != 0) return word * 64 + Long.numberOfTrailingZeros(bits);
        }
        return -1;
    }

    /** The one state that a cell has left, or -1 if it has more. */
    int decided(int cell) {
        int first = nextState(cell, 0);
        return nextState(cell, first + 1) < 0 ? first : -1;
    }

    boolean allows(int cell, int state) {
        return (domains[cell * words + (state >> 6)] >>> state & 1) != 0;
    }

    /** The cell that last ran out of states. */
    int conflict() {
        return conflict;
    }

    /** Leaves a cell only this state. False means a contradiction, which the caller must undo. */
    boolean fix(int cell, int state) {
        Arrays.fill(support, 0);
        support[state >> 6] = 1L << state;
        return narrow(cell) && propagate();
    }

    /** Takes a state from a cell. False means a contradiction, which the caller must undo. */
    boolean ban(int cell, int state) {
        Arrays.fill(support, -1L);
        support[state >> 6] = ~(1L << state);
        return narrow(cell) && propagate();
    }

    boolean propagate() {
        while (!pending.isEmpty()) {
            int cell = pending.remove();
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                int other = neighbour(cell, direction);
                if (other >= 0 && gatherSupport(cell, direction, other) && !narrow(other)) return false;
            }
        }
        return true;
    }

    /** Collects what {@code cell} allows in a direction, and stops with false once that covers all of {@code other}. */
    private boolean gatherSupport(int cell, int direction, int other) {
        for (int word = 0; word < words; word++) support[word] = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = domains[cell * words + word]; bits != 0; bits &= bits - 1) {
                int from = rules.offset(word * 64 + Long.numberOfTrailingZeros(bits), direction);
                long unsupported = 0;
                for (int i = 0; i < words; i++) {
                    support[i] |= rules.allowed[from + i];
                    unsupported |= domains[other * words + i] & ~support[i];
                }
                if (unsupported == 0) return false;
            }
        }
        return true;
    }

    private boolean narrow(int cell) {
        int at = cell * words;
        if (trailSize + words + 1 > trail.length) trail = Arrays.copyOf(trail, trail.length * 2);
        long left = 0;
        for (int word = 0; word < words; word++) {
            trail[trailSize++] = domains[at + word];
            domains[at + word] &= support[word];
            left |= domains[at + word];
        }
        trail[trailSize++] = cell;
        changed.add(cell);
        pending.add(cell);
        if (left == 0) conflict = cell;
        return left != 0;
    }

    int mark() {
        return trailSize;
    }

    void undoTo(int mark) {
        while (!pending.isEmpty()) pending.remove();
        while (trailSize > mark) {
            int cell = (int) trail[--trailSize];
            trailSize -= words;
            System.arraycopy(trail, trailSize, domains, cell * words, words);
            changed.add(cell);
        }
    }

    void forgetTrail() {
        trailSize = 0;
    }

    long[] snapshot() {
        return domains.clone();
    }

    /** Gives a cell back what it could be in a snapshot. Propagating afterwards can meet no contradiction. */
    void reopen(int cell, long[] snapshot) {
        System.arraycopy(snapshot, cell * words, domains, cell * words, words);
        changed.add(cell);
        for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
            if (neighbour(cell, direction) >= 0) pending.add(neighbour(cell, direction));
        }
    }
}
