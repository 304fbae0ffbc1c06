package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.world.TileRect;

/**
 * A run of open cells on a prefab's outline.
 *
 * @param cells one tile thick, in the layout's own tiles
 * @param dx with {@code dy}, the step that leads out
 */
record Opening(TileRect cells, int dx, int dy) {
    /** How far a porch reaches from a side door, beyond the body's width. */
    private static final int PORCH = 4;

    boolean isSide() {
        return dx != 0;
    }

    int length() {
        return isSide() ? cells.height() : cells.width();
    }

    boolean admits(Body body) {
        return length() >= (isSide() ? body.height() : body.width());
    }

    /** The tiles just outside it. */
    TileRect threshold() {
        return new TileRect(cells.x() + dx, cells.y() + dy, cells.width(), cells.height());
    }

    /**
     * The space to clear outside it, from which a passage can set out. Of a long opening it takes only a part, so that
     * a room which is open all along one side is not undermined.
     *
     * @param flooded how many of its cells, from the bottom, hold water; the porch has air above them
     */
    TileRect porch(Body body, int flooded) {
        if (isSide()) {
            int reach = body.width() + PORCH;
            int height = Math.max(flooded + body.height() + 1, Math.min(length(), body.height() + 3));
            return new TileRect(dx > 0 ? cells.right() : cells.x() - reach, cells.y(), reach, height);
        }
        int width = Math.min(length(), body.width() + 2) + 2 * body.width();
        int height = body.height() + 1;
        return new TileRect(
                cells.x() + (length() - width) / 2, dy > 0 ? cells.top() : cells.y() - height, width, height);
    }
}
