package dev.worldsketch.internal.grid;

import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.internal.noise.Stride;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;

/**
 * Finds the tiles at which a smooth field is above 0, from a sample every few tiles. As in marching squares, a square whose
 * four corners agree is filled whole, and only the others are interpolated. That saves most of the work of noise.
 */
public final class Contours {
    /** A block has this many samples across: enough for vector loops, and few enough for the processor's caches. */
    private static final int BLOCK_SAMPLES = 256;

    private static final int BLOCK_HEIGHT = 256;

    /** A field. Sample (i, j) is its value at the tile (i * stride.x, j * stride.y). */
    public interface Source {
        /** Reads the samples from {@code first} up to {@code end} of each row. They may lie a little outside the world. */
        Samples columns(int first, int end);
    }

    /** Some columns of a field, for one thread. */
    public interface Samples {
        /** The samples of a row, in an array that the next call may overwrite. */
        float[] row(int j);
    }

    private final Stride stride;
    private final Mask within;
    private final Mask above;
    private final int x0;
    private final int squaresPerWord;
    private final Samples samples;

    /** The rows of samples below and above the squares in hand, and for each word of the mask which of them are above 0. */
    private float[] low;

    private float[] high;
    private long[] lowSigns;
    private long[] highSigns;
    private int highRow = -1;

    private Contours(Source field, Stride stride, Mask within, Mask above, int x0, int x1) {
        this.stride = stride;
        this.within = within;
        this.above = above;
        this.x0 = x0;
        squaresPerWord = 64 / stride.x();
        lowSigns = new long[(x1 - x0 + 63) / 64];
        highSigns = new long[lowSigns.length];
        low = new float[lowSigns.length * squaresPerWord + 1];
        high = new float[low.length];
        samples = field.columns(x0 / stride.x(), x0 / stride.x() + low.length);
    }

    /** The tiles of {@code within} at which a field is above 0, found on all threads. */
    public static Mask above(PassContext context, Source field, Stride stride, Mask within) {
        Mask above = new Mask(within.width(), within.height());
        int blockWidth = BLOCK_SAMPLES * stride.x();
        int columns = (within.width() + blockWidth - 1) / blockWidth;
        context.forEach(columns * ((within.height() + BLOCK_HEIGHT - 1) / BLOCK_HEIGHT), block -> {
            int x = block % columns * blockWidth;
            int y = block / columns * BLOCK_HEIGHT;
            int x1 = Math.min(within.width(), x + blockWidth);
            trace(field, stride, within, above, x, y, x1, Math.min(within.height(), y + BLOCK_HEIGHT));
        });
        return above;
    }

    /** One block, whose left and bottom are multiples of 64. */
    static void trace(Source field, Stride stride, Mask within, Mask above, int x0, int y0, int x1, int y1) {
        Contours block = new Contours(field, stride, within, above, x0, x1);
        for (int y = y0; y < y1; y += stride.y()) {
            int top = Math.min(y1, y + stride.y());
            boolean wanted = false;
            for (int row = y; row < top && !wanted; row++) wanted = within.next(x0, row, true) < x1;
            if (!wanted) continue;
            if (stride.x() == 1) block.copyRow(y);
            else block.fillSquares(y, top);
        }
    }

    private void copyRow(int y) {
        float[] row = samples.row(y);
        for (int word = 0, x = x0; word < lowSigns.length; word++, x += 64)
            above.setWord(x, y, Masks.above(row, word * 64, 64, 0) & within.word(x, y));
    }

    private void fillSquares(int y0, int y1) {
        int row = y0 / stride.y();
        if (highRow != row) advanceTo(row);
        advanceTo(row + 1);
        long squares = (1L << squaresPerWord) - 1;
        float rise = 1f / stride.y();
        for (int word = 0, x = x0; word < lowSigns.length; word++, x += 64) {
            long either = lowSigns[word] | highSigns[word];
            if (either == 0) continue;
            long both = lowSigns[word] & highSigns[word];
            long full = both & both >>> 1;
            long crossed = (either | either >>> 1) & ~full & squares;
            long tiles = full;
            for (int width = 1; width < stride.x(); width *= 2) tiles = doubled(tiles);
            for (int y = y0; y < y1; y++) {
                long edges = interpolate(crossed, word * squaresPerWord, (y - y0) * rise);
                above.setWord(x, y, (tiles | edges) & within.word(x, y));
            }
        }
    }

    private void advanceTo(int row) {
        float[] spare = low;
        low = high;
        high = spare;
        long[] spareSigns = lowSigns;
        lowSigns = highSigns;
        highSigns = spareSigns;
        System.arraycopy(samples.row(row), 0, high, 0, high.length);
        for (int word = 0; word < highSigns.length; word++)
            highSigns[word] = Masks.above(high, word * squaresPerWord, squaresPerWord + 1, 0);
        highRow = row;
    }

    /** One row of tiles through some squares. It has no branch, since none could be predicted. */
    private long interpolate(long squares, int first, float up) {
        int width = stride.x();
        long whole = (1L << width) - 1;
        long tiles = 0;
        for (long rest = squares; rest != 0; rest &= rest - 1) {
            int square = Bits.lowest(rest);
            int at = first + square;
            float left = low[at] + (high[at] - low[at]) * up;
            float right = low[at + 1] + (high[at + 1] - low[at + 1]) * up;
            // The tiles before the row crosses 0. If it does not, both ends agree and any tiles will do.
            long likeLeft = (2L << (int) (width * left / (left - right))) - 1;
            long own = (-Masks.above(left, 0) & likeLeft) | (-Masks.above(right, 0) & ~likeLeft);
            tiles |= (own & whole) << (square * width);
        }
        return tiles;
    }

    /** Each of the low 32 bits, twice. */
    private static long doubled(long bits) {
        long apart = (bits | bits << 16) & 0x0000FFFF0000FFFFL;
        apart = (apart | apart << 8) & 0x00FF00FF00FF00FFL;
        apart = (apart | apart << 4) & 0x0F0F0F0F0F0F0F0FL;
        apart = (apart | apart << 2) & 0x3333333333333333L;
        apart = (apart | apart << 1) & 0x5555555555555555L;
        return apart | apart << 1;
    }
}
