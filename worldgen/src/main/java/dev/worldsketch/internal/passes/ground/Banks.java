package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.PassContext;

/**
 * Fills the open space beside and under each sea, so that no thin wall holds one back. A bank is the union of discs along
 * the sea's edge, cut off at its level. The discs grow with depth, which gives it the slope of an embankment.
 */
final class Banks {

    /** The least thickness in tiles, unless that is more than a share of the world's height. */
    static final int THICKNESS = 14;

    private static final double MAX_SHARE_OF_HEIGHT = 0.06;

    /** In the open air, what the thickness gains for each tile of depth, and the most that it gains. */
    private static final double BATTER = 0.7;

    private static final int MAX_GAIN = 48;

    /** How many tiles noise adds for each standard deviation. */
    private static final double WOBBLE = 1.5;

    /** One tile in so many along the edge gets a disc. */
    private static final int STEP = 3;

    /** How high a new bank's crest is heaped above the sea. */
    private static final int CREST = 4;

    private Banks() {}

    /** Changes {@code ground}. */
    static void raise(PassContext context, Landform landform, Mask ground, Mask water, long seed) {
        Projection projection = landform.projection;
        Mask open = ground.copy().or(water).invert();
        Mask edge = water.copy().invert().spread(1, 1, 0, 1).and(water);
        Mask near = new Mask(ground.width(), ground.height());
        Mask far = new Mask(ground.width(), ground.height());
        NoiseField wobble = NoiseField.of(seed, 22, 22, 2);
        float[] across = wobble.line(ground.width());
        float[] up = wobble.variant(1, 1, 1, 2).line(ground.height());
        double least = Math.min(THICKNESS, MAX_SHARE_OF_HEIGHT * ground.height());
        // One job makes the banks' wide feet, and the other the banks themselves.
        context.forEach(
                2,
                job -> edge.forEach((x, y) -> {
                    int level = landform.seas.levelOf(projection.row(y) * projection.columns() + projection.column(x));
                    if ((x + 2 * y) % STEP != 0 && y != level - 1 && (edge.get(x + 1, y) || edge.get(x, y + 1))) return;
                    double radius = least + 1 + WOBBLE * Math.abs(across[x] + up[y]);
                    if (job == 0) discBelow(far, x, y, radius + Math.min(MAX_GAIN, BATTER * (level - y)), level);
                    else discBelow(near, x, y, radius, level);
                }));
        // The wide foot would hang over a lower sea, or fill a hollow that was drawn.
        far.andNot(water.copy().spread(0, 0, 0, 2 * MAX_GAIN)).andNot(Hollows.tiles(landform, open));
        Mask banks = near.or(far).or(water.copy().spread(1, 1, 1, 0)).and(open);

        Masks.removeSmallRegions(open.andNot(banks), true, THICKNESS * THICKNESS);
        heapCrests(banks, open);
        ground.or(open.andNot(banks).or(water).invert());
    }

    private static void discBelow(Mask mask, int x, int y, double radius, int level) {
        for (int row = Math.max(0, y - (int) radius); row < Math.min(level, y + radius); row++) {
            int half = (int) Math.sqrt(radius * radius - (row - y) * (row - y));
            mask.setRun(x - half, x + half + 1, row, true);
        }
    }

    /** Rounds off the flat tops that the seas' levels leave. */
    private static void heapCrests(Mask banks, Mask open) {
        Runs tops = new Runs(Masks.hangingFrom(banks, open));
        for (int run = 0; run < tops.count(); run++) {
            if (tops.length(run) < THICKNESS / 2) continue;
            for (int rise = 1; rise <= CREST; rise++) {
                int inset = rise * (rise + 1) / 2;
                banks.setRun(tops.start(run) + inset, tops.end(run) - inset, tops.y(run) + rise, true);
            }
        }
    }
}
