package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.PassContext;

/** Fills the seas to their levels, and gives them a bed, shores, and banks wherever they would still run out. */
final class Seas {

    /** The thickness of the bed under a sea that reaches the bottom, in tiles: usual, by how much it varies, and least. */
    private static final int BED_THICKNESS = 12;

    private static final int BED_RIPPLE = 3;
    private static final int MIN_BED_THICKNESS = 4;

    /** Between seas that must not meet, discs of this radius and up to half as much again stay dry, so many tiles apart. */
    private static final double SEAM_RADIUS = 7;

    private static final int SEAM_STEP = 4;

    /** A scrap of sea with fewer tiles stays dry. */
    private static final int MIN_AREA = 24;

    final Mask water;

    /** The ground that takes the sea's own material. */
    final Mask shore;

    private final Mask ground;

    /** Changes {@code ground} to match. */
    Seas(PassContext context, Landform landform, Mask ground, long seed) {
        this.ground = ground;
        water = new Mask(ground.width(), ground.height());
        shore = water.copy();
        if (!landform.seas.any()) return;
        layBed(landform, seed);
        flood(landform, seed);
        Banks.raise(context, landform, ground, water, Hash.derive(seed, 2));
        new Shores(ground, water, shore, Hash.derive(seed, 1)).shape(landform);
        shore.or(Masks.grown(water, Shores.SAND_DEPTH)).and(ground);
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

    private void flood(Landform landform, long seed) {
        Projection projection = landform.projection;
        Mask drawn = water.copy();
        for (int y = 0, top; y < ground.height(); y = top) {
            top = y + 1;
            while (top < ground.height() && projection.row(top) == projection.row(y)) top++;
            floodRow(landform, y, top, drawn);
        }

        clearSeams(landform, seed);
        // A sea's reach may pass through a thin wall; what lies beyond it stays dry.
        Runs runs = new Runs(water.andNot(ground));
        int[] regions = runs.regions();
        boolean[] fed = new boolean[runs.count()];
        for (int run = 0; run < runs.count(); run++) fed[regions[run]] |= runs.overlap(run, drawn) > 0;
        int[] areas = runs.areas(regions);
        runs.paint(water, false, run -> !fed[regions[run]] || areas[regions[run]] < MIN_AREA);
    }

    /** One row of cells, which covers the tiles from {@code y0} up to {@code y1}. */
    private void floodRow(Landform landform, int y0, int y1, Mask drawn) {
        Projection projection = landform.projection;
        int row = projection.row(y0) * projection.columns();
        for (int column = 0; column < projection.columns(); column++) {
            if (!landform.seas.reaches(row + column, y0)) continue;
            int x = projection.firstX(column);
            int width = projection.firstX(column + 1) - x;
            int height = Math.min(y1, landform.seas.levelOf(row + column)) - y0;
            Masks.box(water, x, y0, width, height, true);
            if (landform.seas.isSea(row + column)) Masks.box(drawn, x, y0, width, height, true);
        }
    }

    /** Keeps a strip dry along each border between the reaches of two seas that clash. {@link Banks} then fill it. */
    private void clearSeams(Landform landform, long seed) {
        Projection projection = landform.projection;
        for (int cell = 0; cell < landform.cells.grid.cells(); cell++) {
            int column = cell % projection.columns();
            int row = cell / projection.columns();
            boolean left = column > 0 && landform.seas.clash(cell, cell - 1);
            boolean below = row > 0 && landform.seas.clash(cell, cell - projection.columns());
            if (!left && !below) continue;
            int x0 = projection.firstX(column);
            int y0 = projection.firstY(row);
            for (int y = y0; left && y <= projection.firstY(row + 1); y += SEAM_STEP) clearDisc(x0, y, seed);
            for (int x = x0; below && x <= projection.firstX(column + 1); x += SEAM_STEP) clearDisc(x, y0, seed);
        }
    }

    private void clearDisc(int x, int y, long seed) {
        Masks.disc(water, x, y, SEAM_RADIUS * new Rng(Hash.at(seed, x, y)).within(1, 1.5), false);
    }
}
