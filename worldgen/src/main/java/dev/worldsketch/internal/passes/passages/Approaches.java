package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.pass.Mask;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Digs to each doorstep that the passages have missed, by breadth-first search round all that must be kept. Where only a
 * way through liquid exists, it takes that and lines it with rock.
 */
final class Approaches {
    private static final int[][] STEPS = {{-1, 0}, {1, 0}, {0, 1}, {0, -1}};

    private Approaches() {}

    /** Whether there is a doorstep where the body fits that is not joined to the spawn. */
    static boolean anyMissed(List<Doorstep> doorsteps, Spaces spaces) {
        return doorsteps.stream().anyMatch(doorstep -> isMissed(doorstep, spaces));
    }

    private static boolean isMissed(Doorstep doorstep, Spaces spaces) {
        int run = spaces.runs.at(doorstep.x(), doorstep.y());
        return run >= 0 && spaces.spaceOf[run] != spaces.home;
    }

    /**
     * The tiles to be cleared.
     *
     * @param dry the positions where a way may end
     */
    static Mask dig(List<Doorstep> doorsteps, Spaces spaces, Mask dry, Corridors corridors) {
        Mask home = spaces.runs
                .paint(new Mask(spaces.width(), spaces.height()), true, run -> spaces.spaceOf[run] == spaces.home)
                .and(dry);
        for (Doorstep doorstep : doorsteps) {
            if (!isMissed(doorstep, spaces)) continue;
            int space = spaces.spaceOf[spaces.runs.at(doorstep.x(), doorstep.y())];
            corridors.follow(shortestWay(spaces, space, home, corridors));
        }
        return corridors.dug();
    }

    /** Positions as {@code y << 16 | x}; none if there is no way. */
    private static int[] shortestWay(Spaces spaces, int from, Mask home, Corridors corridors) {
        Map<Integer, Integer> previous = new HashMap<>();
        Deque<Integer> waiting = new ArrayDeque<>();
        spaces.runs
                .paint(new Mask(spaces.width(), spaces.height()), true, run -> spaces.spaceOf[run] == from)
                .forEach((x, y) -> {
                    if (!corridors.mayPass(x, y)) return;
                    previous.put(y << 16 | x, -1);
                    waiting.add(y << 16 | x);
                });
        while (!waiting.isEmpty()) {
            int position = waiting.remove();
            if (home.get(position & 0xFFFF, position >> 16)) {
                IntStream.Builder way = IntStream.builder();
                for (int at = position; at >= 0; at = previous.getOrDefault(at, -1)) way.add(at);
                return way.build().toArray();
            }
            for (int[] step : STEPS) {
                int x = (position & 0xFFFF) + step[0];
                int y = (position >> 16) + step[1];
                if (corridors.mayPass(x, y) && previous.putIfAbsent(y << 16 | x, position) == null)
                    waiting.add(y << 16 | x);
            }
        }
        return new int[0];
    }
}
