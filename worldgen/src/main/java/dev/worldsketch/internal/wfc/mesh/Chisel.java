package dev.worldsketch.internal.wfc.mesh;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.wfc.Grid;
import java.util.Arrays;
import java.util.Optional;

/**
 * Boris the Brave's chiselling: takes cells away in a random order, but keeps each without which the given points would
 * come apart. What is left winds. Only the loss of a cell on the last way found calls for a new search.
 */
public final class Chisel {
    private final int[] neighbours;
    private final int[] points;
    private final boolean[] open;
    private final boolean[] onWay;
    private final int[] cameFrom;
    private final int[] queue;

    private Chisel(Grid grid, int[] points, boolean[] usable) {
        neighbours = grid.neighbours();
        this.points = points;
        open = usable.clone();
        onWay = new boolean[open.length];
        cameFrom = new int[open.length];
        queue = new int[open.length];
    }

    /** The cells left of those that are usable, or nothing if the points were never joined. */
    public static Optional<boolean[]> between(Grid grid, int[] points, boolean[] usable, Rng rng) {
        return between(grid, points, usable, rng, () -> {});
    }

    /** The same with a heartbeat between searches, which may throw to cancel. */
    public static Optional<boolean[]> between(Grid grid, int[] points, boolean[] usable, Rng rng, Runnable heartbeat) {
        Chisel chisel = new Chisel(grid, points, usable);
        if (!usable[points[0]] || !chisel.findWay()) return Optional.empty();
        int[] order = new int[grid.cells()];
        for (int cell = 0; cell < order.length; cell++) {
            int other = rng.below(cell + 1);
            order[cell] = order[other];
            order[other] = cell;
        }
        for (int cell : order) {
            if (chisel.onWay[cell]) heartbeat.run();
            chisel.open[cell] = false;
            if (cell == points[0] || (chisel.onWay[cell] && !chisel.findWay())) chisel.open[cell] = true;
        }
        return Optional.of(chisel.open);
    }

    private boolean findWay() {
        Arrays.fill(cameFrom, -1);
        queue[0] = points[0];
        cameFrom[points[0]] = points[0];
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                int next = neighbours[queue[head] * Grid.DIRECTIONS + direction];
                if (next < 0 || !open[next] || cameFrom[next] >= 0) continue;
                cameFrom[next] = queue[head];
                queue[tail++] = next;
            }
        }
        for (int point : points) {
            if (cameFrom[point] < 0) return false;
        }
        Arrays.fill(onWay, false);
        for (int point : points) {
            for (int cell = point; !onWay[cell]; cell = cameFrom[cell]) onWay[cell] = true;
        }
        return true;
    }
}
