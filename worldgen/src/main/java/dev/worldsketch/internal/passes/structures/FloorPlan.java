package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The rooms and corridors of a dungeon so far, in the tiles of its site. A search goes back by keeping copies. */
final class FloorPlan {
    /** A room in its place. */
    record Room(RoomShape shape, TileRect box) {}

    /**
     * @param connection its place in the graph's list, or {@link #GATE}
     * @param path its corners, the last in the room that the connection leads to
     */
    record Corridor(int connection, List<Bore.At> path) {}

    static final int GATE = -1;

    final Map<Integer, Room> rooms = new TreeMap<>();
    final List<Corridor> corridors = new ArrayList<>();
    /** The positions at which a corridor keeps a wall between itself and all else. */
    final Mask free;

    private final Bore bore;
    private final Mask taken;
    /** By room, the doorways that are not used or crowded out. */
    private final Map<Integer, List<Doorway>> unused = new HashMap<>();

    FloorPlan(int width, int height, Bore bore) {
        this.bore = bore;
        taken = new Mask(width, height);
        free = new Mask(width, height);
        int walls = 2 * Bore.WALL;
        Masks.box(
                free, Bore.WALL, Bore.WALL, width - walls - bore.width() + 1, height - walls - bore.height() + 1, true);
    }

    FloorPlan(FloorPlan other) {
        bore = other.bore;
        taken = other.taken.copy();
        free = other.free.copy();
        rooms.putAll(other.rooms);
        corridors.addAll(other.corridors);
        unused.putAll(other.unused);
    }

    TileRect boxOf(int room) {
        return Objects.requireNonNull(rooms.get(room)).box;
    }

    /** Whether a room here would lie in the site, a wall away from all else. */
    boolean hasSpaceFor(TileRect box) {
        int x = box.x() - Bore.WALL;
        int y = box.y() - Bore.WALL;
        int right = box.right() + Bore.WALL;
        int top = box.top() + Bore.WALL;
        return x >= 0 && y >= 0 && right <= taken.width() && top <= taken.height() && isClear(x, y, right - x, top - y);
    }

    boolean isClear(int x, int y, int width, int height) {
        return Masks.count(taken, x, y, width, height) == 0;
    }

    void add(int room, RoomShape shape, TileRect box) {
        rooms.put(room, new Room(shape, box));
        List<Doorway> doorways = new ArrayList<>();
        for (Doorway doorway : shape.doorways) doorways.add(doorway.moved(box.x(), box.y()));
        unused.put(room, doorways);
        take(box);
    }

    void add(Corridor corridor) {
        corridors.add(corridor);
        bore.sweep(corridor.path).forEach(this::take);
    }

    void use(int room, Doorway used) {
        List<Doorway> left = new ArrayList<>(unused.getOrDefault(room, List.of()));
        left.removeIf(doorway -> doorway.crowds(used, bore));
        unused.put(room, left);
    }

    /** A room's unused doorways that have space for a corridor outside them. */
    List<Doorway> exitsOf(int room) {
        List<Doorway> exits = new ArrayList<>(unused.getOrDefault(room, List.of()));
        exits.removeIf(doorway -> !free.get(doorway.outer().x(), doorway.outer().y()));
        return exits;
    }

    private void take(TileRect box) {
        Masks.box(taken, box.x(), box.y(), box.width(), box.height(), true);
        int x = box.x() - Bore.WALL - bore.width() + 1;
        int y = box.y() - Bore.WALL - bore.height() + 1;
        Masks.box(free, x, y, box.right() + Bore.WALL - x, box.top() + Bore.WALL - y, false);
    }
}
