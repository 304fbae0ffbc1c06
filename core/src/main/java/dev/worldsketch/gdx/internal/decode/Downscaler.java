package dev.worldsketch.gdx.internal.decode;

import dev.worldsketch.internal.math.Resample;

/**
 * Scales a picture down as it is decoded, keeping only a few totals for each block of pixels.
 *
 * <p>A block becomes its middle pixel, so flat colours stay exact and an edge makes no blend that could pass for a third
 * colour. Only a block of dithering or noise becomes its mean. That is told by spikes: pixels that differ from their left
 * and right neighbours in the same direction. An edge has none, however soft, and a thin line has one in each row.
 */
final class Downscaler implements PixelSink {
    /** The resolution at which a sketch is traced, so that it is not resampled a second time. */
    private static final int MAX_SIDE = 1024;
    /** The least dot product of a spike's differences from its neighbours: 12 levels in each of three channels. */
    private static final int SPIKE = 3 * 12 * 12;
    /** A block is grainy when more than one pixel in this many is a spike. */
    private static final int GRAIN_RARITY = 5;

    /** How many rows about a block's middle are looked at: a whole period of the common ordered dithers. */
    private static final int SAMPLED_ROWS = 4;

    // A block's totals. The colours are weighted by alpha, so that what is transparent tints nothing.
    private static final int RED = 0;
    private static final int GREEN = 1;
    private static final int BLUE = 2;
    private static final int ALPHA = 3;
    private static final int SPIKES = 4;
    private static final int TESTED = 5;
    private static final int MIDDLE = 6;
    private static final int PIXELS = 7;
    private static final int FIELDS = 8;

    private final Orientation orientation;
    private final Axis across;
    private final Axis down;
    private final int[] totals;

    /** How one stored axis is cut into blocks. The cut is made on the upright picture, so a turned file gives the same. */
    private static final class Axis {
        final int blocks;
        final int[] blockOf;
        final int[] middles;
        final int[] lengths;

        Axis(int length, int step, boolean flipped) {
            blocks = Math.max(1, length / step);
            blockOf = new int[length];
            middles = new int[blocks];
            lengths = new int[blocks];
            for (int upright = 0; upright < length; upright++) {
                int uprightBlock = upright * blocks / length;
                int at = flipped ? length - 1 - upright : upright;
                int block = flipped ? blocks - 1 - uprightBlock : uprightBlock;
                blockOf[at] = block;
                lengths[block]++;
                if (upright == Resample.nearest(uprightBlock, blocks, length)) middles[block] = at;
            }
        }
    }

    Downscaler(int width, int height, Orientation orientation) {
        int step = (Math.max(width, height) + MAX_SIDE - 1) / MAX_SIDE;
        this.orientation = orientation;
        across = new Axis(width, step, orientation.flipsX());
        down = new Axis(height, step, orientation.flipsY());
        totals = new int[across.blocks * down.blocks * FIELDS];
    }

    @Override
    public boolean needs(int y) {
        int below = (y - down.middles[down.blockOf[y]]) * (orientation.flipsY() ? -1 : 1);
        return below >= -SAMPLED_ROWS / 2 && below < SAMPLED_ROWS / 2;
    }

    @Override
    public void put(int y, int left, int stride, int[] argb, int count) {
        if (!needs(y)) return;
        int row = down.blockOf[y];
        boolean middleRow = down.middles[row] == y;
        for (int i = 0, x = left; i < count; i++, x += stride) {
            int column = across.blockOf[x];
            int block = (row * across.blocks + column) * FIELDS;
            int pixel = argb[i];
            int alpha = pixel >>> 24;
            totals[block + RED] += alpha * (pixel >> 16 & 0xFF);
            totals[block + GREEN] += alpha * (pixel >> 8 & 0xFF);
            totals[block + BLUE] += alpha * (pixel & 0xFF);
            totals[block + ALPHA] += alpha;
            totals[block + PIXELS]++;
            if (middleRow && across.middles[column] == x) totals[block + MIDDLE] = pixel;
            // The early passes of an interlaced PNG hold no neighbours.
            if (stride > 1 || i == 0 || i == count - 1) continue;
            totals[block + TESTED]++;
            if (pixel != argb[i - 1] && alpha > 0 && isSpike(argb[i - 1], pixel, argb[i + 1])) totals[block + SPIKES]++;
        }
    }

    private static boolean isSpike(int before, int pixel, int after) {
        int product = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int level = pixel >> shift & 0xFF;
            product += (level - (before >> shift & 0xFF)) * (level - (after >> shift & 0xFF));
        }
        return product >= SPIKE;
    }

    /** Of the upright result. */
    int width() {
        return orientation.transposed() ? down.blocks : across.blocks;
    }

    /** The upright result, row by row. */
    int[] pixels() {
        int[] pixels = new int[across.blocks * down.blocks];
        for (int row = 0, block = 0; row < down.blocks; row++) {
            for (int column = 0; column < across.blocks; column++, block += FIELDS) {
                // One thin line makes as many spikes as the block has rows, which is too few.
                int rarity = Math.min(GRAIN_RARITY, across.lengths[column] - 1);
                boolean grainy = totals[block + SPIKES] * rarity > totals[block + TESTED];
                pixels[orientation.index(column, row, across.blocks, down.blocks)] =
                        grainy ? mean(block) : totals[block + MIDDLE];
            }
        }
        return pixels;
    }

    private int mean(int block) {
        int area = totals[block + PIXELS];
        int alpha = totals[block + ALPHA];
        int argb = (alpha + area / 2) / area;
        for (int channel = RED; channel <= BLUE; channel++)
            argb = argb << 8 | (totals[block + channel] + alpha / 2) / alpha;
        return argb;
    }
}
