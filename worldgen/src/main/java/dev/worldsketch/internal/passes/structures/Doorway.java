package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.pack.Prefab;
import java.util.ArrayList;
import java.util.List;

/**
 * A place where a corridor may leave a room. Its positions are those of the {@link Bore}, from the room's bottom left.
 *
 * @param dx with {@code dy}, the step that leads out
 * @param inner where the corridor starts
 * @param outer the first position that is a wall's thickness clear of the room
 * @param cost how much it spoils the room, in tiles of corridor
 */
record Doorway(int dx, int dy, Bore.At inner, Bore.At outer, int cost) {
    static Doorway of(int dx, int dy, Bore.At inner, int cost, Prefab room, Bore bore) {
        int x = dx == 0 ? inner.x() : dx > 0 ? room.width() + Bore.WALL : -Bore.WALL - bore.width();
        int y = dy == 0 ? inner.y() : dy > 0 ? room.height() + Bore.WALL : -Bore.WALL - bore.height();
        return new Doorway(dx, dy, inner, new Bore.At(x, y), cost);
    }

    boolean isSide() {
        return dx != 0;
    }

    boolean faces(Doorway other) {
        return dx == -other.dx && dy == -other.dy;
    }

    /** Whether the two are too close for both to be used. */
    boolean crowds(Doorway other, Bore bore) {
        return dx == other.dx
                && dy == other.dy
                && outer.distanceTo(other.outer) < Bore.WALL + (isSide() ? bore.height() : bore.width());
    }

    Doorway moved(int x, int y) {
        return new Doorway(dx, dy, inner.plus(x, y), outer.plus(x, y), cost);
    }

    /** Whether so many of these can be used together. Those of one side come in order along it. */
    static boolean offer(List<Doorway> doorways, int needed, Bore bore) {
        List<Doorway> used = new ArrayList<>();
        for (Doorway doorway : doorways) {
            if (used.size() == needed) break;
            boolean crowded = false;
            for (Doorway other : used) crowded |= other.crowds(doorway, bore);
            if (!crowded) used.add(doorway);
        }
        return used.size() == needed;
    }
}
