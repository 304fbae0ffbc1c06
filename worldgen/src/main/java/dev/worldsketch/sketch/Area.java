package dev.worldsketch.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A connected component of a raster's cells, with the measures of its shape. */
final class Area {
    /** Says whether two neighbouring cells belong together. */
    interface Link {
        boolean joins(int from, int to);
    }

    final int[] cells;
    final int left;
    final int right;
    final int top;
    final int bottom;

    private final Raster grid;
    /** For each cell of the grid, the number of its component. */
    private final int[] labels;

    private Area(Raster grid, int[] labels, int[] cells) {
        this.grid = grid;
        this.labels = labels;
        this.cells = cells;
        Arrays.sort(cells);
        top = grid.y(cells[0]);
        bottom = grid.y(cells[cells.length - 1]);
        left = Arrays.stream(cells).map(grid::x).min().orElseThrow();
        right = Arrays.stream(cells).map(grid::x).max().orElseThrow();
    }

    /** The components of the cells that pass a test, from the top down. */
    static List<Area> all(Raster grid, IntPredicate member) {
        return all(grid, member, grid::neighbours, (from, to) -> true);
    }

    /** The components of one colour each. */
    static List<Area> ofOneColour(Raster grid) {
        return all(grid, any -> true, grid::neighbours, (from, to) -> grid.at(from) == grid.at(to));
    }

    static List<Area> all(Raster grid, IntPredicate member, IntFunction<int[]> neighbours, Link link) {
        List<Area> areas = new ArrayList<>();
        int[] labels = new int[grid.size()];
        int[] queue = new int[grid.size()];
        for (int start = 0; start < labels.length; start++) {
            if (labels[start] != 0 || !member.test(start)) continue;
            int count = 0;
            queue[count++] = start;
            labels[start] = areas.size() + 1;
            for (int next = 0; next < count; next++) {
                for (int other : neighbours.apply(queue[next])) {
                    if (labels[other] != 0 || !member.test(other) || !link.joins(queue[next], other)) continue;
                    labels[other] = labels[start];
                    queue[count++] = other;
                }
            }
            areas.add(new Area(grid, labels, Arrays.copyOf(queue, count)));
        }
        return areas;
    }

    /** For each cell, the nearest that passes a test, by breadth-first search; -1 if none does. */
    static int[] nearest(Raster grid, IntPredicate source) {
        int[] nearest = new int[grid.size()];
        int[] queue = new int[grid.size()];
        int count = 0;
        for (int cell = 0; cell < nearest.length; cell++) {
            nearest[cell] = source.test(cell) ? cell : -1;
            if (nearest[cell] >= 0) queue[count++] = cell;
        }
        for (int next = 0; next < count; next++) {
            for (int other : grid.neighbours(queue[next])) {
                if (nearest[other] >= 0) continue;
                nearest[other] = nearest[queue[next]];
                queue[count++] = other;
            }
        }
        return nearest;
    }

    int first() {
        return cells[0];
    }

    int width() {
        return right - left + 1;
    }

    int height() {
        return bottom - top + 1;
    }

    /** Whether it is at most twice as long one way as the other. */
    boolean isRoundish() {
        return Math.max(width(), height()) <= 2 * Math.min(width(), height());
    }

    boolean contains(int cell) {
        return labels[cell] == labels[first()];
    }

    /** From 0 to 1. */
    double shareOfPicture() {
        return (double) cells.length / grid.size();
    }

    /** How far down its centre is, from 0 at the top of the picture to 1 at the bottom. */
    double depth() {
        return (Arrays.stream(cells).map(grid::y).average().orElseThrow() + 0.5) / grid.height();
    }

    /** The share of its cells that pass a test. */
    double share(IntPredicate test) {
        return shareOf(cells, test);
    }

    /** The cells outside that touch it, once for each side that they touch. */
    int[] rim() {
        return Arrays.stream(cells)
                .flatMap(cell -> IntStream.of(grid.neighbours(cell)))
                .filter(other -> !contains(other))
                .toArray();
    }

    /** The cells outside that lie just above it (-1) or just below it (1). */
    int[] rim(int dy) {
        return Arrays.stream(cells)
                .map(cell -> grid.cellAt(grid.x(cell), grid.y(cell) + dy))
                .filter(other -> !contains(other))
                .toArray();
    }

    int cellsInRow(int y) {
        return (int) Arrays.stream(cells).filter(cell -> grid.y(cell) == y).count();
    }

    static int[] cellsOf(boolean[] mask) {
        return IntStream.range(0, mask.length).filter(cell -> mask[cell]).toArray();
    }

    /** The share of some cells that pass a test; 0 if there are none. */
    static double shareOf(int[] cells, IntPredicate test) {
        return (double) Arrays.stream(cells).filter(test).count() / Math.max(1, cells.length);
    }
}
