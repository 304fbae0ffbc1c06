package dev.worldsketch.pass;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A yes or no for each tile, 64 to a word. Outside it every tile reads as no, and writing there does nothing. The
 * methods that combine masks change this one and return it.
 */
public final class Mask {
    /** Is told of one tile. */
    public interface Visitor {
        void visit(int x, int y);
    }

    private final int width;
    private final int height;
    private final int stride;
    /**
     * The bits past the end of a row are always 0. An array for each row keeps a large mask, which is often short-lived,
     * off the garbage collector's slow path for huge objects.
     */
    private final long[][] rows;

    public Mask(int width, int height) {
        this(width, height, new long[height][(width + 63) / 64]);
    }

    private Mask(int width, int height, long[][] rows) {
        this.width = width;
        this.height = height;
        this.stride = (width + 63) / 64;
        this.rows = rows;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Mask copy() {
        long[][] copied = new long[height][];
        for (int y = 0; y < height; y++) copied[y] = rows[y].clone();
        return new Mask(width, height, copied);
    }

    public boolean get(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height && (rows[y][x >> 6] >>> x & 1) != 0;
    }

    public void set(int x, int y, boolean value) {
        if (x < 0 || x >= width || y < 0 || y >= height) return;
        if (value) rows[y][x >> 6] |= 1L << x;
        else rows[y][x >> 6] &= ~(1L << x);
    }

    /** Sets a row's tiles from {@code x0} up to, but not including, {@code x1}. */
    public void setRun(int x0, int x1, int y, boolean value) {
        int from = Math.max(0, x0);
        int to = Math.min(width, x1);
        if (y < 0 || y >= height || from >= to) return;
        for (int word = from >> 6, last = (to - 1) >> 6; word <= last; word++) {
            long bits = (word == from >> 6 ? -1L << from : -1L) & (word == last ? -1L >>> -to : -1L);
            if (value) rows[y][word] |= bits;
            else rows[y][word] &= ~bits;
        }
    }

    /** The 64 tiles from {@code x}, a multiple of 64, with the leftmost in the lowest bit. */
    public long word(int x, int y) {
        return rows[y][x >> 6];
    }

    public void setWord(int x, int y, long bits) {
        rows[y][x >> 6] = x + 64 > width ? bits & -1L >>> -width : bits;
    }

    /** The first x from {@code from} on where a row has this value, or the width if there is none. */
    public int next(int from, int y, boolean value) {
        if (from >= width) return width;
        long flip = value ? 0 : -1L;
        int word = from >> 6;
        long bits = (rows[y][word] ^ flip) & -1L << from;
        while (bits == 0) {
            if (++word == stride) return width;
            bits = rows[y][word] ^ flip;
        }
        return Math.min(width, word * 64 + Long.numberOfTrailingZeros(bits));
    }

    public int count() {
        int count = 0;
        for (long[] row : rows) {
            for (long word : row) count += Long.bitCount(word);
        }
        return count;
    }

    /** Visits the tiles that are set, row by row from the bottom left. */
    public void forEach(Visitor visitor) {
        forEach(0, width, visitor);
    }

    /** The same for the columns from {@code x0} up to {@code x1}, each a multiple of 64 or the width. */
    public void forEach(int x0, int x1, Visitor visitor) {
        for (int y = 0; y < height; y++) {
            long[] row = rows[y];
            for (int word = x0 >> 6; word < (x1 + 63) >> 6; word++) {
                for (long bits = row[word]; bits != 0; bits &= bits - 1) {
                    visitor.visit(word * 64 + Long.numberOfTrailingZeros(bits), y);
                }
            }
        }
    }

    public Mask and(Mask other) {
        for (int y = 0; y < height; y++) {
            long[] row = rows[y];
            long[] with = other.rows[y];
            for (int i = 0; i < row.length; i++) row[i] &= with[i];
        }
        return this;
    }

    public Mask andNot(Mask other) {
        for (int y = 0; y < height; y++) {
            long[] row = rows[y];
            long[] with = other.rows[y];
            for (int i = 0; i < row.length; i++) row[i] &= ~with[i];
        }
        return this;
    }

    public Mask or(Mask other) {
        for (int y = 0; y < height; y++) orRow(rows[y], other.rows[y]);
        return this;
    }

    public Mask invert() {
        for (long[] row : rows) {
            for (int i = 0; i < row.length; i++) row[i] = ~row[i];
            row[stride - 1] &= -1L >>> -width;
        }
        return this;
    }

    /** Sets every tile that lies so many steps or fewer to the left of, right of, below and above a set one. */
    public Mask spread(int left, int right, int down, int up) {
        // What has spread so far may take a stride one longer than that, so the reach doubles each time.
        for (int done = 0, step = 1; done < left; done += step) {
            step = Math.min(Math.min(done + 1, left - done), 63);
            for (long[] row : rows) spreadLeft(row, step);
        }
        for (int done = 0, step = 1; done < right; done += step) {
            step = Math.min(Math.min(done + 1, right - done), 63);
            for (long[] row : rows) spreadRight(row, step);
        }
        for (int done = 0, step = 1; done < down; done += step) {
            step = Math.min(done + 1, down - done);
            for (int y = step; y < height; y++) orRow(rows[y - step], rows[y]);
        }
        for (int done = 0, step = 1; done < up; done += step) {
            step = Math.min(done + 1, up - done);
            for (int y = height - 1; y >= step; y--) orRow(rows[y], rows[y - step]);
        }
        return this;
    }

    /** Spreads the same distance every way. */
    public Mask spread(int steps) {
        return spread(steps, steps, steps, steps);
    }

    /** Sets every tile that shares a side with a set one. */
    public Mask spreadToSides() {
        long[] below = new long[stride];
        long[] none = new long[stride];
        for (int y = 0; y < height; y++) {
            long[] row = rows[y];
            long[] above = y + 1 < height ? rows[y + 1] : none;
            long left = 0;
            for (int i = 0; i < row.length; i++) {
                long word = row[i];
                long right = i + 1 < row.length ? row[i + 1] : 0;
                row[i] = word | word << 1 | left >>> 63 | word >>> 1 | right << 63 | below[i] | above[i];
                below[i] = word;
                left = word;
            }
            row[stride - 1] &= -1L >>> -width;
        }
        return this;
    }

    private static void orRow(long[] row, long[] with) {
        for (int i = 0; i < row.length; i++) row[i] |= with[i];
    }

    private static void spreadLeft(long[] row, int step) {
        long carry = 0;
        for (int i = row.length - 1; i >= 0; i--) {
            long word = row[i];
            row[i] = word | word >>> step | carry;
            carry = word << -step;
        }
    }

    private void spreadRight(long[] row, int step) {
        long carry = 0;
        for (int i = 0; i < row.length; i++) {
            long word = row[i];
            row[i] = word | word << step | carry;
            carry = word >>> -step;
        }
        row[stride - 1] &= -1L >>> -width;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mask mask && width == mask.width && Arrays.deepEquals(rows, mask.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }
}
