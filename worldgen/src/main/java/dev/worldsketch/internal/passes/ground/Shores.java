package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shapes the ground on both sides of each waterline. Lava has neither beach nor shelf.
 *
 * <pre>
 *   ##\__
 *   #####\____~~~~~~~~~~~~~~~~~~~
 *   ##########\______
 *   #################\
 *     beach     shelf  \ slope
 * </pre>
 */
final class Shores {

    /** How many tiles of ground round a sea are of its own material. */
    static final int SAND_DEPTH = 7;

    /** How many tiles across a beach and a shelf take to rise by one. */
    private static final double BEACH_RUN = 7;

    private static final double SHELF_RUN = 6;

    /** How far inland the ground is eased toward the waterline. */
    private static final int BEACH_WIDTH = 44;

    /** The greatest width of the beach and the shelf together, out from the drawn shore: in tiles, and as a share of the sea's. */
    private static final int MAX_SHELF_WIDTH = 80;

    private static final double MAX_SHELF_SHARE = 0.25;
    private static final int MIN_SHELF_WIDTH = 6;

    /** The share of that width that is dry. */
    private static final double DRY_SHARE = 0.2;

    /** The slope past the shelf falls by the square of the distance over this. */
    private static final double SLOPE_CURVE = 22;

    /** A shelf narrows by this factor at a time until it displaces no more than a share of the water. */
    private static final double NARROWING = 0.75;

    private static final double MAX_DISPLACED = 0.13;

    /** A shore that is higher or lower than this is a cliff, and stays one. */
    private static final int CLIFF_HEIGHT = 30;

    private final Mask ground;
    private final Mask water;
    private final Mask sand;
    private final float[] ripples;

    /** All three masks are changed. */
    Shores(Mask ground, Mask water, Mask sand, long seed) {
        this.ground = ground;
        this.water = water;
        this.sand = sand;
        ripples = NoiseField.of(seed, 18, 18, 2).line(ground.width());
    }

    /** The first dry tile beside a sea's surface, the height of that surface, and the direction of the sea. */
    private record Waterline(int x, int level, int seaward) {}

    void shape(Landform landform) {
        Projection projection = landform.projection;
        Runs surface = new Runs(Masks.hangingFrom(water, ground.copy().or(water).invert()));
        for (int run = 0; run < surface.count(); run++) {
            int y = surface.y(run);
            int length = surface.length(run);
            int cell = projection.row(y) * projection.columns() + projection.column(surface.start(run));
            if (length < 2 * MIN_SHELF_WIDTH || landform.seas.isHarmful(cell)) continue;
            int volume = IntStream.range(surface.start(run), surface.end(run))
                    .map(x -> depthUnder(x, y + 1))
                    .sum();
            for (Waterline line : List.of(
                    new Waterline(surface.start(run) - 1, y + 1, 1), new Waterline(surface.end(run), y + 1, -1))) {
                if (!ground.get(line.x, y)) continue;
                easeBeach(line);
                buildShelf(line, length, volume);
            }
        }
        water.andNot(ground);
    }

    private int depthUnder(int x, int top) {
        int y = top;
        while (water.get(x, y - 1)) y--;
        return top - y;
    }

    private void buildShelf(Waterline line, int seaWidth, int volume) {
        for (double width = Math.min(MAX_SHELF_WIDTH, MAX_SHELF_SHARE * seaWidth);
                width >= MIN_SHELF_WIDTH;
                width *= NARROWING) {
            int[] tops = profile(line, width);
            List<Box> fill = fillUnder(line, tops);
            if (fill.stream().mapToInt(box -> box.width * box.height).sum() > MAX_DISPLACED * volume) continue;
            for (Box box : fill) Masks.box(ground, box.x, box.y, box.width, box.height, true);
            for (int step = 0; step < tops.length; step++)
                Masks.box(sand, line.x + line.seaward * (step + 1), tops[step] - SAND_DEPTH, 1, SAND_DEPTH, true);
            return;
        }
    }

    private record Box(int x, int y, int width, int height) {}

    /** The columns under a profile, and the rows of water that they would shut in under an overhanging shore. */
    private List<Box> fillUnder(Waterline line, int[] tops) {
        List<Box> fill = new ArrayList<>();
        int previous = line.level;
        for (int step = 0; step < tops.length; step++) {
            int x = line.x + line.seaward * (step + 1);
            int wetTop = Math.min(line.level, tops[step]);
            int bottom = wetTop - depthUnder(x, wetTop);
            if (bottom < wetTop) fill.add(new Box(x, bottom, 1, tops[step] - bottom));
            for (int y = bottom; y < Math.min(previous, wetTop); y++) {
                int length = 0;
                while (water.get(x - line.seaward * (length + 1), y)) length++;
                fill.add(new Box(line.seaward > 0 ? x - length : x + 1, y, length, 1));
            }
            previous = bottom;
        }
        return fill;
    }

    /** The height of the ground in each column out from the waterline, until the slope meets the bed. */
    private int[] profile(Waterline line, double width) {
        IntStream.Builder tops = IntStream.builder();
        for (int step = 0; ; step++) {
            int x = line.x + line.seaward * (step + 1);
            if (!water.get(x, line.level - 1)) break;
            double out = step - DRY_SHARE * width;
            double past = Math.max(0, step - width);
            double drop =
                    out / SHELF_RUN + past * past / SLOPE_CURVE + ripples[x] * Math.max(0, Math.min(1, out / width));
            int top = Math.min(line.level + 1, (int) Math.round(line.level - drop));
            if (past > 0 && !water.get(x, top - 1)) break;
            tops.add(top);
        }
        return tops.build().toArray();
    }

    private void easeBeach(Waterline line) {
        for (int step = 0; step < BEACH_WIDTH; step++) {
            int x = line.x - line.seaward * step;
            int surface = surfaceNear(x, line.level);
            if (surface < 0 || water.get(x, line.level - 1)) break;
            int top = ease(line.level + 1 + step / BEACH_RUN, surface, (double) step / BEACH_WIDTH);
            // The ground to be cut may hold back a higher sea.
            if (Masks.count(water, x - Banks.THICKNESS, top, 2 * Banks.THICKNESS + 1, surface - top + Banks.THICKNESS)
                    > 0) break;
            for (int y = Math.min(surface, top); y < Math.max(surface, top); y++) ground.set(x, y, y < top);
            for (int y = top - SAND_DEPTH * (BEACH_WIDTH - step) / BEACH_WIDTH - 1; y < top; y++) sand.set(x, y, true);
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
