package dev.worldsketch.internal.grid;

import dev.worldsketch.internal.math.Rounding;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;

/** Ways of making masks that several passes share. */
public final class Masks {
    private static final int STRIP = 256;

    private static final int SLAB = 256;

    private Masks() {}

    /** Sets a row's tiles from {@code x0}, a multiple of 64, to whether each value is above the level. */
    public static void setAbove(Mask mask, int x0, int y, float[] values, float level) {
        for (int from = 0; from < values.length; from += 64)
            mask.setWord(x0 + from, y, above(values, from, Math.min(64, values.length - from), level));
    }

    /** A bit for each of up to 64 values, set if it is above the level. */
    static long above(float[] values, int from, int count, float level) {
        long bits = 0;
        int x = from + count;
        while (((x - from) & 7) != 0) bits = bits << 1 | above(values[--x], level);
        while (x != from) {
            x -= 8;
            // Eight at a time, so that the processor need not wait for each bit before the next.
            int low = above(values[x], level)
                    + 2 * above(values[x + 1], level)
                    + 4 * (above(values[x + 2], level) + 2 * above(values[x + 3], level));
            int high = above(values[x + 4], level)
                    + 2 * above(values[x + 5], level)
                    + 4 * (above(values[x + 6], level) + 2 * above(values[x + 7], level));
            bits = bits << 8 | (low + 16 * high);
        }
        return bits;
    }

    /** The sign bit stands in for a branch that would be guessed wrong at every border. */
    static int above(float value, float level) {
        return Float.floatToRawIntBits(level - value) >>> 31;
    }

    /** Work on the columns from {@code x0} up to {@code x1}. */
    public interface Strip {
        void run(int x0, int x1);
    }

    /** Covers the world in upright strips, on all threads. Like blocks, they share no word of a mask. */
    public static void forEachStrip(PassContext context, Strip work) {
        forEachStrip(context, context.width(), STRIP, work);
    }

    /** The same over any {@code count} of things, {@code size} at a time. */
    public static void forEachStrip(PassContext context, int count, int size, Strip work) {
        context.forEach(
                (count + size - 1) / size, strip -> work.run(strip * size, Math.min(count, (strip + 1) * size)));
    }

    /** Does some jobs side by side. */
    public static void together(PassContext context, Runnable... jobs) {
        context.forEach(jobs.length, job -> jobs[job].run());
    }

    /** Spreads by a radius with the corners cut off, which is near enough to round. */
    public static Mask grown(Mask mask, int radius) {
        Mask grown = mask.copy().spread(radius * 2 / 5);
        for (int step = radius * 2 / 5; step < radius; step++) grown.spreadToSides();
        return grown;
    }

    /** Sets the tiles whose centres lie in a disc. Whole coordinates are the corners of tiles. */
    public static void disc(Mask mask, double x, double y, double radius, boolean value) {
        for (int row = Rounding.ceil(y - radius - 0.5); row + 0.5 <= y + radius; row++) {
            double squared = radius * radius - (row + 0.5 - y) * (row + 0.5 - y);
            double half = squared > 0 ? Math.sqrt(squared) : 0;
            mask.setRun(Rounding.ceil(x - half - 0.5), Rounding.floor(x + half + 0.5), row, value);
        }
    }

    public static void box(Mask mask, int x, int y, int width, int height, boolean value) {
        for (int row = y; row < y + height; row++) mask.setRun(x, x + width, row, value);
    }

    /** How many tiles of a box are set. It may reach outside the mask. */
    public static int count(Mask mask, int x, int y, int width, int height) {
        int count = 0;
        for (int row = y; row < y + height; row++) count += countInRow(mask, x, x + width, row);
        return count;
    }

    /** How many of a row's tiles from {@code x0} up to {@code x1} are set. */
    public static int countInRow(Mask mask, int x0, int x1, int y) {
        int from = Math.max(0, x0);
        int to = Math.min(mask.width(), x1);
        if (y < 0 || y >= mask.height() || from >= to) return 0;
        int count = 0;
        long inside = -1L << from;
        int last = (to - 1) & -64;
        for (int x = from & -64; x != last; x += 64, inside = -1L) count += Long.bitCount(mask.word(x, y) & inside);
        return count + Long.bitCount(mask.word(last, y) & inside & -1L >>> -to);
    }

    /** The left, right and bottom edges of the world, so many tiles thick. */
    public static Mask rim(int width, int height, int thickness) {
        Mask rim = new Mask(width, height);
        box(rim, 0, 0, width, thickness, true);
        box(rim, 0, 0, thickness, height, true);
        box(rim, width - thickness, 0, thickness, height, true);
        return rim;
    }

    /** Gives the other value to every connected piece that has this value and is smaller than an area. */
    public static void removeSmallRegions(Mask mask, boolean value, int area) {
        flipSmallRegions(mask, value, area, new Runs(mask, value, 0, mask.height()), 0, mask.height());
    }

    /**
     * The same on all threads, in slabs of rows. A small piece spans fewer rows than its area, so a slab needs to see only
     * that far past its own.
     */
    public static void removeSmallRegions(PassContext context, Mask mask, boolean value, int area) {
        Mask before = mask.copy();
        forEachStrip(context, mask.height(), SLAB, (y0, y1) -> removeSmallRegions(before, mask, value, area, y0, y1));
    }

    static void removeSmallRegions(Mask before, Mask after, boolean value, int area, int y0, int y1) {
        Runs runs = new Runs(before, value, Math.max(0, y0 - area), Math.min(before.height(), y1 + area));
        flipSmallRegions(after, value, area, runs, y0, y1);
    }

    private static void flipSmallRegions(Mask mask, boolean value, int area, Runs runs, int y0, int y1) {
        int[] regions = runs.regions();
        int[] areas = runs.areas(regions);
        for (int run = runs.first(y0), end = runs.first(y1); run < end; run++) {
            if (areas[regions[run]] < area) mask.setRun(runs.start(run), runs.end(run), runs.y(run), !value);
        }
    }

    /** The tiles of {@code top} that lie straight on one of {@code bottom}. */
    public static Mask restingOn(Mask top, Mask bottom) {
        return shiftedAnd(top, bottom, -1);
    }

    /** The tiles of {@code bottom} that lie straight under one of {@code top}. */
    public static Mask hangingFrom(Mask bottom, Mask top) {
        return shiftedAnd(bottom, top, 1);
    }

    private static Mask shiftedAnd(Mask mask, Mask other, int dy) {
        Mask both = new Mask(mask.width(), mask.height());
        for (int y = Math.max(0, -dy); y < mask.height() - Math.max(0, dy); y++) andRow(mask, other, y, dy, both);
        return both;
    }

    private static void andRow(Mask mask, Mask other, int y, int dy, Mask both) {
        for (int x = mask.next(0, y, true) & -64; x < mask.width(); x += 64) {
            long bits = mask.word(x, y) & other.word(x, y + dy);
            if (bits != 0) both.setWord(x, y, bits);
        }
    }
}
