package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Digs to each doorstep that the passages have missed, by breadth-first search round all that must be kept. Where only a
 * way through liquid exists, it takes that and lines it with rock.
 */
final class Approaches {
    private static final int[][] STEPS = {{-1, 0}, {1, 0}, {0, 1}, {0, -1}};

    private Approaches() {}

    /** The spaces that hold a doorstep and are not joined to the spawn. */
    static int[] missed(List<Doorstep> doorsteps, Spaces spaces) {
        return doorsteps.stream()
                .mapToInt(doorstep -> spaces.at(doorstep.x(), doorstep.y()))
                .filter(space -> space >= 0 && space != spaces.home)
                .distinct()
                .toArray();
    }

    /** Has the corridors lead from each of these spaces to a dry place of the spawn's. */
    static void dig(int[] missed, Terrain terrain, Spaces spaces, Corridors corridors) {
        Mask home = spaces.positionsOf(space -> space == spaces.home).and(terrain.body.positionsClearOf(terrain.wet));
        for (int space : missed) corridors.follow(shortestWay(spaces.runsOf(space), home, corridors));
    }

    /** Positions as {@code y << 16 | x}; none if there is no way. */
    private static int[] shortestWay(List<TileRect> from, Mask home, Corridors corridors) {
        Frontier frontier = new Frontier(home.width(), home.height(), corridors);
        for (TileRect run : from) {
            for (int x = run.x(); x < run.right(); x++) frontier.offer(x, run.y(), -1);
        }
        for (int next = 0; next < frontier.count; next++) {
            int x = frontier.positions[next] & 0xFFFF;
            int y = frontier.positions[next] >> 16;
            if (home.get(x, y)) return frontier.wayTo(next);
            for (int[] step : STEPS) frontier.offer(x + step[0], y + step[1], next);
        }
        return new int[0];
    }

    /** The positions in the order that they were found, each with the entry that it was found from. */
    private static final class Frontier {
        private final Corridors corridors;
        private final Mask seen;
        private int[] positions = new int[1024];
        private int[] previous = new int[1024];
        private int count;

        Frontier(int width, int height, Corridors corridors) {
            this.corridors = corridors;
            seen = new Mask(width, height);
        }

        void offer(int x, int y, int from) {
            if (!corridors.mayPass(x, y) || seen.get(x, y)) return;
            seen.set(x, y, true);
            if (count == positions.length) {
                positions = Arrays.copyOf(positions, 2 * count);
                previous = Arrays.copyOf(previous, 2 * count);
            }
            positions[count] = y << 16 | x;
            previous[count++] = from;
        }

        int[] wayTo(int entry) {
            IntStream.Builder way = IntStream.builder();
            for (int at = entry; at >= 0; at = previous[at]) way.add(positions[at]);
            return way.build().toArray();
        }
    }
}
