package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.world.TileRect;

/** Arithmetic on bounding boxes. An empty one stays empty. */
final class Rects {
    static final TileRect NONE = new TileRect(0, 0, 0, 0);

    private Rects() {}

    static TileRect between(int left, int bottom, int right, int top) {
        return right <= left || top <= bottom ? NONE : new TileRect(left, bottom, right - left, top - bottom);
    }

    static TileRect grown(TileRect box, int tiles) {
        return box.isEmpty() ? NONE : between(box.x() - tiles, box.y() - tiles, box.right() + tiles, box.top() + tiles);
    }

    static TileRect moved(TileRect box, int dx, int dy) {
        return new TileRect(box.x() + dx, box.y() + dy, box.width(), box.height());
    }

    static TileRect union(TileRect one, TileRect other) {
        if (one.isEmpty() || other.isEmpty()) return one.isEmpty() ? other : one;
        return between(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.max(one.right(), other.right()),
                Math.max(one.top(), other.top()));
    }

    static TileRect above(TileRect box, int level) {
        return between(box.x(), Math.max(box.y(), level), box.right(), box.top());
    }

    static TileRect below(TileRect box, int level) {
        return between(box.x(), box.y(), box.right(), Math.min(box.top(), level));
    }

    static long area(TileRect box) {
        return (long) box.width() * box.height();
    }
}
