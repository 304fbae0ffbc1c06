package dev.worldsketch.internal.pack;

import dev.worldsketch.data.CustomProperties;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rooms of a dungeon and how they connect. Rooms and connections are known by their places in these lists.
 *
 * @param entrance the room that the gate leads into
 */
public record RoomGraph(List<Room> rooms, List<Connection> connections, int entrance) {
    /**
     * A vertex of the graph.
     *
     * @param templates the ways it may look, of which each dungeon gets one
     * @param keys the locks whose keys lie here
     * @param objects the types of further objects that stand on its floor
     */
    public record Room(
            String name,
            String role,
            List<Template> templates,
            List<String> keys,
            List<String> objects,
            CustomProperties properties) {}

    /**
     * An edge, which becomes a corridor.
     *
     * @param lock the name of the lock on its door, or empty if it has no door
     * @param shortcut whether it leads back: its key then lies in the room {@code from}
     */
    public record Connection(int from, int to, String lock, boolean shortcut) {
        public boolean touches(int room) {
            return from == room || to == room;
        }

        public int other(int room) {
            return from == room ? to : from;
        }
    }

    /** Prefabs, or modules and the sizes in tiles to solve them at. */
    public record Template(String name, double weight, Range width, Range height, Blueprint.Design design) {}

    /** The connections of a room. */
    public int[] connectionsOf(int room) {
        return IntStream.range(0, connections.size())
                .filter(each -> connections.get(each).touches(room))
                .toArray();
    }

    /** For each room, the fewest of the usable connections that lead to it from the entrance, or -1. */
    public int[] distances(IntPredicate usable) {
        int[] distances = new int[rooms.size()];
        Arrays.fill(distances, -1);
        distances[entrance] = 0;
        Deque<Integer> waiting = new ArrayDeque<>(List.of(entrance));
        while (!waiting.isEmpty()) {
            int room = waiting.remove();
            for (int each : connectionsOf(room)) {
                int next = connections.get(each).other(room);
                if (distances[next] >= 0 || !usable.test(each)) continue;
                distances[next] = distances[room] + 1;
                waiting.add(next);
            }
        }
        return distances;
    }

    /** The rooms that a player gets to who picks up every key on the way, but never opens one lock (or empty). */
    public BitSet explored(String keptShut) {
        Set<String> held = new HashSet<>(Set.of(""));
        BitSet reached = new BitSet();
        for (int before = -1; before != reached.cardinality(); ) {
            before = reached.cardinality();
            int[] distances = distances(each -> held.contains(connections.get(each).lock));
            IntStream.range(0, rooms.size())
                    .filter(room -> distances[room] >= 0)
                    .forEach(reached::set);
            reached.stream()
                    .mapToObj(rooms::get)
                    .flatMap(room -> room.keys.stream())
                    .filter(lock -> !lock.equals(keptShut))
                    .forEach(held::add);
        }
        return reached;
    }
}
