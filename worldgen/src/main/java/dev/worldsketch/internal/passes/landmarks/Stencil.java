package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.grid.Masks;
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

    /** A window on a mask of the world. */
    static Stencil cutFrom(Mask world, TileRect window) {
        Stencil cut = new Stencil(window);
        for (int y = Math.max(0, window.y()); y < Math.min(world.height(), window.top()); y++) {
            int right = Math.min(world.width(), window.right());
            for (int start = world.next(Math.max(0, window.x()), y, true); start < right; ) {
                int end = world.next(start, y, false);
                cut.setRun(start, end, y, true);
                start = world.next(end, y, true);
            }
        }
        return cut;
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
        other.forEachRun((x0, x1, y) -> setRun(x0, x1, y, true));
        return this;
    }

    Stencil remove(Stencil other) {
        other.forEachRun((x0, x1, y) -> setRun(x0, x1, y, false));
        return this;
    }

    Stencil retain(Stencil other) {
        mask.and(other.copyIn(bounds).mask);
        return this;
    }

    /** Tests the tiles row by row, from the bottom up. */
    Stencil retain(TileTest test) {
        forEach((x, y) -> {
            if (!test.at(x, y)) set(x, y, false);
        });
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
        TileRect[] tight = {Rects.NONE};
        forEachRun((x0, x1, y) -> tight[0] = Rects.union(tight[0], new TileRect(x0, y, x1 - x0, 1)));
        return tight[0];
    }
}
