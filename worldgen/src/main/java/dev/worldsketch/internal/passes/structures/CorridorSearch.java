package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.pass.Mask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Finds a corridor between two doorways by weighted A*. It is made of level runs, stairs and shafts, with few changes between them. */
final class CorridorSearch {
    /** Level, upright and diagonal steps. */
    private static final int[][] MOVES = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    /** What beginning or ending a stair costs, in tiles, and the same for a shaft. */
    private static final int STAIR_TURN = 2;

    private static final int SHAFT_TURN = 4;
    /** The search gives up after this many steps for each tile that the corridor may be long. */
    private static final int STEPS_PER_TILE = 5;
    /** The distance left counts this many times, which finds a nearly shortest path in far fewer steps. */
    private static final int GREED = 2;

    private record Visit(
            Bore.At at,
            int move,
            int cost,
            int estimate,
            @Nullable Visit before) {}

    private CorridorSearch() {}

    /**
     * The corners of a path from one doorway's inner position to the other's.
     *
     * @param free the positions that it may use
     * @param longest the most that it may cost
     */
    static Optional<List<Bore.At>> between(Doorway from, Doorway to, Mask free, int longest) {
        Bore.At goal = to.outer();
        int arrival = moveOf(-to.dx(), -to.dy());
        Mask[] done = new Mask[MOVES.length];
        Arrays.setAll(done, move -> new Mask(free.width(), free.height()));
        PriorityQueue<Visit> open = new PriorityQueue<>(CorridorSearch::compare);
        open.add(new Visit(from.outer(), moveOf(from.dx(), from.dy()), 0, 0, null));
        for (int steps = STEPS_PER_TILE * longest; steps > 0 && !open.isEmpty(); steps--) {
            Visit visit = open.remove();
            if (visit.at.distanceTo(goal) == 0 && turnCost(visit.move, arrival) >= 0)
                return Optional.of(corners(visit, from, to));
            if (done[visit.move].get(visit.at.x(), visit.at.y())) continue;
            done[visit.move].set(visit.at.x(), visit.at.y(), true);
            for (int move = 0; move < MOVES.length; move++) {
                int turn = turnCost(visit.move, move);
                int dx = MOVES[move][0];
                int dy = MOVES[move][1];
                if (turn < 0 || !canStep(free, visit.at, dx, dy)) continue;
                Bore.At next = visit.at.plus(dx, dy);
                int cost = visit.cost + turn + Math.abs(dx) + Math.abs(dy);
                int left = next.distanceTo(goal);
                if (left == 0) cost += Math.max(0, turnCost(move, arrival));
                if (cost + left <= longest && !done[move].get(next.x(), next.y()))
                    open.add(new Visit(next, move, cost, cost + GREED * left, visit));
            }
        }
        return Optional.empty();
    }

    /** A total order, so that the path does not depend on how the queue breaks ties. */
    private static int compare(Visit one, Visit other) {
        if (one.estimate != other.estimate) return one.estimate - other.estimate;
        if (one.cost != other.cost) return other.cost - one.cost;
        if (one.at.x() != other.at.x()) return one.at.x() - other.at.x();
        if (one.at.y() != other.at.y()) return one.at.y() - other.at.y();
        if (one.move != other.move) return one.move - other.move;
        return one.before == null || other.before == null ? 0 : one.before.move - other.before.move;
    }

    private static boolean canStep(Mask free, Bore.At at, int dx, int dy) {
        return free.get(at.x() + dx, at.y() + dy)
                && (dx == 0 || dy == 0 || (dy > 0 ? free.get(at.x(), at.y() + 1) : free.get(at.x() + dx, at.y())));
    }

    private static int moveOf(int dx, int dy) {
        return dx != 0 ? (dx > 0 ? 0 : 1) : (dy > 0 ? 2 : 3);
    }

    /** Negative if one cannot follow the other: stairs and shafts begin and end with a level step, and nothing doubles back. */
    private static int turnCost(int before, int after) {
        if (before == after) return 0;
        int[] one = MOVES[before];
        int[] other = MOVES[after];
        if ((one[1] == 0) == (other[1] == 0) || one[0] * other[0] < 0) return -1;
        return one[0] == other[0] ? STAIR_TURN : SHAFT_TURN;
    }

    private static List<Bore.At> corners(Visit last, Doorway from, Doorway to) {
        List<Bore.At> corners = new ArrayList<>(List.of(to.inner()));
        int next = moveOf(-to.dx(), -to.dy());
        for (Visit visit = last; visit != null; visit = visit.before) {
            if (visit.move != next) corners.add(visit.at);
            next = visit.move;
        }
        corners.add(from.inner());
        Collections.reverse(corners);
        return corners;
    }
}
