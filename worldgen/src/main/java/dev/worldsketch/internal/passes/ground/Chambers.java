package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.shared.Underground;
import dev.worldsketch.pass.Mask;

/**
 * Finds the open space that lies underground though a shaft or a mouth joins it to the sky, as in a hollow earth.
 *
 * <p>The sky is what a disc can sweep from the top of the world (a morphological opening). A region that the disc cannot
 * enter is a chamber if it is mostly roofed, and large for its mouth. So a canyon, the space under an overhang and the
 * space under a floating island all stay sky. It works on a coarse sample of the ground, with discs of several sizes.
 */
final class Chambers {

    /** The sample has about this many rows, and at least so many tiles to a cell. */
    private static final int ROWS = 96;

    private static final int MIN_STEP = 6;

    /** The discs' radii, as shares of the world's height. */
    private static final double[] RADII = {0.02, 0.04, 0.08, 0.14};

    private static final double MIN_ROOFED = 0.65;

    /** A chamber's least area, as a multiple of the square of its mouths' length. */
    private static final double MIN_AREA = 1.5;

    /** A smaller recess, in cells of the sample, is only the undercut of a cliff. */
    private static final int MIN_CELLS = 10;

    private Chambers() {}

    /** Tiles that cover the chambers, and some ground round them. */
    static Mask find(Mask ground) {
        int step = Math.max(MIN_STEP, ground.height() / ROWS);
        Mask land = new Mask((ground.width() + step - 1) / step, (ground.height() + step - 1) / step);
        for (int y = 0; y < land.height(); y++) {
            for (int x = 0; x < land.width(); x++)
                land.set(
                        x,
                        y,
                        ground.get(
                                Math.min(ground.width() - 1, x * step + step / 2),
                                Math.min(ground.height() - 1, y * step + step / 2)));
        }
        Mask open = land.copy().invert();
        Mask roofed = land.copy().spread(0, 0, land.height(), 0).and(open);
        Mask chambers = new Mask(land.width(), land.height());
        for (double radius : RADII)
            chambers.or(behindMouths(land, roofed, Math.max(1, (int) (radius * land.height()))));
        letLightDownShafts(chambers, open, roofed);
        Runs runs = new Runs(chambers.copy()
                .spread(1)
                .and(land)
                .andNot(open.copy().andNot(chambers).spread(1))
                .or(chambers));
        Mask tiles = new Mask(ground.width(), ground.height());
        for (int run = 0; run < runs.count(); run++)
            Masks.box(tiles, runs.start(run) * step, runs.y(run) * step, runs.length(run) * step, step, true);
        return tiles;
    }

    private static Mask behindMouths(Mask land, Mask roofed, int radius) {
        Mask open = land.copy().invert();
        Mask centres = Underground.joinedToTop(Masks.grown(land, radius).invert());
        Mask sky = Masks.grown(centres, radius);
        sky.setRun(0, land.width(), land.height() - 1, true);
        Runs runs = new Runs(open.copy().andNot(sky));
        Mask mouths = sky.and(open).spreadToSides();
        int[] regions = runs.regions();
        int[] areas = runs.areas(regions);
        int[] covered = new int[runs.count()];
        long[] mouth = new long[runs.count()];
        for (int run = 0; run < runs.count(); run++) {
            covered[regions[run]] += runs.overlap(run, roofed);
            mouth[regions[run]] += runs.overlap(run, mouths);
        }
        return runs.paint(new Mask(land.width(), land.height()), true, run -> {
            int region = regions[run];
            return areas[region] >= MIN_CELLS
                    && covered[region] >= MIN_ROOFED * areas[region]
                    && areas[region] >= MIN_AREA * mouth[region] * mouth[region];
        });
    }

    /** A shaft stays sky down to the first row that is mostly roofed. */
    private static void letLightDownShafts(Mask chambers, Mask open, Mask roofed) {
        Runs runs = new Runs(chambers);
        for (int run = runs.count() - 1; run >= 0; run--) {
            int y = runs.y(run);
            int openAbove = Masks.countInRow(open, runs.start(run), runs.end(run), y + 1);
            boolean lit = openAbove > 0 && Masks.countInRow(chambers, runs.start(run), runs.end(run), y + 1) == 0;
            if (lit && 2 * runs.overlap(run, roofed) < runs.length(run))
                chambers.setRun(runs.start(run), runs.end(run), y, false);
        }
    }
}
