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
    /** The state that each cell has in the solution. */
    final int[] cellStates;

    private final Cells cells;
    private final Weights weights;
    private final FamilyChooser chooser;
    private final IntStream.Builder chosen = IntStream.builder();
    private final long seed;
    private Grid window;
    /** The board's cell for each cell of the window. */
    private int[] boardCells = new int[0];

    SolveAttempt(Cells cells, Weights weights, long seed) {
        this.cells = cells;
        this.weights = weights;
        this.seed = seed;
        cellStates = cells.states.clone();
        chooser = new FamilyChooser(cells, seed);
        window = cells.grid;
    }

    /** False if the solver found no way. */
    boolean solve() {
        int corner = cells.grid.periodic() ? 0 : shrinkWindow();
        boardCells = new int[window.cells()];
        for (int y = 0, at = 0; y < window.height(); y++) {
            for (int x = 0; x < window.width(); x++) boardCells[at++] = corner + y * cells.grid.width() + x;
        }
        Weights inWindow = weights instanceof StateWeights ? weights : new WindowWeights();
        Solver solver = new Solver(window, cells.kit.model.rules(), inWindow, Solver.Order.LOWEST_ENTROPY, seed);
        solver.limit(cells.options, this::onBoard);
        if (cells.paintOnlyTiles > 0) excludePaintOnlyTiles(solver);
        solver.follow(this);

        if (solver.solve(() -> {}) != Solver.Status.SOLVED) return false;
        Rng rng = new Rng(Hash.derive(seed, 1));
        for (int at = 0; at < window.cells(); at++) finish(onBoard(at), solver.stateAt(at), rng);
        for (int cell = 0; cell < cellStates.length; cell++) {
            if (!cells.hasTile(cellStates[cell])) finish(cell, cells.options.decided(cell), rng);
        }
        return true;
    }

    /**
     * Bans the paint-only tiles from unassigned cells. A low weight would not be enough: painted weights could outweigh
     * it, and such a tile may be the only option left when its stand-in is switched off.
     */
    private void excludePaintOnlyTiles(Solver solver) {
        BitSet others = new BitSet();
        others.set(0, cells.solvableTiles());
        solver.limit(at -> cells.node(cellStates[onBoard(at)]) < 0 ? others : null);
    }

    /** Whether one tile is left. An unassigned cell with only a paint-only tile left counts as undecided. */
    private boolean isDecided(int cell) {
        return cells.options.count(cell) == 1
                && (cells.node(cellStates[cell]) >= 0 || cells.options.decided(cell) < cells.solvableTiles());
    }

    private void finish(int cell, int tile, Rng rng) {
        if (cells.node(cellStates[cell]) == tile) return;
        int cellState = cells.states[cell];
        cellStates[cell] =
                Cells.stateOf(chooser.pathTo(cell, Cells.path(cellState), tile, rng), Cells.flags(cellState));
    }

    /**
     * Limits the solve to the bounding box of the undecided cells, whose domains already reflect the decided cells
     * outside it. Returns the board's cell at the box's bottom left.
     */
    private int shrinkWindow() {
        int width = cells.grid.width();
        int left = width;
        int right = -1;
        int first = -1;
        int last = -1;
        for (int cell = 0; cell < cellStates.length; cell++) {
            if (isDecided(cell)) continue;
            left = Math.min(left, cell % width);
            right = Math.max(right, cell % width);
            if (first < 0) first = cell;
            last = cell;
        }

        window =
                first < 0 ? new Grid(1, 1, false) : new Grid(right - left + 1, last / width - first / width + 1, false);
        return first < 0 ? 0 : first / width * width + left;
    }

    private int onBoard(int cell) {
        return boardCells[cell];
    }

    /** The cells that the solver chose for, in order. One that it went back on is there more than once. */
    int[] order() {
        return chosen.build().toArray();
    }

    @Override
    public boolean isUrgent(int cell) {
        return cells.states[onBoard(cell)] != 0;
    }

    @Override
    public int choose(int at, long[] options, float[] odds, Rng rng) {
        int cell = onBoard(at);
        int cellState = cells.states[cell];
        int path = chooser.choose(cell, Cells.path(cellState), options, odds, weights, rng);
        cellStates[cell] = Cells.stateOf(path, Cells.flags(cellState));
        chosen.add(cell);
        return cells.paths.node(path);
    }

    /** The board's weights, by the cells of the window. */
    private final class WindowWeights implements Weights {
        @Override
        public float of(int cell, int tile) {
            return weights.of(onBoard(cell), tile);
        }

        @Override
        public void ofAll(int cell, int[] tiles, int count, float[] into) {
            weights.ofAll(onBoard(cell), tiles, count, into);
        }
    }
}
