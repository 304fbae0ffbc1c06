package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;

/** A set of tiles anywhere on the plane, as a mask with an offset. Tiles outside its bounds cannot be set. */
final class Stencil {
    interface TileTest {
        boolean at(int x, int y);
    }

    /** The tiles of a row from {@code x0} up to {@code x1}. */
    interface RunVisitor {
        void visit(int x0, int x1, int y);
    }

    final TileRect bounds;
    final Mask mask;

    Stencil(TileRect bounds) {
        this(bounds, new Mask(Math.max(1, bounds.width()), Math.max(1, bounds.height())));
    }

    Stencil(TileRect bounds, Mask mask) {
        this.bounds = bounds;
        this.mask = mask;
    }

    /** A view of a mask of the world. */
    static Stencil of(Mask world) {
        return new Stencil(new TileRect(0, 0, world.width(), world.height()), world);
    }

    /** A copy of a window on a mask of the world. */
    static Stencil cutFrom(Mask world, TileRect window) {
        return new Stencil(window).add(of(world));
    }

    static Stencil full(TileRect bounds) {
        Stencil full = new Stencil(bounds);
        if (!bounds.isEmpty()) full.mask.invert();
        return full;
    }

    boolean get(int x, int y) {
        return mask.get(x - bounds.x(), y - bounds.y());
    }

    void set(int x, int y, boolean value) {
        mask.set(x - bounds.x(), y - bounds.y(), value);
    }

    void setRun(int x0, int x1, int y, boolean value) {
        mask.setRun(x0 - bounds.x(), x1 - bounds.x(), y - bounds.y(), value);
    }

    /** From the bottom row up. The visitor may clear the run that it is given. */
    void forEachRun(RunVisitor visitor) {
        for (int y = 0; y < mask.height(); y++) {
            for (int start = mask.next(0, y, true); start < mask.width(); ) {
                int end = mask.next(start, y, false);
                visitor.visit(bounds.x() + start, bounds.x() + end, bounds.y() + y);
                start = mask.next(end, y, true);
            }
        }
    }

    void forEach(Mask.Visitor visitor) {
        mask.forEach((x, y) -> visitor.visit(bounds.x() + x, bounds.y() + y));
    }

    Stencil add(Stencil other) {
        return combine(other, true);
    }

    Stencil remove(Stencil other) {
        return combine(other, false);
    }

    /** Gives the other's tiles a value here, 64 at a time. */
    private Stencil combine(Stencil other, boolean value) {
        TileRect shared = bounds.intersection(other.bounds);
        if (shared.isEmpty()) return this;
        int first = (shared.x() - bounds.x()) & -Long.SIZE;
        int end = shared.right() - bounds.x();
        int shift = bounds.x() - other.bounds.x();
        for (int y = shared.y(); y < shared.top(); y++) {
            int row = y - bounds.y();
            for (int x = first; x < end; x += Long.SIZE) {
                long theirs = other.wordFrom(x + shift, y - other.bounds.y());
                if (theirs != 0) mask.setWord(x, row, value ? mask.word(x, row) | theirs : mask.word(x, row) & ~theirs);
            }
        }
        return this;
    }

    /** The 64 tiles of a row of the mask from any column on, even one outside it. */
    private long wordFrom(int x, int row) {
        int start = x & -Long.SIZE;
        long low = start >= 0 && start < mask.width() ? mask.word(start, row) >>> x : 0;
        int next = start + Long.SIZE;
        return x != start && next >= 0 && next < mask.width() ? low | mask.word(next, row) << -x : low;
    }

    Stencil retain(Stencil other) {
        mask.and(other.bounds.equals(bounds) ? other.mask : other.copyIn(bounds).mask);
        return this;
    }

    /** Tests the tiles row by row, from the bottom up. */
    Stencil retain(TileTest test) {
        for (int y = 0; y < mask.height(); y++) {
            for (int x = 0; x < mask.width(); x += Long.SIZE) {
                long kept = mask.word(x, y);
                for (long bits = kept; bits != 0; bits &= bits - 1) {
                    if (!test.at(bounds.x() + x + Bits.lowest(bits), bounds.y() + y)) kept &= ~(bits & -bits);
                }
                mask.setWord(x, y, kept);
            }
        }
        return this;
    }

    Stencil copy() {
        return new Stencil(bounds, mask.copy());
    }

    Stencil copyIn(TileRect other) {
        return other.equals(bounds) ? copy() : new Stencil(other).add(this);
    }

    /** A view that shares this one's tiles. */
    Stencil moved(int dx, int dy) {
        return new Stencil(Rects.moved(bounds, dx, dy), mask);
    }

    /** A dilated copy, or an eroded one if the radius is negative. */
    Stencil grown(int radius) {
        if (radius >= 0) {
            TileRect wider = Rects.grown(bounds, radius);
            return new Stencil(wider, Masks.grown(copyIn(wider).mask, radius));
        }
        TileRect framed = Rects.grown(bounds, 1);
        return new Stencil(
                framed, Masks.grown(copyIn(framed).mask.invert(), -radius).invert());
    }

    /** The smallest rectangle that holds all the tiles. */
    TileRect tightBounds() {
        int[] edges = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};
        forEachRun((x0, x1, y) -> {
            edges[0] = Math.min(edges[0], x0);
            edges[1] = Math.min(edges[1], y);
            edges[2] = Math.max(edges[2], x1);
            edges[3] = y + 1;
        });
        return Rects.between(edges[0], edges[1], edges[2], edges[3]);
    }
}
