package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.pass.PassContext;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Joins spaces by Kruskal's method. The world is cut into buckets, each space leaves one point in each bucket that it
 * enters, and only points in nearby buckets are paired, so the work stays linear in the world's area.
 */
final class Waypoints {
    private static final int BUCKET = 22;
    private static final int MOST_IN_A_BUCKET = 4;
    /** The search radius in buckets, for each round. */
    private static final int[] SEARCH_RADII = {1, 2, 4, 9};
    /** For each point of a space that is still apart, only its nearest few partners are tried in the wider rounds. */
    private static final int PARTNERS = 3;

    /** Height costs more than width: a passage that can be walked is better than a shaft. */
    private static final int HEIGHT_WEIGHT = 3;

    /** Scales a pair's squared distance down, so that it fits in the top 16 bits of a long. */
    private static final int COST_DIVISOR = 8;

    private final Spaces spaces;
    private final Corridors corridors;
    private final UnionFind joined;
    private final int columns;
    private final int rows;
    /** By point, which is {@code bucket * MOST_IN_A_BUCKET + slot}. A free slot's space is -1. */
    private final int[] spaceOf;

    private final short[] xs;
    private final short[] ys;

    Waypoints(Spaces spaces, double share, Corridors corridors) {
        this.spaces = spaces;
        this.corridors = corridors;
        joined = new UnionFind(spaces.runs.count());
        columns = spaces.width() / BUCKET + 1;
        rows = spaces.height() / BUCKET + 1;
        spaceOf = new int[columns * rows * MOST_IN_A_BUCKET];
        xs = new short[spaceOf.length];
        ys = new short[spaceOf.length];
        Arrays.fill(spaceOf, -1);
        boolean[] worth = spaces.worthJoining(share);
        Runs runs = spaces.runs;
        for (int run = 0; run < runs.count(); run++) {
            if (!worth[spaces.spaceOf[run]]) continue;
            for (int column = runs.start(run) / BUCKET; column * BUCKET < runs.end(run); column++) {
                int x = (Math.max(runs.start(run), column * BUCKET)
                                + Math.min(runs.end(run), (column + 1) * BUCKET)
                                - 1)
                        / 2;
                offer(spaces.spaceOf[run], x, runs.y(run));
            }
        }
    }

    /** Runs come from the bottom up, so a space's point tends to lie on its floor. */
    private void offer(int space, int x, int y) {
        int first = (y / BUCKET * columns + x / BUCKET) * MOST_IN_A_BUCKET;
        for (int point = first; point < first + MOST_IN_A_BUCKET && spaceOf[point] != space; point++) {
            if (spaceOf[point] >= 0) continue;
            if (corridors.mayPass(x, y)) {
                spaceOf[point] = space;
                xs[point] = (short) x;
                ys[point] = (short) y;
            }
            return;
        }
    }

    void join(PassContext context) {
        for (int radius : SEARCH_RADII) {
            context.checkCancelled();
            for (long pair : pairs(radius)) {
                int from = (int) (pair >>> 24 & 0xFFFFFF);
                int to = (int) (pair & 0xFFFFFF);
                if (joined.find(spaceOf[from]) != joined.find(spaceOf[to])
                        && corridors.dig(xs[from], ys[from], xs[to], ys[to])) {
                    joined.join(spaceOf[from], spaceOf[to]);
                }
            }
        }
    }

    /** Cost, point and point packed in a long, cheapest first. */
    private long[] pairs(int radius) {
        int[] group = new int[spaceOf.length];
        int[] points = new int[spaces.runs.count()];
        int largest = 0;
        for (int point = 0; point < group.length; point++) {
            group[point] = spaceOf[point] < 0 ? -1 : joined.find(spaceOf[point]);
            if (group[point] >= 0 && ++points[group[point]] > points[largest]) largest = group[point];
        }
        LongStream.Builder pairs = LongStream.builder();
        long[] nearest = new long[PARTNERS];
        for (int point = 0; point < group.length; point++) {
            // Every pair has an end outside the largest group, and is found from there.
            if (group[point] < 0 || group[point] == largest) continue;
            findPartners(point, radius, group, nearest);
            for (long pair : nearest) {
                if (pair != Long.MAX_VALUE) pairs.add(pair);
            }
        }
        long[] sorted = pairs.build().toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private void findPartners(int point, int radius, int[] group, long[] nearest) {
        Arrays.fill(nearest, Long.MAX_VALUE);
        int column = xs[point] / BUCKET;
        int row = ys[point] / BUCKET;
        for (int y = Math.max(0, row - radius); y <= Math.min(rows - 1, row + radius); y++) {
            int end = (y * columns + Math.min(columns, column + radius + 1)) * MOST_IN_A_BUCKET;
            for (int other = (y * columns + Math.max(0, column - radius)) * MOST_IN_A_BUCKET; other < end; other++) {
                if (group[other] < 0 || group[other] == group[point]) continue;
                int dx = xs[other] - xs[point];
                int dy = ys[other] - ys[point];
                long pair =
                        ((long) (dx * dx + HEIGHT_WEIGHT * dy * dy) / COST_DIVISOR) << 48 | (long) point << 24 | other;
                for (int i = 0; i < PARTNERS; i++) {
                    long displaced = Math.max(pair, nearest[i]);
                    nearest[i] = Math.min(pair, nearest[i]);
                    pair = displaced;
                }
            }
        }
    }
}
