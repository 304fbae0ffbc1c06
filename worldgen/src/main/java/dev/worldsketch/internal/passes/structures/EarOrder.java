package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.pack.RoomGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order in which a graph's rooms are placed: an ear decomposition, like the chains of Edgar (Nepožitek and Gemrot). The
 * shortest loops come first, while there is still space to close them, and dead ends come last.
 */
final class EarOrder {
    /**
     * @param connection the one that leads to the room from one placed earlier
     * @param target the room at which its ear ends, or -1 if it is on no ear
     * @param between how many rooms are still to be placed between it and the target
     */
    record Step(int room, int connection, int target, int between) {}

    /** A path through rooms that are not placed yet. */
    private record Trail(int room, int connection, @Nullable Trail before, int length) {}

    private final RoomGraph graph;
    private final int[][] connections;
    private final BitSet placed = new BitSet();
    private final List<Step> steps = new ArrayList<>();

    private EarOrder(RoomGraph graph) {
        this.graph = graph;
        connections = new int[graph.rooms().size()][];
        Arrays.setAll(connections, graph::connectionsOf);
        placed.set(graph.entrance());
    }

    /** A step for each room but the entrance. */
    static List<Step> of(RoomGraph graph) {
        EarOrder order = new EarOrder(graph);
        while (order.placed.cardinality() < graph.rooms().size()) order.extend();
        return order.steps;
    }

    /** Adds the shortest ear, or else the first room of the largest branch. */
    private void extend() {
        List<Step> best = List.of();
        int least = Integer.MAX_VALUE;
        for (int from : placed.stream().toArray()) {
            for (int connection : connections[from]) {
                int first = graph.connections().get(connection).other(from);
                if (placed.get(first)) continue;
                BitSet seen = new BitSet();
                List<Step> ear = ear(new Trail(first, connection, null, 1), seen);
                int rank = ear.isEmpty() ? 2 * connections.length - seen.cardinality() : ear.size();
                if (rank >= least) continue;
                least = rank;
                best = ear.isEmpty() ? List.of(new Step(first, connection, -1, 0)) : ear;
            }
        }
        best.forEach(step -> placed.set(step.room));
        steps.addAll(best);
    }

    /** By breadth-first search; empty if no other connection leads back to a placed room. */
    private List<Step> ear(Trail start, BitSet seen) {
        Deque<Trail> waiting = new ArrayDeque<>(List.of(start));
        seen.set(start.room);
        while (!waiting.isEmpty()) {
            Trail end = waiting.remove();
            for (int connection : connections[end.room]) {
                int next = graph.connections().get(connection).other(end.room);
                if (connection == end.connection || seen.get(next)) continue;
                if (placed.get(next)) return stepsOf(end, next);
                seen.set(next);
                waiting.add(new Trail(next, connection, end, end.length + 1));
            }
        }
        return List.of();
    }

    private static List<Step> stepsOf(Trail end, int target) {
        List<Step> ear = new ArrayList<>();
        for (Trail at = end; at != null; at = at.before)
            ear.add(0, new Step(at.room, at.connection, target, end.length - at.length));
        return ear;
    }
}
