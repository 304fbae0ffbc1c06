package dev.worldsketch.board;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Guide;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.StateWeights;
import dev.worldsketch.internal.wfc.Weights;
import java.util.BitSet;
import java.util.stream.IntStream;

/** One run of the solver over the part of a board that is undecided. It changes nothing itself. */
final class SolveAttempt implements Guide {
    /** The mark that each cell ends with. */
    final int[] marks;

    private final Cells cells;
    private final Weights weights;
    private final FamilyChooser descent;
    private final IntStream.Builder chosen = IntStream.builder();
    private final long seed;
    private Grid window;
    private int corner;

    SolveAttempt(Cells cells, Weights weights, long seed) {
        this.cells = cells;
        this.weights = weights;
        this.seed = seed;
        marks = cells.marks.clone();
        descent = new FamilyChooser(cells, seed);
        window = cells.grid;
    }

    /** False if the solver found no way. */
    boolean solve() {
        if (!cells.grid.periodic()) shrinkWindow();
        Weights seen = weights instanceof StateWeights ? weights : (cell, tile) -> weights.of(onBoard(cell), tile);
        Solver solver = new Solver(window, cells.kit.model.rules(), seen, Solver.Order.LOWEST_ENTROPY, seed);
        solver.limit(cells.options, this::onBoard);
        if (cells.guests > 0) keepOutGuests(solver);
        solver.follow(this);

        if (solver.solve(() -> {}) != Solver.Status.SOLVED) return false;
        Rng rng = new Rng(Hash.derive(seed, 1));
        for (int at = 0; at < window.cells(); at++) finish(onBoard(at), solver.stateAt(at), rng);
        for (int cell = 0; cell < marks.length; cell++) {
            if (cells.node(marks[cell]) < 0 || cells.node(marks[cell]) >= cells.kit.hierarchy.tiles)
                finish(cell, cells.options.decided(cell), rng);
        }
        return true;
    }

    /** A low weight would not do: painted weight can outbid it, and a guest is all that is left of a host switched off. */
    private void keepOutGuests(Solver solver) {
        BitSet others = new BitSet();
        others.set(0, cells.solversTiles());
        solver.limit(at -> cells.node(marks[onBoard(at)]) < 0 ? others : null);
    }

    /** A cell that the rules leave only a guest is not, unless that was painted there. */
    private boolean isDecided(int cell) {
        return cells.options.count(cell) == 1
                && (cells.node(marks[cell]) >= 0 || cells.options.decided(cell) < cells.solversTiles());
    }

    private void finish(int cell, int tile, Rng rng) {
        if (cells.node(marks[cell]) == tile) return;
        int mark = cells.marks[cell];
        marks[cell] = Cells.mark(descent.explain(cell, Cells.path(mark), tile, rng), Cells.flags(mark));
    }

    /** The cells outside it are decided, so the options at its edge say all there is to say of them. */
    private void shrinkWindow() {
        int width = cells.grid.width();
        int left = width;
        int right = -1;
        int first = -1;
        int last = -1;
        for (int cell = 0; cell < marks.length; cell++) {
            if (isDecided(cell)) continue;
            left = Math.min(left, cell % width);
            right = Math.max(right, cell % width);
            if (first < 0) first = cell;
            last = cell;
        }
        corner = first < 0 ? 0 : first / width * width + left;
        window =
                first < 0 ? new Grid(1, 1, false) : new Grid(right - left + 1, last / width - first / width + 1, false);
    }

    private int onBoard(int cell) {
        return corner + cell / window.width() * cells.grid.width() + cell % window.width();
    }

    /** The cells that the solver chose for, in order. One that it went back on is there more than once. */
    int[] order() {
        return chosen.build().toArray();
    }

    @Override
    public boolean isUrgent(int cell) {
        return cells.marks[onBoard(cell)] != 0;
    }

    @Override
    public int choose(int at, long[] options, float[] odds, Rng rng) {
        int cell = onBoard(at);
        int mark = cells.marks[cell];
        int path = descent.choose(cell, Cells.path(mark), options, odds, weights, rng);
        marks[cell] = Cells.mark(path, Cells.flags(mark));
        chosen.add(cell);
        return cells.paths.node(path);
    }
}
