package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.math.Planarity;
import dev.worldsketch.internal.pack.RoomGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Refuses a graph of rooms that no layout could realise, or that could not be played as its author meant. */
final class GraphRules {
    private final RoomGraph graph;
    private final Json structure;
    private final List<Json> rooms;
    private final List<Json> connections;

    private GraphRules(RoomGraph graph, Json structure) {
        this.graph = graph;
        this.structure = structure;
        rooms = structure.get("rooms").members();
        connections = structure.list("connections");
    }

    static void check(RoomGraph graph, Json structure) {
        GraphRules rules = new GraphRules(graph, structure);
        rules.checkKeys();
        rules.checkJoined();
        rules.checkOrder();
        rules.checkBypasses();
        rules.checkCrossings();
    }

    private String name(int room) {
        return "'" + graph.rooms().get(room).name() + "'";
    }

    private void checkKeys() {
        List<String> locks =
                graph.connections().stream().map(RoomGraph.Connection::lock).toList();
        Set<String> keys = new HashSet<>();
        for (int room = 0; room < rooms.size(); room++) {
            for (String key : graph.rooms().get(room).keys()) {
                if (!locks.contains(key))
                    throw rooms.get(room)
                            .error("the key '" + key + "' in " + name(room) + " opens nothing; give a connection"
                                    + " \"lock\": \"" + key + "\"");
                if (!keys.add(key)) throw rooms.get(room).error("there are two keys to the lock '" + key + "'");
            }
        }
        for (int each = 0; each < locks.size(); each++) {
            String lock = locks.get(each);
            if (lock.isEmpty()) continue;
            if (locks.indexOf(lock) < each)
                throw connections
                        .get(each)
                        .error("two connections have the lock '" + lock + "', but a key opens one door; give each"
                                + " its own lock and key");
            if (!keys.contains(lock))
                throw connections
                        .get(each)
                        .error("the lock '" + lock + "' has no key; give a room \"key\": \"" + lock + "\"");
        }
    }

    private void checkJoined() {
        int[] distances = graph.distances(each -> !graph.connections().get(each).shortcut());
        for (int room = 0; room < distances.length; room++) {
            if (distances[room] < 0)
                throw rooms.get(room)
                        .error("the room " + name(room) + " is not connected to the entrance " + name(graph.entrance())
                                + (graph.distances(each -> true)[room] < 0 ? "" : ", except by a short cut"));
        }
    }

    private void checkOrder() {
        BitSet reached = graph.explored("");
        for (int each = 0; each < connections.size(); each++) {
            RoomGraph.Connection door = graph.connections().get(each);
            if (door.shortcut() || reached.get(door.from()) == reached.get(door.to())) continue;
            int holder = IntStream.range(0, rooms.size())
                    .filter(room -> graph.rooms().get(room).keys().contains(door.lock()))
                    .findFirst()
                    .orElseThrow();
            throw connections
                    .get(each)
                    .error("the key to the lock '" + door.lock() + "' lies in " + name(holder)
                            + ", which cannot be reached before that lock is opened");
        }
    }

    private void checkBypasses() {
        for (int each = 0; each < connections.size(); each++) {
            RoomGraph.Connection door = graph.connections().get(each);
            if (door.lock().isEmpty() || door.shortcut()) continue;
            BitSet reached = graph.explored(door.lock());
            if (reached.get(door.from()) && reached.get(door.to()))
                throw connections
                        .get(each)
                        .error("the lock '" + door.lock() + "' can be bypassed: both " + name(door.from()) + " and "
                                + name(door.to()) + " can be reached without its key. Make the other way a"
                                + " \"shortcut\" that leads 'from' the locked side");
        }
    }

    /** Names only the rooms at fault, by leaving out every connection without which the rest still cross. */
    private void checkCrossings() {
        List<int[]> edges = graph.connections().stream()
                .map(connection -> new int[] {connection.from(), connection.to()})
                .collect(Collectors.toCollection(ArrayList::new));
        if (Planarity.isPlanar(rooms.size(), edges)) return;
        for (int each = edges.size() - 1; each >= 0; each--) {
            int[] edge = edges.remove(each);
            if (Planarity.isPlanar(rooms.size(), edges)) edges.add(each, edge);
        }
        throw structure
                .get("connections")
                .error("'" + structure.name() + "' cannot be laid out: its graph is not planar, so two corridors would"
                        + " have to cross. Remove one of "
                        + edges.stream()
                                .map(edge -> name(edge[0]) + " to " + name(edge[1]))
                                .collect(Collectors.joining(", ")));
    }
}
