package dev.worldsketch.board;

import dev.worldsketch.internal.board.SolvedMap;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.wfc.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills the undecided cells of a board by the solver. */
final class BoardSolver {
    private static final int TRIES = 2;

    private final Cells cells;

    private Weights weights;

    /** As {@link SolvedMap#origins}. */
    private IntBinaryOperator origins = (cell, tile) -> -1;

    BoardSolver(Cells cells) {
        this.cells = cells;
        weights = cells.kit.model.weights();
    }

    void follow(SolvedMap map) {
        weights = map.weights();
        origins = map.origins();
        cells.paintOnlyTiles = map.paintOnlyTiles();
    }

    private @Nullable SolveAttempt trySolve(long seed) {
        for (int tries = 0; tries < TRIES; tries++) {
            SolveAttempt attempt = new SolveAttempt(cells, weights, tries == 0 ? seed : Hash.derive(seed, tries));
            if (attempt.solve()) return attempt;
        }
        return null;
    }

    /** Decides these cells and no others. */
    boolean fillOnly(BitSet area, long seed) {
        if (area.isEmpty()) return true;
        SolveAttempt attempt = trySolve(seed);
        if (attempt == null) return false;
        area.stream().forEach(cell -> cells.set(cell, withOrigin(cell, attempt.cellStates[cell])));
        return true;
    }

    /** Decides every cell, reopening the solver's earlier choices if there is no other way. */
    boolean fill(long seed, IntConsumer reopened) {
        return fillWith(() -> complete(seed, reopened));
    }

    /** Decides every undecided cell, and changes no decided one. */
    boolean fillUndecided(long seed) {
        return fillWith(() -> trySolve(seed));
    }

    private boolean fillWith(Supplier<@Nullable SolveAttempt> solve) {
        if (cells.allHaveTiles()) return true;
        SolveAttempt attempt = solve.get();
        if (attempt == null) return false;
        for (int cell = 0; cell < cells.states.length; cell++) {
            if (attempt.cellStates[cell] != cells.states[cell])
                cells.set(cell, withOrigin(cell, attempt.cellStates[cell]));
        }
        return true;
    }

    /**
     * Solves the undecided cells. Arc consistent domains may still have no solution; then it reopens the solver's
     * earlier choices in ever wider rings round the undecided cells, and tries again.
     */
    @Nullable
    SolveAttempt complete(long seed, IntConsumer reopened) {
        SolveAttempt attempt = trySolve(seed);
        if (attempt != null) return attempt;
        int[] open = IntStream.range(0, cells.states.length)
                .filter(cell -> cells.options.decided(cell) < 0)
                .toArray();
        for (int radius = 1; attempt == null && radius < 2 * (cells.grid.width() + cells.grid.height()); radius *= 2) {
            boolean any = false;
            for (int cell : cells.ringsAround(open, radius)) {
                int cellState = cells.states[cell];
                if (cells.isKept(cell) || cells.paintedPart(cellState) == cellState) continue;
                cells.set(cell, cells.paintedPart(cellState));
                reopened.accept(cell);
                any = true;
            }
            cells.propagate();
            if (any) attempt = trySolve(seed);
        }
        return attempt;
    }

    /** Gives an unpainted tile the path from the family that the sketch drew at its cell, if there is one. */
    int withOrigin(int cell, int cellState) {
        int tile = cells.node(cellState);
        if (Cells.flags(cellState) != 0
                || tile >= cells.kit.hierarchy.tiles
                || cells.paths.parent(Cells.path(cellState)) != 0) return cellState;
        int family = origins.applyAsInt(cell, tile);
        if (family < 0) return cellState;
        int path = cells.paths.extend(0, cells.kit.hierarchy.tiles + family);
        while (cells.paths.node(path) != tile) {
            path = cells.paths.extend(
                    path,
                    Arrays.stream(cells.kit.hierarchy.children[cells.paths.node(path)])
                            .filter(child -> cells.kit.hierarchy.holds(child, tile))
                            .findFirst()
                            .orElseThrow());
        }
        return Cells.stateOf(path, 0);
    }

    /**
     * The timeline steps from one set of cell states to another: the {@code first} cells, a step for each family level
     * of each cell in {@code order}, and last all cells that propagation decided.
     */
    List<Change> steps(int[] from, int[] to, int[] first, int[] order) {
        List<Change> steps = new ArrayList<>();
        int[] now = from.clone();
        steps.add(stepTo(now, cells.states, IntStream.range(0, now.length)));
        steps.add(stepTo(now, to, Arrays.stream(first)));
        for (int cell : order) addDescent(cell, now, to[cell], steps);
        steps.add(stepTo(now, to, IntStream.range(0, now.length)));
        return steps;
    }

    private void addDescent(int cell, int[] now, int cellState, List<Change> steps) {
        if (now[cell] == cellState) return;
        int above = cells.paths.parent(Cells.path(cellState));
        if (above != 0) addDescent(cell, now, Cells.stateOf(above, Cells.flags(cellState)), steps);
        steps.add(new Change(
                Change.SOLVER_STEP, new int[] {cell, now[cell] ^ cellState}, cells.tuning(), cells.tuning()));
        now[cell] = cellState;
    }

    private Change stepTo(int[] now, int[] to, IntStream those) {
        IntStream.Builder flips = IntStream.builder();
        those.filter(cell -> now[cell] != to[cell]).forEach(cell -> {
            flips.add(cell).add(now[cell] ^ to[cell]);
            now[cell] = to[cell];
        });
        return new Change(Change.SOLVER_STEP, flips.build().toArray(), cells.tuning(), cells.tuning());
    }
}
