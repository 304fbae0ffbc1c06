package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pass.Mask;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the cores of volcanoes: where a biome with {@code conduits} rises as a column through other land, to the top of a
 * mountain. Bands, blobs and bare peaks of the same biome are not cores.
 */
final class Conduits {

    /** A core is at least this many cells high, and this many times as high as its mean width. */
    private static final int MIN_HEIGHT = 4;

    private static final double MIN_ASPECT = 1;

    /** The least share of its rows that have other land on both sides. */
    private static final double MIN_ENCLOSED = 0.6;

    /** As shares of the map's height: the most land over its top, and the widest row that is not a band. */
    private static final double MAX_COVER = 0.2;

    private static final double MAX_WIDTH = 0.5;
    /** How far the land must fall on both sides, as a share of the map's height. Level land rolls by less. */
    private static final double MIN_DROP = 0.08;

    /** On each side, one cell in so many stays solid as the conduit's wall. */
    private static final int WALL_RATIO = 5;

    private Conduits() {}

    /** The cells that are molten. */
    static Mask find(CellKinds cells) {
        Grid grid = cells.grid;
        Mask drawn = new Mask(grid.width(), grid.height());
        for (int cell = 0; cell < grid.cells(); cell++) {
            if (cells.openings(cell).conduits()) drawn.set(cell % grid.width(), cell / grid.width(), true);
        }
        Runs rows = new Runs(drawn);
        rows.paint(
                drawn,
                false,
                run -> rows.start(run) == 0
                        || rows.end(run) == grid.width()
                        || rows.length(run) > MAX_WIDTH * grid.height());
        Runs runs = new Runs(drawn);
        int[] regions = runs.regions();
        int[] areas = runs.areas(regions);
        int[] tops = new int[runs.count()];
        int[] enclosed = new int[runs.count()];
        for (int run = 0; run < runs.count(); run++) {
            tops[regions[run]] = run;
            if (cells.kinds[grid.cellAt(runs.start(run) - 1, runs.y(run))] == CellKinds.LAND
                    && cells.kinds[grid.cellAt(runs.end(run), runs.y(run))] == CellKinds.LAND) enclosed[regions[run]]++;
        }
        boolean[] core = new boolean[runs.count()];
        Mask molten = new Mask(grid.width(), grid.height());
        for (int run = 0; run < runs.count(); run++) {
            if (regions[run] == run) {
                int top = tops[run];
                int height = runs.y(top) - runs.y(run) + 1;
                core[run] = height >= MIN_HEIGHT
                        && height * height >= MIN_ASPECT * areas[run]
                        && enclosed[run] >= MIN_ENCLOSED * height
                        && isSummit(cells, (runs.start(top) + runs.end(top)) / 2, runs.y(top));
            }
            int wall = runs.length(run) / WALL_RATIO;
            if (core[regions[run]]) molten.setRun(runs.start(run) + wall, runs.end(run) - wall, runs.y(run), true);
        }
        return molten;
    }

    /** Whether the sky is a little above a cell, and also lies lower than it on both sides. */
    private static boolean isSummit(CellKinds cells, int x, int y) {
        Grid grid = cells.grid;
        int foot = Math.max(0, y - Math.max(1, (int) (MIN_DROP * grid.height())));
        IntPredicate fallsAway = side ->
                IntStream.range(1, grid.height()).anyMatch(step -> cells.isSky(grid.cellAt(x + side * step, foot)));
        return IntStream.rangeClosed(1, 1 + (int) (MAX_COVER * grid.height()))
                        .anyMatch(step -> cells.isSky(grid.cellAt(x, y + step)))
                && fallsAway.test(-1)
                && fallsAway.test(1);
    }
}
