package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.stream.IntStream;

/** The caves that hollow biomes make: where they lie, and the stalactites and stalagmites of rock in them. */
final class Hollows {

    /** How many tiles of ground round a hollow are of its own biome. */
    static final int SHELL = 6;

    /** At a {@code formations} of 1, the chance of one in each column of a hollow that is 100 tiles high. */
    private static final double CHANCE = 0.05;

    private static final double USUAL_HEIGHT = 100;

    /** Lower hollows have only the formations that are decor. */
    private static final int MIN_HEIGHT = 16;

    /** The length of the shortest and longest, as a share of the height beyond that, and the most in tiles. */
    private static final double MIN_LENGTH = 0.08;

    private static final double MAX_LENGTH = 0.45;
    private static final int MAX_TILES = 110;

    /** The chance that a stalactite has a stalagmite under it. */
    private static final double PAIRED = 0.55;

    /** Half a formation's width at its root, as a share of its length. */
    private static final double GIRTH = 0.24;

    /** How many cells the warp and the roughness can carry a hollow. */
    private static final int REACH = 3;

    /** The radius that is kept open round an inner cell, in cells. */
    private static final double MIN_CORE = 0.9;

    private static final double MAX_CORE = 1.3;

    private Hollows() {}

    /** For each cell, its nearest cell of air if that is hollow and near, and else -1. Empty if no cell is hollow. */
    static int[] owners(CellKinds cells) {
        Grid grid = cells.grid;
        if (IntStream.range(0, grid.cells()).noneMatch(cells::isHollow)) return new int[0];
        DistanceTransform open =
                new DistanceTransform(grid.width(), grid.height(), cell -> cells.kinds[cell] == CellKinds.AIR);
        return IntStream.range(0, grid.cells())
                .map(cell -> open.distance(cell) <= REACH && cells.isHollow(open.source(cell)) ? open.source(cell) : -1)
                .toArray();
    }

    /** Opens the inner cells of hollows and lava lakes, however far the warp has moved their outlines. */
    static void clearCores(Landform landform, Mask ground, long seed) {
        CellKinds cells = landform.cells;
        Projection projection = landform.projection;
        Mask others = new Mask(cells.grid.width(), cells.grid.height());
        for (int cell = 0; cell < cells.map.length; cell++) {
            boolean kept = cells.isHollow(cell) || (landform.seas.isSea(cell) && landform.seas.isHarmful(cell));
            if (!kept) others.set(cell % others.width(), cell / others.width(), true);
        }
        others.spread(1).invert().forEach((column, row) -> {
            double width = projection.firstX(column + 1) - projection.firstX(column);
            double height = projection.firstY(row + 1) - projection.firstY(row);
            double radius = Math.min(width, height) * new Rng(Hash.at(seed, column, row)).within(MIN_CORE, MAX_CORE);
            Masks.disc(
                    ground, projection.firstX(column) + width / 2, projection.firstY(row) + height / 2, radius, false);
        });
    }

    /** Those of the open tiles that belong to a hollow biome. */
    static Mask tiles(Landform landform, Mask open) {
        Projection projection = landform.projection;
        Mask tiles = new Mask(open.width(), open.height());
        for (int cell = 0; cell < landform.hollowOwners.length; cell++) {
            if (landform.hollowOwners[cell] < 0) continue;
            int column = cell % projection.columns();
            int row = cell / projection.columns();
            int x = projection.firstX(column);
            int y = projection.firstY(row);
            Masks.box(tiles, x, y, projection.firstX(column + 1) - x, projection.firstY(row + 1) - y, true);
        }
        return tiles.and(open);
    }

    /** The formations in some hollow tiles. Each depends only on its own column, so an edit leaves distant ones alone. */
    static Mask formations(PassContext context, Mask hollow, Mask ground, byte[] biomes) {
        Content content = context.pack().internals(PackData.class).content();
        Mask rock = new Mask(hollow.width(), hollow.height());
        long seed = context.seed(3);
        Masks.hangingFrom(hollow, ground).forEach((x, top) -> {
            int floor = top;
            while (hollow.get(x, floor - 1)) floor--;
            int height = top - floor + 1;
            double amount =
                    content.style(biomes[top * hollow.width() + x]).openings().formations();
            Rng rng = new Rng(Hash.at(seed, x, 0));
            if (height < MIN_HEIGHT
                    || !rng.chance(
                            amount * CHANCE * Math.sqrt(USUAL_HEIGHT / Math.min(height, MAX_TILES / MAX_LENGTH))))
                return;
            spike(rock, ground, x, top, -1, length(height, rng), rng);
            if (rng.chance(PAIRED) && ground.get(x, floor - 1))
                spike(rock, ground, x, floor, 1, PAIRED * length(height, rng), rng);
        });
        return rock.and(hollow);
    }

    /** Most are short. */
    private static double length(int height, Rng rng) {
        double share = rng.unit();
        return Math.min(MAX_TILES, (height - MIN_HEIGHT) * MAX_LENGTH)
                * (MIN_LENGTH / MAX_LENGTH + (1 - MIN_LENGTH / MAX_LENGTH) * share * share * share);
    }

    /** A concave cone from a root tile, up or down. Each of its columns goes back to the rock, so it sits on a slope too. */
    private static void spike(Mask rock, Mask ground, int x, int root, int direction, double length, Rng rng) {
        double half = 1.5 + GIRTH * length * rng.within(0.8, 1.3);
        for (int dx = (int) -half; dx <= half; dx++) {
            int back = 0;
            while (back < length && !ground.get(x + dx, root - direction * (back + 1))) back++;
            if (back >= length) continue;
            double nearness = 1 - Math.abs(dx) / half;
            double reach = (length + back) * nearness * Math.sqrt(nearness) * rng.within(0.9, 1.1);
            for (int step = 0; step < reach; step++) rock.set(x + dx, root + direction * (step - back), true);
        }
    }
}
