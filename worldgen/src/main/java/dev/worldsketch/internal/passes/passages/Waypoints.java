package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.pass.PassContext;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Joins spaces by Kruskal's method. The world is cut into buckets, each space leaves one point in each bucket that it
 * enters, and only points in nearby buckets are paired, so the work stays linear in the world's area.
 */
final class Waypoints {
    private static final int BUCKET_WIDTH = 32;
    /** It divides a band, so that bands can be filled side by side. */
    private static final int BUCKET_HEIGHT = 16;

    private static final int MOST_IN_A_BUCKET = 4;
    /** The search radius in columns and rows of buckets, for each round. */
    private static final int[][] SEARCH_RADII = {{1, 1}, {2, 3}, {3, 6}, {6, 12}};
    /** For each point of a space that is still apart, only its nearest few partners are tried. */
    private static final int PARTNERS = 3;

    /** Height costs more than width: a passage that can be walked is better than a shaft. */
    private static final int HEIGHT_WEIGHT = 3;

    /** Scales a pair's squared distance down, so that it fits in the top 16 bits of a long. */
    private static final int COST_DIVISOR = 8;

    private final PassContext context;
    private final Corridors corridors;
    private final int spaceIds;
    private final UnionFind joined;
    private final int columns;
    private final int rows;
    /** The points of a bucket run from its entry up to the next bucket's. */
    private final int[] firstPoint;

    private final int[] spaceOf;
    /** As {@code y << 16 | x}. */
    private final int[] positions;

    private int count;

    Waypoints(Terrain terrain, Spaces spaces, IntPredicate worthJoining, Corridors corridors) {
        this.corridors = corridors;
        context = terrain.context;
        spaceIds = spaces.ids();
        joined = new UnionFind(spaceIds);
        columns = terrain.width / BUCKET_WIDTH + 1;
        rows = terrain.height / BUCKET_HEIGHT + 1;
        spaceOf = new int[columns * rows * MOST_IN_A_BUCKET];
        positions = new int[spaceOf.length];
        Arrays.fill(spaceOf, -1);
        Masks.forEachStrip(
                context, terrain.height, Band.HEIGHT, (y0, y1) -> spaces.forEachRun(y0, y1, worthJoining, this::offer));
        // Most slots stay free, so the points are moved together.
        firstPoint = new int[columns * rows + 1];
        for (int bucket = 0; bucket < columns * rows; bucket++) {
            for (int slot = bucket * MOST_IN_A_BUCKET;
                    slot < (bucket + 1) * MOST_IN_A_BUCKET && spaceOf[slot] >= 0;
                    slot++) {
                spaceOf[count] = spaceOf[slot];
                positions[count++] = positions[slot];
            }
            firstPoint[bucket + 1] = count;
        }
    }

    /** Runs come from the bottom up, so a space's point tends to lie on its floor. */
    private void offer(int space, int start, int end, int y) {
        for (int column = start / BUCKET_WIDTH; column * BUCKET_WIDTH < end; column++) {
            int slot = (y / BUCKET_HEIGHT * columns + column) * MOST_IN_A_BUCKET;
            int last = slot + MOST_IN_A_BUCKET - 1;
            while (slot < last && spaceOf[slot] >= 0 && spaceOf[slot] != space) slot++;
            if (spaceOf[slot] >= 0) continue;
            int x = (Math.max(start, column * BUCKET_WIDTH) + Math.min(end, (column + 1) * BUCKET_WIDTH) - 1) / 2;
            if (!corridors.mayPass(x, y)) continue;
            spaceOf[slot] = space;
            positions[slot] = y << 16 | x;
        }
    }

    void join() {
        for (int[] radius : SEARCH_RADII) {
            context.checkCancelled();
            for (long pair : pairs(radius[0], radius[1])) {
                int from = (int) (pair >>> 24 & 0xFFFFFF);
                int to = (int) (pair & 0xFFFFFF);
                if (joined.find(spaceOf[from]) != joined.find(spaceOf[to])
                        && corridors.dig(x(from), y(from), x(to), y(to))) joined.join(spaceOf[from], spaceOf[to]);
            }
        }
    }

    private int x(int point) {
        return positions[point] & 0xFFFF;
    }

    private int y(int point) {
        return positions[point] >> 16;
    }

    /** Cost, point and point packed in a long, cheapest first. */
    private long[] pairs(int across, int up) {
        int[] groupOfSpace = joined.roots();
        int[] group = new int[count];
        int[] points = new int[spaceIds];
        int largest = 0;
        for (int point = 0; point < count; point++) {
            group[point] = groupOfSpace[spaceOf[point]];
            if (++points[group[point]] > points[largest]) largest = group[point];
        }
        long[] pairs = new long[PARTNERS * (count - points[largest])];
        int found = 0;
        long[] nearest = new long[PARTNERS];
        for (int point = 0; point < count; point++) {
            // Every pair has an end outside the largest group, and is found from there.
            if (group[point] == largest) continue;
            findPartners(point, across, up, group, nearest);
            for (long pair : nearest) {
                if (pair != Long.MAX_VALUE) pairs[found++] = pair;
            }
        }
        Arrays.sort(pairs, 0, found);
        return Arrays.copyOf(pairs, found);
    }

    private void findPartners(int point, int across, int up, int[] group, long[] nearest) {
        Arrays.fill(nearest, Long.MAX_VALUE);
        int left = Math.max(0, x(point) / BUCKET_WIDTH - across);
        int right = Math.min(columns, x(point) / BUCKET_WIDTH + across + 1);
        int top = Math.min(rows - 1, y(point) / BUCKET_HEIGHT + up);
        for (int row = Math.max(0, y(point) / BUCKET_HEIGHT - up); row <= top; row++) {
            for (int other = firstPoint[row * columns + left], end = firstPoint[row * columns + right];
                    other < end;
                    other++) {
                if (group[other] == group[point]) continue;
                int dx = x(other) - x(point);
                int dy = y(other) - y(point);
                long pair =
                        ((long) (dx * dx + HEIGHT_WEIGHT * dy * dy) / COST_DIVISOR) << 48 | (long) point << 24 | other;
                for (int i = 0; i < PARTNERS && pair < nearest[PARTNERS - 1]; i++) {
                    long displaced = Math.max(pair, nearest[i]);
                    nearest[i] = Math.min(pair, nearest[i]);
                    pair = displaced;
                }
            }
        }
    }
}
