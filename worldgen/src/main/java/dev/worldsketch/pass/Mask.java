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
    /** The bits past the end of a row are always 0. */
    private final long[] words;

    public Mask(int width, int height) {
        this(width, height, new long[(width + 63) / 64 * height]);
    }

    private Mask(int width, int height, long[] words) {
        this.width = width;
        this.height = height;
        this.stride = (width + 63) / 64;
        this.words = words;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Mask copy() {
        return new Mask(width, height, words.clone());
    }

    public boolean get(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height && (words[y * stride + (x >> 6)] >>> x & 1) != 0;
    }

    public void set(int x, int y, boolean value) {
        if (x < 0 || x >= width || y < 0 || y >= height) return;
        int index = y * stride + (x >> 6);
        words[index] = value ? words[index] | 1L << x : words[index] & ~(1L << x);
    }

    /** Sets a row's tiles from {@code x0} up to, but not including, {@code x1}. */
    public void setRun(int x0, int x1, int y, boolean value) {
        int from = Math.max(0, x0);
        int to = Math.min(width, x1);
        if (y < 0 || y >= height || from >= to) return;
        for (int word = from >> 6, last = (to - 1) >> 6; word <= last; word++) {
            long bits = (word == from >> 6 ? -1L << from : -1L) & (word == last ? -1L >>> -to : -1L);
            int index = y * stride + word;
            words[index] = value ? words[index] | bits : words[index] & ~bits;
        }
    }

    /** The 64 tiles from {@code x}, a multiple of 64, with the leftmost in the lowest bit. */
    public long word(int x, int y) {
        return words[y * stride + (x >> 6)];
    }

    public void setWord(int x, int y, long bits) {
        words[y * stride + (x >> 6)] = x + 64 > width ? bits & -1L >>> -width : bits;
    }

    /** The first x from {@code from} on where a row has this value, or the width if there is none. */
    public int next(int from, int y, boolean value) {
        if (from >= width) return width;
        long flip = value ? 0 : -1L;
        int word = from >> 6;
        long bits = (words[y * stride + word] ^ flip) & -1L << from;
        while (bits == 0) {
            if (++word == stride) return width;
            bits = words[y * stride + word] ^ flip;
        }
        return Math.min(width, word * 64 + Long.numberOfTrailingZeros(bits));
    }

    public int count() {
        int count = 0;
        for (long word : words) count += Long.bitCount(word);
        return count;
    }

    /** Visits the tiles that are set, row by row from the bottom left. */
    public void forEach(Visitor visitor) {
        for (int y = 0; y < height; y++) {
            for (int word = 0; word < stride; word++) {
                for (long bits = words[y * stride + word]; bits != 0; bits &= bits - 1) {
                    visitor.visit(word * 64 + Long.numberOfTrailingZeros(bits), y);
                }
            }
        }
    }

    public Mask and(Mask other) {
        for (int i = 0; i < words.length; i++) words[i] &= other.words[i];
        return this;
    }

    public Mask andNot(Mask other) {
        for (int i = 0; i < words.length; i++) words[i] &= ~other.words[i];
        return this;
    }

    public Mask or(Mask other) {
        for (int i = 0; i < words.length; i++) words[i] |= other.words[i];
        return this;
    }

    public Mask invert() {
        for (int i = 0; i < words.length; i++) words[i] = ~words[i];
        return trimRows();
    }

    /** Sets every tile that lies so many steps or fewer to the left of, right of, below and above a set one. */
    public Mask spread(int left, int right, int down, int up) {
        for (int step = 0; step < left; step++) spreadLeft();
        for (int step = 0; step < right; step++) spreadRight();
        for (int step = 0; step < down; step++) {
            for (int i = stride; i < words.length; i++) words[i - stride] |= words[i];
        }
        for (int step = 0; step < up; step++) {
            for (int i = words.length - 1; i >= stride; i--) words[i] |= words[i - stride];
        }
        return this;
    }

    /** Spreads the same distance every way. */
    public Mask spread(int steps) {
        return spread(steps, steps, steps, steps);
    }

    private void spreadLeft() {
        for (int row = 0; row < words.length; row += stride) {
            for (int i = row; i < row + stride - 1; i++) words[i] |= words[i] >>> 1 | words[i + 1] << 63;
            words[row + stride - 1] |= words[row + stride - 1] >>> 1;
        }
    }

    private void spreadRight() {
        for (int row = 0; row < words.length; row += stride) {
            for (int i = row + stride - 1; i > row; i--) words[i] |= words[i] << 1 | words[i - 1] >>> 63;
            words[row] |= words[row] << 1;
        }
        trimRows();
    }

    private Mask trimRows() {
        for (int i = stride - 1; i < words.length; i += stride) words[i] &= -1L >>> -width;
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mask mask && width == mask.width && Arrays.equals(words, mask.words);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(words);
    }
}
