package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;

/** Fills the seas to their levels, and gives them a bed, beaches, and a dam wherever they would still run out. */
final class Seas {
    /** How many tiles across a beach and the shallows take to rise by one. */
    private static final double BEACH_RUN = 7;

    private static final double SHALLOWS_RUN = 3;
    /** The thickness of the bed under a sea that reaches the bottom, in tiles: usual, by how much it varies, and least. */
    private static final int BED_THICKNESS = 12;

    private static final int BED_RIPPLE = 3;
    private static final int MIN_BED_THICKNESS = 4;
    private static final int DAM_THICKNESS = 3;

    private static final int BEACH_WIDTH = 44;
    private static final int SHALLOWS_WIDTH = 36;
    /** A shore that is higher or lower than this is a cliff, and stays one. */
    private static final int CLIFF_HEIGHT = 30;

    private static final int SAND_DEPTH = 7;

    final Mask water;
    /** The ground that takes the sea's own material. */
    final Mask shore;

    private final Mask ground;

    /** Changes {@code ground} to match. */
    Seas(Landform landform, Mask ground, long seed) {
        this.ground = ground;
        water = new Mask(ground.width(), ground.height());
        shore = water.copy();
        if (!landform.seas.any()) return;
        layBed(landform, seed);
        flood(landform);
        Runs surface = new Runs(Masks.hangingFrom(water, ground.copy().or(water).invert()));
        for (int run = 0; run < surface.count(); run++) {
            int shallows = Math.min(SHALLOWS_WIDTH, surface.length(run) / 3);
            if (shallows < 4) continue;
            shapeBeach(surface.start(run) - 1, surface.y(run) + 1, -1, shallows);
            shapeBeach(surface.end(run), surface.y(run) + 1, 1, shallows);
        }
        water.andNot(ground);
        Mask leaks = water.copy()
                .spread(1, 1, 0, 0)
                .or(water.copy().spread(0, 0, 1, 0))
                .andNot(water)
                .andNot(ground);
        ground.or(leaks.spread(DAM_THICKNESS, DAM_THICKNESS, DAM_THICKNESS, 0).andNot(water));
        shore.or(Masks.grown(water, SAND_DEPTH)).and(ground);
    }

    /** A sea drawn down to the bottom of the page still needs something under it. */
    private void layBed(Landform landform, long seed) {
        float[] ripples = NoiseField.of(seed, 60, 60, 3).line(ground.width());
        for (int x = 0; x < ground.width(); x++) {
            int level = landform.seas.levelOf(landform.projection.column(x));
            int bed = Math.min(
                    level / 2, Math.max(MIN_BED_THICKNESS, Math.round(BED_THICKNESS + BED_RIPPLE * ripples[x])));
            for (int y = 0; y < bed; y++) ground.set(x, y, true);
        }
    }

    private void flood(Landform landform) {
        Projection projection = landform.projection;
        Mask drawn = water.copy();
        for (int y = 0; y < ground.height(); y++) {
            int row = projection.row(y) * projection.columns();
            for (int column = 0; column < projection.columns(); column++) {
                if (!landform.seas.reaches(row + column, y)) continue;
                water.setRun(projection.firstX(column), projection.firstX(column + 1), y, true);
                drawn.setRun(
                        projection.firstX(column), projection.firstX(column + 1), y, landform.seas.isSea(row + column));
            }
        }
        // A sea's reach may pass through a thin wall; what lies beyond it stays dry.
        Runs runs = new Runs(water.andNot(ground));
        int[] regions = runs.regions();
        boolean[] fed = new boolean[runs.count()];
        for (int run = 0; run < runs.count(); run++) fed[regions[run]] |= runs.overlap(run, drawn) > 0;
        runs.paint(water, false, run -> !fed[regions[run]]);
    }

    /** Eases the ground on both sides of the waterline toward a gentle slope. */
    private void shapeBeach(int waterline, int level, int inland, int shallows) {
        for (int step = 0; step < BEACH_WIDTH; step++) {
            int x = waterline + inland * step;
            int surface = surfaceNear(x, level);
            if (surface < 0 || water.get(x, level - 1)) break;
            int top = ease(level + 1 + step / BEACH_RUN, surface, (double) step / BEACH_WIDTH);
            for (int y = Math.min(surface, top); y < Math.max(surface, top); y++) ground.set(x, y, y < top);
            for (int y = top - SAND_DEPTH * (BEACH_WIDTH - step) / BEACH_WIDTH - 1; y < top; y++) shore.set(x, y, true);
        }
        for (int step = 1; step < shallows; step++) {
            int x = waterline - inland * step;
            int surface = surfaceNear(x, level);
            if (surface < 0) break;
            for (int y = surface; y < ease(level - step / SHALLOWS_RUN, surface, (double) step / shallows); y++) {
                ground.set(x, y, true);
                shore.set(x, y, true);
            }
        }
    }

    /** The first open tile over the ground, looking down from a little above the level; -1 at a cliff or a drop. */
    private int surfaceNear(int x, int level) {
        if (ground.get(x, level + CLIFF_HEIGHT)) return -1;
        for (int y = level + CLIFF_HEIGHT; y > level - 2 * CLIFF_HEIGHT; y--) {
            if (ground.get(x, y - 1)) return y > level && !ground.get(x, (y + level) / 2 - 1) ? -1 : y;
        }
        return -1;
    }

    private static int ease(double from, double to, double t) {
        return (int) Math.round(from + (to - from) * t * t * (3 - 2 * t));
    }
}
