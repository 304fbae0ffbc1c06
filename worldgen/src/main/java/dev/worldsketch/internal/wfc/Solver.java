package dev.worldsketch.internal.wfc;

import dev.worldsketch.internal.math.Rng;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Wave Function Collapse as a constraint solver: decides the cell of lowest entropy, restores arc consistency, and
 * repeats. At a contradiction it backtracks chronologically. After too many backtracks it repairs instead: it resets a
 * square of cells round the conflict, a larger one if that place has failed before. It never breaks a rule, and stops
 * when its budget of work is spent.
 */
public final class Solver {
    /** Where a solve stands. */
    public enum Status {
        RUNNING,
        SOLVED,
        /** Every choice was tried: the rules have no solution on this grid. */
        IMPOSSIBLE,
        OUT_OF_STEPS
    }

    /** Which cell is decided next. */
    public enum Order {
        LOWEST_ENTROPY,
        ROW_BY_ROW
    }

    private static final int STEPS_PER_CELL = 20;
    private static final int SPARE_STEPS = 2000;

    /** In units of {@link Wave#work}; about a second. */
    private static final long LARGE_STALL_LIMIT = 12_000_000;
    /** Older decisions are never taken back, which keeps the trail short and in the cache. */
    private static final int MAX_DECISIONS = 256;

    private static final long WORK_PER_CELL = 100;
    private static final int FEW_STATES = 16;
    private static final int BACKTRACKS_BEFORE_REPAIR = 24;
    /** Entropies are rounded to this many steps, so that the near-certain cells tie and go in memory order. */
    private static final int ENTROPY_STEPS = 1 << 12;

    private final Grid grid;
    private final Weights weights;
    private final Order order;
    private final Wave wave;
    private final CellHeap undecided;
    private final Rng rng;
    private final float[] odds;

    /** Scratch space for the states of one cell. */
    private final int[] listed;
    /** For each decision that can still be taken back: its cell, its state and the trail's checkpoint before it. */
    private final int[] decisions;
    /** How often a repair has reopened each cell. */
    private final byte[] repairs;

    private final long[] options;

    private @Nullable Guide guide;
    private int lastCell = -1;
    private long @Nullable [] start;
    private int depth;
    private int deepest;
    private int backtracks;
    /** Whether every decision is still on the stack, so that running out of them proves that there is no solution. */
    private boolean exhaustive = true;

    /**
     * How much work may pass without fewer cells being undecided. Counting steps does not bound the time, since one
     * step may propagate over the whole grid.
     */
    private long stallLimit = LARGE_STALL_LIMIT / 3;

    private int fewestUndecided = Integer.MAX_VALUE;
    private long workAtFewest;
    private long stepsLeft;
    private Status status = Status.RUNNING;

    public Solver(Grid grid, AdjacencyRules rules, Weights weights, Order order, long seed) {
        this.grid = grid;
        this.weights = weights;
        this.order = order;
        wave = new Wave(grid, rules);
        undecided = new CellHeap(grid.cells());
        rng = new Rng(seed);
        odds = new float[rules.states()];
        listed = new int[rules.states()];
        options = new long[rules.words()];
        decisions = new int[3 * MAX_DECISIONS];
        repairs = new byte[grid.cells()];
        stepsLeft = (long) STEPS_PER_CELL * grid.cells() + SPARE_STEPS;
        if (!wave.propagateAll()) status = Status.IMPOSSIBLE;
    }

    /** Before the first step, fixes a cell for good. If the rules forbid that, nothing changes and it returns false. */
    public boolean pin(int cell, int state) {
        if (start != null) throw new IllegalStateException("cells must be pinned before the first step");
        wave.forgetTrail();
        if (status == Status.RUNNING && wave.fix(cell, state)) return true;
        wave.undoTo(0);
        return false;
    }

    /**
     * Before the first step, limits each cell for good to a set of states; null leaves a cell alone. If the rules forbid
     * that, the status becomes {@link Status#IMPOSSIBLE}.
     */
    public void limit(IntFunction<@Nullable BitSet> statesOfCell) {
        if (start != null) throw new IllegalStateException("cells must be limited before the first step");
        IdentityHashMap<BitSet, long[]> words = new IdentityHashMap<>();
        for (int cell = 0; cell < grid.cells() && status == Status.RUNNING; cell++) {
            BitSet states = statesOfCell.apply(cell);
            wave.forgetTrail();
            if (states != null && !wave.keep(cell, words.computeIfAbsent(states, BitSet::toLongArray)))
                status = Status.IMPOSSIBLE;
        }
        if (status == Status.RUNNING && !wave.propagateAll()) status = Status.IMPOSSIBLE;
    }

    /**
     * Replaces the budget of steps with one for hard problems: the solver gives up only after about a second's work,
     * or a few whole solves if that is more, in which it came no nearer to the end.
     */
    public void useLargeBudget() {
        stepsLeft = 50 * stepsLeft + LARGE_STALL_LIMIT;
        stallLimit = LARGE_STALL_LIMIT;
    }

    /**
     * From now on, propagates only from cells with few states left. No rule is broken, since a decided cell has one. It
     * meets more contradictions, but is far quicker where each decision would otherwise ripple over much of the grid.
     */
    public void propagateNearby() {
        wave.limitPropagation(FEW_STATES);
    }

    /** Before the first step, hands the order of the cells and the choice of their states to a guide. */
    public void follow(Guide other) {
        guide = other;
    }

    /** Before the first step, limits each cell to what a cell of an edited board may still be. */
    public void limit(Domains board, IntUnaryOperator cellOnBoard) {
        for (int cell = 0; cell < grid.cells() && status == Status.RUNNING; cell++) {
            board.copy(cellOnBoard.applyAsInt(cell), options);
            wave.forgetTrail();
            if (!wave.keep(cell, options)) status = Status.IMPOSSIBLE;
        }
        if (status == Status.RUNNING && !wave.propagateAll()) status = Status.IMPOSSIBLE;
    }

    /** The cell that the last step chose, or -1. */
    public int lastCell() {
        return lastCell;
    }

    /** The state of every cell, -1 for the undecided. */
    public int[] states() {
        int[] states = new int[grid.cells()];
        Arrays.setAll(states, wave::decided);
        return states;
    }

    public Status status() {
        return status;
    }

    /** A cell's state, or -1 while it is undecided. */
    public int stateAt(int cell) {
        return wave.decided(cell);
    }

    public boolean allows(int cell, int state) {
        return wave.allows(cell, state);
    }

    /** Steps to the end, calling {@code heartbeat} now and then so that it may throw to cancel. */
    public Status solve(Runnable heartbeat) {
        while (step() == Status.RUNNING) {
            if (stepsLeft % 1024 == 0) heartbeat.run();
        }
        return status;
    }

    /** Decides one cell, with all that follows from it. */
    public Status step() {
        if (status != Status.RUNNING) return status;
        if (start == null) {
            start = wave.snapshot();
            wave.forgetTrail();
        }
        int cell = nextCell();
        lastCell = cell;
        if (cell < 0) {
            status = Status.SOLVED;
        } else if (stepsLeft-- <= 0 || stalled()) {
            status = Status.OUT_OF_STEPS;
        } else {
            decide(cell, start);
        }
        return status;
    }

    private boolean stalled() {
        if (undecided.size() < fewestUndecided) {
            fewestUndecided = undecided.size();
            workAtFewest = wave.work();
        }
        return wave.work() - workAtFewest > Math.max(stallLimit, WORK_PER_CELL * grid.cells());
    }

    private int nextCell() {
        while (!wave.changed.isEmpty()) {
            int cell = wave.changed.remove();
            if (wave.count(cell) == 1) {
                undecided.remove(cell);
            } else {
                int delay = guide == null || guide.isUrgent(cell) ? 0 : 2 * ENTROPY_STEPS;
                undecided.put(cell, delay + (order == Order.ROW_BY_ROW ? 0 : entropy(cell)));
            }
        }
        return undecided.peek();
    }

    /**
     * The Gini impurity of a cell's weights. It ranks cells as collision entropy does, and needs no logarithm, which
     * could differ between JVMs.
     */
    private int entropy(int cell) {
        if (weights instanceof StateWeights uniform) return (int) (ENTROPY_STEPS * wave.giniImpurity(cell, uniform));
        double sum = 0;
        double squares = 0;
        int count = wave.states(cell, listed);
        weights.ofAll(cell, listed, count, odds);
        for (int i = 0; i < count; i++) {
            double weight = odds[listed[i]];
            sum += weight;
            squares += weight * weight;
        }
        return (int) (ENTROPY_STEPS * (1 - squares / (sum * sum)));
    }

    private void decide(int cell, long[] snapshot) {
        if (depth == MAX_DECISIONS) forgetOlderDecisions();
        int state = choose(cell);
        decisions[3 * depth] = cell;
        decisions[3 * depth + 1] = state;
        decisions[3 * depth + 2] = wave.checkpoint();
        if (++depth > deepest) {
            deepest = depth;
            backtracks = 0;
        }
        boolean consistent = wave.fix(cell, state);
        while (!consistent) {
            if (depth == 0) {
                if (exhaustive) status = Status.IMPOSSIBLE;
                else repair(snapshot, 0);
                return;
            }
            int last = 3 * --depth;
            if (++backtracks > BACKTRACKS_BEFORE_REPAIR) {
                repair(snapshot, decisions[last + 2]);
                return;
            }
            wave.undoTo(decisions[last + 2]);
            consistent = wave.ban(decisions[last], decisions[last + 1]);
        }
    }

    private void forgetOlderDecisions() {
        int dropped = depth / 2;
        int checkpoint = decisions[3 * dropped + 2];
        wave.forgetBefore(checkpoint);
        depth -= dropped;
        deepest -= dropped;
        System.arraycopy(decisions, 3 * dropped, decisions, 0, 3 * depth);
        for (int decision = 0; decision < depth; decision++) decisions[3 * decision + 2] -= checkpoint;
        exhaustive = false;
    }

    private int choose(int cell) {
        int count = wave.states(cell, listed);
        weights.ofAll(cell, listed, count, odds);
        for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
            int other = wave.neighbour(cell, direction);
            int neighbour = other < 0 ? -1 : wave.decided(other);
            if (neighbour < 0) continue;
            for (int i = 0; i < count; i++) odds[listed[i]] *= weights.beside(listed[i], direction, neighbour);
        }
        if (guide != null) {
            wave.copy(cell, options);
            return guide.choose(cell, options, odds, rng);
        }
        double total = 0;
        for (int i = 0; i < count; i++) total += odds[listed[i]];
        int chosen = 0;
        for (double left = rng.unit() * total - odds[listed[0]];
                left >= 0 && chosen < count - 1;
                left -= odds[listed[chosen]]) chosen++;
        return listed[chosen];
    }

    private void repair(long[] snapshot, int consistentCheckpoint) {
        int centre = wave.conflict();
        wave.undoTo(consistentCheckpoint);
        // The radius is random up to a growing maximum: a large repair causes new conflicts that small ones fix.
        int radius = 2 + rng.below(repairs[centre] + 1);
        for (int dy = -radius; dy <= radius; dy++) {
            for (int dx = -radius; dx <= radius; dx++) {
                int cell = grid.cellAt(centre % grid.width() + dx, centre / grid.width() + dy);
                if (cell < 0) continue;
                wave.reopen(cell, snapshot);
                if (repairs[cell] < Byte.MAX_VALUE) repairs[cell]++;
            }
        }
        wave.propagateAll();
        depth = 0;
        deepest = 0;
        exhaustive = false;
        // A larger repair uses more of the budget, so that the budget bounds the time.
        stepsLeft -= radius;
    }
}
