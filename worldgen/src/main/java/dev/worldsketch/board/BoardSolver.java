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
        cells.guests = map.guests();
    }

    private @Nullable SolveAttempt attempt(long seed) {
        for (int tries = 0; tries < TRIES; tries++) {
            SolveAttempt completion = new SolveAttempt(cells, weights, tries == 0 ? seed : Hash.derive(seed, tries));
            if (completion.solve()) return completion;
        }
        return null;
    }

    /** Decides these cells and no others. */
    boolean fillOnly(BitSet area, long seed) {
        if (area.isEmpty()) return true;
        SolveAttempt completion = attempt(seed);
        if (completion == null) return false;
        area.stream().forEach(cell -> cells.set(cell, withOrigin(cell, completion.marks[cell])));
        return true;
    }

    /** Decides every cell, and takes back earlier choices if it must. */
    boolean fill(long seed, IntConsumer reopened) {
        return fillBy(() -> complete(seed, reopened));
    }

    /** The same, but it takes nothing back. */
    boolean fillUndecided(long seed) {
        return fillBy(() -> attempt(seed));
    }

    private boolean fillBy(Supplier<@Nullable SolveAttempt> solve) {
        if (Arrays.stream(cells.marks).map(cells::node).allMatch(node -> node >= 0 && node < cells.kit.hierarchy.tiles))
            return true;
        SolveAttempt completion = solve.get();
        if (completion == null) return false;
        for (int cell = 0; cell < cells.marks.length; cell++) {
            if (completion.marks[cell] != cells.marks[cell]) cells.set(cell, withOrigin(cell, completion.marks[cell]));
        }
        return true;
    }

    /**
     * Options that agree pair by pair need not have a solution. Then it takes back the solver's own earlier choices in
     * ever wider rings round the undecided cells.
     */
    @Nullable
    SolveAttempt complete(long seed, IntConsumer reopened) {
        SolveAttempt completion = attempt(seed);
        if (completion != null) return completion;
        int[] open = IntStream.range(0, cells.marks.length)
                .filter(cell -> cells.options.decided(cell) < 0)
                .toArray();
        for (int reach = 1; completion == null && reach < 2 * (cells.grid.width() + cells.grid.height()); reach *= 2) {
            boolean any = false;
            for (int cell : cells.round(open, reach)) {
                int mark = cells.marks[cell];
                if (cells.isKept(cell) || cells.wish(mark) == mark) continue;
                cells.set(cell, cells.wish(mark));
                reopened.accept(cell);
                any = true;
            }
            cells.settle();
            if (any) completion = attempt(seed);
        }
        return completion;
    }

    int withOrigin(int cell, int mark) {
        int tile = cells.node(mark);
        if (Cells.flags(mark) != 0 || tile >= cells.kit.hierarchy.tiles || cells.paths.parent(Cells.path(mark)) != 0)
            return mark;
        int family = origins.applyAsInt(cell, tile);
        if (family < 0) return mark;
        int path = cells.paths.extend(0, cells.kit.hierarchy.tiles + family);
        while (cells.paths.node(path) != tile) {
            path = cells.paths.extend(
                    path,
                    Arrays.stream(cells.kit.hierarchy.children[cells.paths.node(path)])
                            .filter(child -> cells.kit.hierarchy.holds(child, tile))
                            .findFirst()
                            .orElseThrow());
        }
        return Cells.mark(path, 0);
    }

    /** The way from the present marks to final ones: a step for each level of each chosen cell, then all that is forced. */
    List<Change> steps(int[] from, int[] to, int[] first, int[] order) {
        List<Change> steps = new ArrayList<>();
        int[] now = from.clone();
        steps.add(leap(now, cells.marks, IntStream.range(0, now.length)));
        steps.add(leap(now, to, Arrays.stream(first)));
        for (int cell : order) descend(cell, now, to[cell], steps);
        steps.add(leap(now, to, IntStream.range(0, now.length)));
        return steps;
    }

    private void descend(int cell, int[] now, int mark, List<Change> steps) {
        if (now[cell] == mark) return;
        int above = cells.paths.parent(Cells.path(mark));
        if (above != 0) descend(cell, now, Cells.mark(above, Cells.flags(mark)), steps);
        steps.add(new Change("", new int[] {cell, now[cell] ^ mark}, cells.tuning(), cells.tuning()));
        now[cell] = mark;
    }

    private Change leap(int[] now, int[] to, IntStream those) {
        IntStream.Builder flips = IntStream.builder();
        those.filter(cell -> now[cell] != to[cell]).forEach(cell -> {
            flips.add(cell).add(now[cell] ^ to[cell]);
            now[cell] = to[cell];
        });
        return new Change("", flips.build().toArray(), cells.tuning(), cells.tuning());
    }
}
