package dev.worldsketch.pass;

import dev.worldsketch.internal.math.Bits;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A yes or no for each tile, 64 to a word. Outside it every tile reads as no, and writing there does nothing. The
 * methods that combine masks change this one and return it.
 */
public final class Mask {
    /** Is told of one tile. */
    public interface Visitor {
        /** Is called with the position of a tile that is set. */
        void visit(int x, int y);
    }

    private static final int BAND = 64;

    private final int width;
    private final int height;
    private final int stride;

    /**
     * The rows, 64 to an array: long enough for quick loops, and too short for the garbage collector's slow path for huge
     * objects. The bits past the end of a row are always 0.
     */
    private final long[][] bands;

    /** A mask with no tile set. */
    public Mask(int width, int height) {
        this(width, height, new long[(height + BAND - 1) / BAND][]);
        for (int i = 0; i < bands.length; i++) bands[i] = new long[Math.min(BAND, height - i * BAND) * stride];
    }

    private Mask(int width, int height, long[][] bands) {
        this.width = width;
        this.height = height;
        this.stride = (width + 63) / 64;
        this.bands = bands;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The methods for one tile or word spell this and {@link #start} out, since a call is dear until the JIT has warmed up. */
    private long[] band(int y) {
        return bands[y >> 6];
    }

    /** Where a row starts in its band. */
    private int start(int y) {
        return (y & (BAND - 1)) * stride;
    }

    /** A mask with the same tiles that shares nothing with this one. */
    public Mask copy() {
        long[][] copied = new long[bands.length][];
        for (int i = 0; i < bands.length; i++) copied[i] = bands[i].clone();
        return new Mask(width, height, copied);
    }

    /** Whether a tile is set; false outside the mask. */
    public boolean get(int x, int y) {
        return (x | y) >= 0 && x < width && y < height && (bands[y >> 6][(y & 63) * stride + (x >> 6)] >>> x & 1) != 0;
    }

    /** Sets or clears a tile; does nothing outside the mask. */
    public void set(int x, int y, boolean value) {
        if ((x | y) < 0 || x >= width || y >= height) return;
        if (value) bands[y >> 6][(y & 63) * stride + (x >> 6)] |= 1L << x;
        else bands[y >> 6][(y & 63) * stride + (x >> 6)] &= ~(1L << x);
    }

    /** Sets a row's tiles from {@code x0} up to, but not including, {@code x1}. */
    public void setRun(int x0, int x1, int y, boolean value) {
        int from = Math.max(0, x0);
        int to = Math.min(width, x1);
        if (y < 0 || y >= height || from >= to) return;
        long[] band = band(y);
        long fill = value ? -1L : 0;
        long bits = -1L << from;
        int last = start(y) + ((to - 1) >> 6);
        for (int word = start(y) + (from >> 6); word != last; word++, bits = -1L)
            band[word] ^= (band[word] ^ fill) & bits;
        band[last] ^= (band[last] ^ fill) & bits & -1L >>> -to;
    }

    /** The 64 tiles from {@code x}, a multiple of 64 inside the mask, with the leftmost in the lowest bit. */
    public long word(int x, int y) {
        return bands[y >> 6][(y & 63) * stride + (x >> 6)];
    }

    /** Sets the 64 tiles that {@link #word} reads. Bits past the right edge are dropped. */
    public void setWord(int x, int y, long bits) {
        band(y)[start(y) + (Objects.checkIndex(x, width) >> 6)] = x + 64 > width ? bits & -1L >>> -width : bits;
    }

    /** The first x from {@code from} on where a row has this value, or the width if there is none. */
    public int next(int from, int y, boolean value) {
        if (from >= width) return width;
        long[] band = band(y);
        int start = start(y);
        long flip = value ? 0 : -1L;
        int word = from >> 6;
        long bits = (band[start + word] ^ flip) & -1L << from;
        while (bits == 0) {
            if (++word == stride) return width;
            bits = band[start + word] ^ flip;
        }
        return Math.min(width, word * 64 + Bits.lowest(bits));
    }

    /** How many tiles are set. */
    public int count() {
        int count = 0;
        for (long[] band : bands) {
            if (isAll(band, 0)) continue;
            for (long word : band) count += Long.bitCount(word);
        }
        return count;
    }

    /** Visits the tiles that are set, row by row from the bottom left. */
    public void forEach(Visitor visitor) {
        forEach(0, width, visitor);
    }

    /** The same for the columns from {@code x0} up to {@code x1}, each a multiple of 64 or the width. */
    public void forEach(int x0, int x1, Visitor visitor) {
        for (int i = 0; i < bands.length; i++) {
            if (isAll(bands[i], 0)) continue;
            for (int y = i * BAND; y < Math.min(height, (i + 1) * BAND); y++) forEachInRow(x0, x1, y, visitor);
        }
    }

    private void forEachInRow(int x0, int x1, int y, Visitor visitor) {
        long[] band = band(y);
        for (int x = x0, word = start(y) + (x0 >> 6); x < x1; x += 64, word++) {
            for (long bits = band[word]; bits != 0; bits &= bits - 1) visitor.visit(x + Bits.lowest(bits), y);
        }
    }

    /** Keeps only the tiles that are also set in a mask of the same size. */
    public Mask and(Mask other) {
        checkSize(other);
        for (int i = 0; i < bands.length; i++) and(bands[i], other.bands[i], 0);
        return this;
    }

    /** Clears the tiles that are set in a mask of the same size. */
    public Mask andNot(Mask other) {
        checkSize(other);
        for (int i = 0; i < bands.length; i++) and(bands[i], other.bands[i], -1L);
        return this;
    }

    /** Sets the tiles that are set in a mask of the same size. */
    public Mask or(Mask other) {
        checkSize(other);
        for (int i = 0; i < bands.length; i++) or(bands[i], other.bands[i]);
        return this;
    }

    /** Flips every tile. */
    public Mask invert() {
        for (long[] band : bands) {
            invert(band);
            clearPastEnds(band);
        }
        return this;
    }

    /** Sets every tile that lies so many steps or fewer to the left of, right of, below and above a set one. */
    public Mask spread(int left, int right, int down, int up) {
        long[] moved = new long[BAND * stride];
        for (long[] band : bands) {
            if ((left > 0 || right > 0) && !isAll(band, 0) && !isAll(band, -1L)) spreadAcross(band, left, right, moved);
        }
        for (int done = 0, step = 1; done < down; done += step) {
            step = nextStep(done, down, BAND);
            for (int i = 0; i < bands.length; i++) addRows(i, i + 1, step, moved);
        }
        for (int done = 0, step = 1; done < up; done += step) {
            step = nextStep(done, up, BAND);
            for (int i = bands.length - 1; i >= 0; i--) addRows(i, i - 1, -step, moved);
        }
        return this;
    }

    /** What has spread so far may take a step one longer than that, so the reach doubles each time. */
    private static int nextStep(int done, int wanted, int longest) {
        return Math.min(Math.min(done + 1, wanted - done), longest);
    }

    private void spreadAcross(long[] band, int left, int right, long[] moved) {
        for (int done = 0, step = 1; done < left; done += step) {
            step = nextStep(done, left, 63);
            spreadLeft(band, step, moved);
        }
        for (int done = 0, step = 1; done < right; done += step) {
            step = nextStep(done, right, 63);
            spreadRight(band, step, moved);
        }
    }

    /** Adds to a band the rows so far above it, which lie in it and in a neighbour. */
    private void addRows(int band, int neighbour, int rise, long[] moved) {
        boolean neighbourIsEmpty = neighbour < 0 || neighbour == bands.length || isAll(bands[neighbour], 0);
        if (isAll(bands[band], -1L) || (neighbourIsEmpty && isAll(bands[band], 0))) return;
        or(bands[band], rows(band * BAND + rise, moved));
    }

    /** Spreads the same distance every way. */
    public Mask spread(int steps) {
        return spread(steps, steps, steps, steps);
    }

    /** Sets every tile that shares a side with a set one. */
    public Mask spreadToSides() {
        long[] below = new long[stride];
        long[] above = new long[BAND * stride];
        for (int i = 0; i < bands.length; i++) {
            long[] band = bands[i];
            rows(i * BAND + 1, above);
            // Seas and the like leave most bands empty.
            if (isAll(band, 0) && isAll(above, 0) && isAll(below, 0)) continue;
            for (int start = 0; start < band.length; start += stride) {
                long left = 0;
                for (int column = 0, at = start; column < stride; column++, at++) {
                    long word = band[at];
                    long right = column + 1 < stride ? band[at + 1] : 0;
                    band[at] = word | word << 1 | left >>> 63 | word >>> 1 | right << 63 | below[column] | above[at];
                    below[column] = word;
                    left = word;
                }
            }
            clearPastEnds(band);
        }
        return this;
    }

    /** Fills an array with a band's worth of rows from any height on. Those outside the mask are empty. */
    private long[] rows(int from, long[] into) {
        if (from < 0 || from + BAND > height) Arrays.fill(into, 0);
        for (int y = Math.max(0, from), end = Math.min(height, from + BAND); y < end; ) {
            int rows = Math.min(end - y, BAND - y % BAND);
            System.arraycopy(band(y), start(y), into, (y - from) * stride, rows * stride);
            y += rows;
        }
        return into;
    }

    /** Many bands are uniform, and reading four words a step finds that out in a fraction of the time that any change takes. */
    private static boolean isAll(long[] words, long word) {
        int i = words.length;
        while ((i & 3) != 0) {
            if (words[--i] != word) return false;
        }
        for (; i > 0; i -= 4) {
            if (((words[i - 1] ^ word) | (words[i - 2] ^ word) | (words[i - 3] ^ word) | (words[i - 4] ^ word)) != 0)
                return false;
        }
        return true;
    }

    private static void invert(long[] band) {
        for (int i = 0; i < band.length; i++) band[i] = ~band[i];
    }

    private static void and(long[] band, long[] with, long flip) {
        if (isAll(band, 0) || isAll(with, ~flip)) return;
        for (int i = 0; i < band.length; i++) band[i] &= with[i] ^ flip;
    }

    private static void or(long[] band, long[] with) {
        if (isAll(with, 0)) return;
        for (int i = 0; i < band.length; i++) band[i] |= with[i];
    }

    /** The words next door are copied into line first, since the JIT makes vector code only of loops with one index. */
    private void spreadLeft(long[] band, int step, long[] next) {
        System.arraycopy(band, 1, next, 0, band.length - 1);
        for (int last = stride - 1; last < band.length; last += stride) next[last] = 0;
        for (int i = 0, back = 64 - step; i < band.length; i++) band[i] |= band[i] >>> step | next[i] << back;
    }

    private void spreadRight(long[] band, int step, long[] before) {
        System.arraycopy(band, 0, before, 1, band.length - 1);
        for (int first = 0; first < band.length; first += stride) before[first] = 0;
        for (int i = 0, back = 64 - step; i < band.length; i++) band[i] |= band[i] << step | before[i] >>> back;
        clearPastEnds(band);
    }

    private void clearPastEnds(long[] band) {
        for (int last = stride - 1; last < band.length; last += stride) band[last] &= -1L >>> -width;
    }

    private void checkSize(Mask other) {
        if (other.width != width || other.height != height)
            throw new IllegalArgumentException("masks of different sizes cannot be combined");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mask mask && width == mask.width && Arrays.deepEquals(bands, mask.bands);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(bands);
    }
}
