package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.Arrays;

/**
 * A set of tiles anywhere on the plane, a bit for each. Tiles outside its bounds cannot be set.
 *
 * <p>A shape is only a few words wide but many rows high. So unlike a {@link Mask} it is stored in upright strips of 64
 * tiles, which gives each set operation a few long loops in place of many short ones.
 */
final class Stencil {
    interface TileTest {
        boolean at(int x, int y);
    }

    /** The tiles of a row from {@code x0} up to {@code x1}. */
    interface RunVisitor {
        void visit(int x0, int x1, int y);
    }

    final TileRect bounds;
    private final int left;
    private final int bottom;
    private final int width;
    private final int height;
    private final int strips;
    /** Indexed by {@code strip * height + row}. Bits past the width are 0. */
    private final long[] words;

    Stencil(TileRect bounds) {
        this(bounds, new long[((bounds.width() + 63) >> 6) * bounds.height()]);
    }

    private Stencil(TileRect bounds, long[] words) {
        this.bounds = bounds;
        this.words = words;
        left = bounds.x();
        bottom = bounds.y();
        width = bounds.width();
        height = bounds.height();
        strips = (width + 63) >> 6;
    }

    static Stencil full(TileRect bounds) {
        return new Stencil(bounds).invert();
    }

    /** A copy of a window that lies within a mask of the world. */
    static Stencil cutFrom(Mask world, TileRect window) {
        Stencil cut = new Stencil(window);
        for (int strip = 0, at = 0; strip < cut.strips; strip++) {
            int x = cut.left + strip * Long.SIZE;
            int next = (x | 63) + 1;
            boolean straddles = (x & 63) != 0 && next < window.right();
            for (int y = cut.bottom, top = window.top(); y < top; y++)
                cut.words[at++] = world.word(x, y) >>> x | (straddles ? world.word(next, y) << -x : 0);
        }
        return cut.trimmed();
    }

    /** Gives its tiles a value in a mask of the world. They must all lie within it. */
    void writeTo(Mask world, boolean value) {
        for (int strip = 0, at = 0; strip < strips; strip++) {
            int x = left + strip * Long.SIZE;
            for (int y = bottom; y < bottom + height; y++) {
                long word = words[at++];
                if (word == 0) continue;
                write(world, x & -Long.SIZE, y, word << x, value);
                write(world, (x | 63) + 1, y, word >>> 1 >>> ~x, value);
            }
        }
    }

    private static void write(Mask world, int x, int y, long bits, boolean value) {
        if (bits != 0) world.setWord(x, y, value ? world.word(x, y) | bits : world.word(x, y) & ~bits);
    }

    /** A mask of the size of its bounds. */
    Mask toMask() {
        Mask mask = new Mask(width, height);
        moved(-left, -bottom).writeTo(mask, true);
        return mask;
    }

    boolean get(int x, int y) {
        int column = x - left;
        int row = y - bottom;
        return (column | row) >= 0
                && column < width
                && row < height
                && (words[(column >> 6) * height + row] >>> column & 1) != 0;
    }

    void setRun(int x0, int x1, int y, boolean value) {
        int from = Math.max(0, x0 - left);
        int to = Math.min(width, x1 - left);
        int row = y - bottom;
        if (row < 0 || row >= height || from >= to) return;
        long fill = value ? -1L : 0;
        long bits = -1L << from;
        int last = ((to - 1) >> 6) * height + row;
        for (int at = (from >> 6) * height + row; at != last; at += height, bits = -1L)
            words[at] ^= (words[at] ^ fill) & bits;
        words[last] ^= (words[last] ^ fill) & bits & -1L >>> -to;
    }

    /** Inverts one of its rows from a column on. */
    void flipFrom(int x, int y) {
        int column = Math.max(0, x - left);
        if (column >= width) return;
        long bits = -1L << column;
        int last = (strips - 1) * height + y - bottom;
        for (int at = (column >> 6) * height + y - bottom; at != last; at += height, bits = -1L) words[at] ^= bits;
        words[last] ^= bits & -1L >>> -width;
    }

    /** From the bottom row up. The visitor may clear the run that it is given. */
    void forEachRun(RunVisitor visitor) {
        for (int row = 0; row < height; row++) {
            int start = 0;
            long before = 0;
            for (int at = row, x = left; at < words.length; at += height, x += Long.SIZE) {
                long word = words[at];
                // A tile that differs from the one before it starts or ends a run.
                for (long edges = word ^ (word << 1 | before); edges != 0; edges &= edges - 1) {
                    if ((word & edges & -edges) != 0) start = x + Bits.lowest(edges);
                    else visitor.visit(start, x + Bits.lowest(edges), bottom + row);
                }
                before = word >>> 63;
            }
            if (before != 0) visitor.visit(start, left + width, bottom + row);
        }
    }

    /** From the bottom row up. */
    void forEach(Mask.Visitor visitor) {
        forEachRun((x0, x1, y) -> {
            for (int x = x0; x < x1; x++) visitor.visit(x, y);
        });
    }

    /** Sets its tiles in a layer of the world. They must all lie within it. */
    void fill(short[] layer, int worldWidth, short tile) {
        forEachRun((x0, x1, y) -> Arrays.fill(layer, y * worldWidth + x0, y * worldWidth + x1, tile));
    }

    boolean isEmpty() {
        for (long word : words) {
            if (word != 0) return false;
        }
        return true;
    }

    Stencil add(Stencil other) {
        return combine(other, true);
    }

    Stencil remove(Stencil other) {
        return combine(other, false);
    }

    /** Gives the other's tiles a value here. Each of these strips overlaps one or two of the other's. */
    private Stencil combine(Stencil other, boolean value) {
        int y = Math.max(bottom, other.bottom);
        int rows = Math.min(bottom + height, other.bottom + other.height) - y;
        int from = Math.max(0, other.left - left);
        int to = Math.min(width, other.left + other.width - left);
        if (rows <= 0 || from >= to) return this;
        int shift = (left - other.left) & 63;
        for (int strip = from >> 6; strip <= (to - 1) >> 6; strip++) {
            int theirs = (left - other.left + strip * Long.SIZE) >> 6;
            int at = strip * height + y - bottom;
            int source = theirs * other.height + y - other.bottom;
            long inside = strip == strips - 1 ? -1L >>> -width : -1L;
            long low = theirs >= 0 ? inside & -1L >>> shift : 0;
            long high = theirs + 1 < other.strips ? inside & ~(-1L >>> shift) : 0;
            if (low != 0) blend(at, rows, other.words, source, shift, low, value);
            if (high != 0) blend(at, rows, other.words, source + other.height, shift, high, value);
        }
        return this;
    }

    private void blend(int at, int rows, long[] theirs, int source, int shift, long taken, boolean value) {
        long[] own = words;
        if (value) {
            for (int i = 0; i < rows; i++) {
                long word = theirs[source + i];
                own[at + i] |= (word >>> shift | word << -shift) & taken;
            }
        } else {
            for (int i = 0; i < rows; i++) {
                long word = theirs[source + i];
                own[at + i] &= ~((word >>> shift | word << -shift) & taken);
            }
        }
    }

    Stencil retain(Stencil other) {
        long[] kept = other.bounds.equals(bounds) ? other.words : other.copyIn(bounds).words;
        for (int at = 0; at < kept.length; at++) words[at] &= kept[at];
        return this;
    }

    /** Tests the tiles in no set order. */
    Stencil retain(TileTest test) {
        for (int strip = 0, at = 0; strip < strips; strip++) {
            int x = left + strip * Long.SIZE;
            for (int y = bottom; y < bottom + height; y++, at++) {
                long kept = 0;
                for (long bits = words[at]; bits != 0; bits &= bits - 1) {
                    if (test.at(x + Bits.lowest(bits), y)) kept |= bits & -bits;
                }
                words[at] = kept;
            }
        }
        return this;
    }

    /** Keeps the tiles of a pattern that is one word wide and repeats. Its number of rows is a power of two. */
    Stencil retainPattern(long[] pattern, int offset) {
        for (int at = 0; at < words.length; at++) words[at] &= pattern[(at + offset) & (pattern.length - 1)];
        return this;
    }

    private Stencil invert() {
        for (int at = 0; at < words.length; at++) words[at] = ~words[at];
        return trimmed();
    }

    private Stencil trimmed() {
        for (int at = Math.max(0, strips - 1) * height; at < words.length; at++) words[at] &= -1L >>> -width;
        return this;
    }

    Stencil copy() {
        return new Stencil(bounds, words.clone());
    }

    Stencil copyIn(TileRect other) {
        return other.equals(bounds) ? copy() : new Stencil(other).add(this);
    }

    /** A view that shares this one's tiles. */
    Stencil moved(int dx, int dy) {
        return new Stencil(Rects.moved(bounds, dx, dy), words);
    }

    /** A copy dilated by an octagon, which is near enough to a disc, or eroded by one if the radius is negative. */
    Stencil grown(int radius) {
        if (radius >= 0) return copyIn(Rects.grown(bounds, radius)).spread(radius, radius * 2 / 5);
        return copyIn(Rects.grown(bounds, 1))
                .invert()
                .spread(-radius, -radius * 2 / 5)
                .invert();
    }

    /**
     * Spreads a tile at a time, to the diagonal neighbours too in so many of the steps. The top row of a strip leaks
     * into the bottom row of the next, so both must be empty until the last step, or else full.
     */
    private Stencil spread(int steps, int diagonalSteps) {
        long[] own = words;
        long[] wide = new long[own.length];
        int last = own.length - 1;
        for (int step = 0; step < steps && last > 0; step++) {
            for (int at = 0; at <= last; at++) wide[at] = own[at] | own[at] << 1 | own[at] >>> 1;
            for (int at = height, before = 0; at <= last; at++, before++) {
                wide[at] |= own[before] >>> 63;
                wide[before] |= own[at] << 63;
            }
            long[] upright = step < diagonalSteps ? wide : own;
            long below = 0;
            for (int at = 0; at < last; at++) {
                long here = upright[at];
                own[at] = below | wide[at] | upright[at + 1];
                below = here;
            }
            own[last] = below | wide[last];
        }
        return trimmed();
    }

    /** The smallest rectangle that holds all the tiles. */
    TileRect tightBounds() {
        int x0 = width;
        int y0 = height;
        int x1 = 0;
        int y1 = 0;
        for (int strip = 0, at = 0; strip < strips; strip++) {
            long columns = 0;
            for (int row = 0; row < height; row++, at++) {
                if (words[at] == 0) continue;
                columns |= words[at];
                if (row < y0) y0 = row;
                if (row >= y1) y1 = row + 1;
            }
            if (columns == 0) continue;
            x0 = Math.min(x0, strip * Long.SIZE + Bits.lowest(columns));
            x1 = (strip + 1) * Long.SIZE - Long.numberOfLeadingZeros(columns);
        }
        return Rects.between(left + x0, bottom + y0, left + x1, bottom + y1);
    }

    /** A copy with no empty margin. */
    Stencil cropped() {
        return copyIn(tightBounds());
    }
}
