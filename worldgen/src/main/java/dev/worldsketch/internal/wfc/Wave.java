package dev.worldsketch.internal.wfc;

import dev.worldsketch.internal.math.Bits;
import java.util.Arrays;

/**
 * The domain of every cell, as a bitset of states. Propagation keeps the domains arc consistent with AC-3, and a trail
 * of earlier domains lets the solver backtrack to a checkpoint.
 */
final class Wave {
    private final Supports supports;
    private final int words;
    private final int[] neighbours;
    private final long[] domains;
    /** The states that the cell being revised supports in each direction, in the layout of {@link Supports}. */
    private final long[] support;

    private final int[] scratch;
    /** What each pending cell has lost since it was last propagated; empty if the supports have no use for that. */
    private final long[] losses;

    private final CellQueue pending;
    /** Cells that have changed since the solver last asked. */
    final CellQueue changed;

    /** Each entry is a cell's earlier words, then the cell. */
    private long[] trail = new long[1024];

    /** The epoch in which each cell was last put on the trail. A cell is saved once between two checkpoints. */
    private final long[] savedIn;

    private long epoch = 1;
    private int trailSize;
    private int conflict = -1;
    private long work;

    /** A cell with a larger domain than this is not propagated from. */
    private int maxPropagatedDomain = Integer.MAX_VALUE;

    Wave(Grid grid, AdjacencyRules rules) {
        supports = rules.supports();
        words = rules.words();
        neighbours = grid.neighbours();
        domains = new long[grid.cells() * words];
        support = new long[words * Grid.DIRECTIONS];
        scratch = new int[words * 8];
        losses = new long[supports.tabled() ? 0 : domains.length];
        savedIn = new long[grid.cells()];
        pending = new CellQueue(grid.cells());
        changed = new CellQueue(grid.cells());
        Arrays.fill(domains, -1L);
        for (int cell = 0; cell < grid.cells(); cell++) {
            domains[cell * words + words - 1] = -1L >>> -rules.states();
            changed.add(cell);
        }
        supports.gather(domains, 0, support, scratch);
        boolean consistent = true;
        for (int place = 0; place < support.length; place++)
            consistent &= support[place] == domains[place / Grid.DIRECTIONS];
        for (int cell = 0; !consistent && cell < grid.cells(); cell++) pending.add(cell);
    }

    void limitPropagation(int states) {
        maxPropagatedDomain = states;
    }

    int neighbour(int cell, int direction) {
        return neighbours[cell * Grid.DIRECTIONS + direction];
    }

    /** Lists the states that a cell may be, in rising order, and returns how many. */
    int states(int cell, int[] into) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = domains[cell * words + word]; bits != 0; bits &= bits - 1)
                into[count++] = word * 64 + Bits.lowest(bits);
        }
        return count;
    }

    /** The one state that a cell has left, or -1 if it has more. */
    int decided(int cell) {
        if (count(cell) != 1) return -1;
        int word = 0;
        while (domains[cell * words + word] == 0) word++;
        return word * 64 + Bits.lowest(domains[cell * words + word]);
    }

    int count(int cell) {
        int count = 0;
        for (int word = 0; word < words; word++) count += Long.bitCount(domains[cell * words + word]);
        return count;
    }

    float giniImpurity(int cell, StateWeights weights) {
        return weights.giniImpurity(domains, cell * words, words);
    }

    boolean allows(int cell, int state) {
        return (domains[cell * words + (state >> 6)] >>> state & 1) != 0;
    }

    /** The cell that last ran out of states. */
    int conflict() {
        return conflict;
    }

    /** How many words of cells have been propagated: a measure of time that is the same on every machine. */
    long work() {
        return work;
    }

    /** Leaves a cell only this state. False means a contradiction, which the caller must undo. */
    boolean fix(int cell, int state) {
        for (int word = 0; word < words; word++) support[word * Grid.DIRECTIONS] = word == state >> 6 ? 1L << state : 0;
        return narrow(cell, 0) && propagate();
    }

    /** Takes a state from a cell. False means a contradiction, which the caller must undo. */
    boolean ban(int cell, int state) {
        for (int word = 0; word < words; word++)
            support[word * Grid.DIRECTIONS] = word == state >> 6 ? ~(1L << state) : -1L;
        return narrow(cell, 0) && propagate();
    }

    /** Leaves a cell only states of this set, and does not propagate. False means that none is left. */
    boolean keep(int cell, long[] states) {
        for (int word = 0; word < words; word++)
            support[word * Grid.DIRECTIONS] = word < states.length ? states[word] : 0;
        return narrow(cell, 0);
    }

    /**
     * Propagates without a trail, which over a whole grid could grow to many times the grid's size. It cannot be
     * undone.
     */
    boolean propagateAll() {
        while (!pending.isEmpty()) {
            forgetTrail();
            if (!revise(pending.remove(), false)) return false;
        }
        forgetTrail();
        return true;
    }

    boolean propagate() {
        // With limited propagation some losses were never propagated, so the recorded losses are incomplete.
        boolean byLosses = losses.length > 0 && maxPropagatedDomain == Integer.MAX_VALUE;
        while (!pending.isEmpty()) {
            if (!revise(pending.remove(), byLosses)) return false;
        }
        return true;
    }

    private void forgetLosses(int cell) {
        if (losses.length > 0) Arrays.fill(losses, cell * words, (cell + 1) * words, 0);
    }

    private boolean revise(int cell, boolean byLosses) {
        if (maxPropagatedDomain != Integer.MAX_VALUE && count(cell) > maxPropagatedDomain) return true;
        work += words;
        if (byLosses) supports.gatherAfterLoss(domains, losses, cell * words, support);
        else supports.gather(domains, cell * words, support, scratch);
        forgetLosses(cell);
        for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
            int other = neighbour(cell, direction);
            // Most neighbours lose nothing, and with one word that is seen without the call.
            if (other < 0 || (words == 1 && (domains[other] & ~support[direction]) == 0)) continue;
            if (!narrow(other, direction)) return false;
        }
        return true;
    }

    private boolean narrow(int cell, int direction) {
        int at = cell * words;
        long lost = domains[at] & ~support[direction];
        for (int word = 1; word < words; word++)
            lost |= domains[at + word] & ~support[word * Grid.DIRECTIONS + direction];
        if (lost == 0) return true;
        if (savedIn[cell] != epoch) save(cell);
        for (int word = 0; losses.length > 0 && word < words; word++)
            losses[at + word] |= domains[at + word] & ~support[word * Grid.DIRECTIONS + direction];
        long left = 0;
        for (int word = 0; word < words; word++) {
            domains[at + word] &= support[word * Grid.DIRECTIONS + direction];
            left |= domains[at + word];
        }
        changed.add(cell);
        pending.add(cell);
        if (left == 0) conflict = cell;
        return left != 0;
    }

    private void save(int cell) {
        savedIn[cell] = epoch;
        if (trailSize + words + 1 > trail.length) trail = Arrays.copyOf(trail, trail.length * 2);
        for (int word = 0; word < words; word++) trail[trailSize++] = domains[cell * words + word];
        trail[trailSize++] = cell;
    }

    /**
     * Sets what a cell may be, more or less than before. True if it gained a state. {@link #propagateAll} must follow.
     *
     * @param joined whether to keep what it has as well
     */
    boolean put(int cell, long[] states, boolean joined) {
        long gained = 0;
        for (int word = 0, at = cell * words; word < words; word++, at++) {
            gained |= states[word] & ~domains[at];
            domains[at] = joined ? domains[at] | states[word] : states[word];
        }
        if (joined && gained == 0) return false;
        changed.add(cell);
        pending.add(cell);
        if (gained != 0) enqueueNeighbours(cell);
        return gained != 0;
    }

    private void enqueueNeighbours(int cell) {
        for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
            if (neighbour(cell, direction) >= 0) pending.add(neighbour(cell, direction));
        }
    }

    void copy(int cell, long[] into) {
        System.arraycopy(domains, cell * words, into, 0, words);
    }

    /** What a cell allows on each side, as {@link Supports} lays it out. It holds until the wave next changes. */
    long[] supportOf(int cell) {
        supports.gather(domains, cell * words, support, scratch);
        return support;
    }

    /** The current position on the trail, for {@link #undoTo}. */
    int checkpoint() {
        epoch++;
        return trailSize;
    }

    void undoTo(int checkpoint) {
        epoch++;
        while (!pending.isEmpty()) forgetLosses(pending.remove());
        while (trailSize > checkpoint) {
            int cell = (int) trail[--trailSize];
            trailSize -= words;
            System.arraycopy(trail, trailSize, domains, cell * words, words);
            changed.add(cell);
        }
    }

    void forgetTrail() {
        epoch++;
        trailSize = 0;
    }

    /** Drops the trail before a checkpoint. The caller must subtract it from the later checkpoints. */
    void forgetBefore(int checkpoint) {
        trailSize -= checkpoint;
        System.arraycopy(trail, checkpoint, trail, 0, trailSize);
    }

    long[] snapshot() {
        return domains.clone();
    }

    /** Gives a cell back what it could be in a snapshot. Propagating afterwards can meet no contradiction. */
    void reopen(int cell, long[] snapshot) {
        int at = cell * words;
        long differences = 0;
        for (int i = at; i < at + words; i++) differences |= snapshot[i] ^ domains[i];
        if (differences == 0) return;
        System.arraycopy(snapshot, at, domains, at, words);
        changed.add(cell);
        enqueueNeighbours(cell);
    }
}
