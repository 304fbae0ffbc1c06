package dev.worldsketch.painter;

/** A silhouette. It carries on past the tile's joined sides, so that no edge is drawn along them. */
@FunctionalInterface
interface Shape {
    boolean covers(int x, int y);

    /** Whether the open air is at most this many steps away in one direction. */
    default boolean opens(int x, int y, int dx, int dy, int steps) {
        for (int i = 1; i <= steps; i++) {
            if (!covers(x + dx * i, y + dy * i)) {
                return true;
            }
        }
        return false;
    }

    default boolean isEdge(int x, int y) {
        return !(covers(x - 1, y) && covers(x + 1, y) && covers(x, y - 1) && covers(x, y + 1));
    }
}
