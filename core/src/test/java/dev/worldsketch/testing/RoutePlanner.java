package dev.worldsketch.testing;

import dev.worldsketch.internal.passes.routes.Moves;
import dev.worldsketch.internal.passes.routes.Walkability;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Finds a way between any two places by the {@link Moves} of a player, with A*. For one thread. */
public final class RoutePlanner {
    /** A position on a route, and the height at which the move to it goes across. */
    public record Stop(int x, int y, int via) {}

    /** Walking is preferred to a jump or a fall of the same length. */
    private static final int AIRBORNE_COST = 3;

    private final Walkability walkability;
    private final int width;

    public RoutePlanner(Walkability walkability) {
        this.walkability = walkability;
        width = walkability.width();
    }

    private record Visit(Stop stop, @Nullable Visit before, int cost, int estimate) {}

    /** The stops from a position to the first in which the body has a foot in the target tile, if there is a way. */
    public Optional<List<Stop>> route(int fromX, int fromY, int targetX, int targetY) {
        int startY = walkability.landing(fromX, fromY);
        if (startY < 0) return Optional.empty();
        BitSet done = new BitSet(width * walkability.height());
        PriorityQueue<Visit> open = new PriorityQueue<>(Comparator.comparingInt(Visit::estimate));
        open.add(new Visit(new Stop(fromX, startY, startY), null, 0, 0));
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            Stop at = visit.stop;
            if (done.get(at.y * width + at.x)) continue;
            done.set(at.y * width + at.x);
            if (at.y == targetY
                    && at.x <= targetX
                    && targetX < at.x + walkability.body().width()) return Optional.of(stops(visit));
            PlayerMoves.from(walkability, at.x, at.y, (x, y, via) -> {
                if (done.get(y * width + x)) return;
                int length = Math.abs(x - at.x) + (via - at.y) + (via - y);
                int cost = visit.cost + length + (length > 2 ? AIRBORNE_COST : 0);
                open.add(new Visit(
                        new Stop(x, y, via), visit, cost, cost + Math.abs(x - targetX) + Math.abs(y - targetY)));
            });
        }
        return Optional.empty();
    }

    private static List<Stop> stops(Visit last) {
        List<Stop> stops = new ArrayList<>();
        for (Visit visit = last; visit != null; visit = visit.before) stops.add(visit.stop);
        Collections.reverse(stops);
        return stops;
    }
}
