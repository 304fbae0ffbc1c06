package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Leads to a cave that liquid cuts off altogether, as under a lake of lava that spans the world. A chimney goes straight
 * through the liquid, from dry place to dry place, and is then lined with rock.
 */
final class Chimneys {
    private static final int BUCKET = 16;

    /** How far round a cave the spawn's space is first looked for. It doubles until some is found. */
    private static final int FIRST_MARGIN = 96;

    /** Once so many starts have failed, only one more is tried in each square of {@link #START_SPACING} tiles. */
    private static final int THOROUGH_TRIES = 64;

    private static final int START_SPACING = 4;

    private final Terrain terrain;
    private final Spaces spaces;
    private final Mask dry;

    Chimneys(Terrain terrain, Spaces spaces) {
        this.terrain = terrain;
        this.spaces = spaces;
        dry = terrain.body.positionsClearOf(terrain.wet);
    }

    /** Where a chimney could start in a space, from the bottom up, as {@code y << 16 | x}. A flooded one has no such place. */
    int[] starts(int space) {
        IntStream.Builder starts = IntStream.builder();
        for (TileRect run : spaces.runsOf(space)) {
            int y = run.y();
            for (int x = dry.next(run.x(), y, true); x < run.right(); x = dry.next(dry.next(x, y, false), y, true))
                starts.add(y << 16 | x);
        }
        return starts.build().toArray();
    }

    /** Joins one of the starts to the spawn's space, trying the nearest first. False if none can be. */
    boolean dig(int[] starts, Corridors corridors) {
        int[] free = Arrays.stream(starts)
                .filter(start -> corridors.mayPass(start & 0xFFFF, start >> 16))
                .toArray();
        if (free.length == 0) return false;
        IntSummaryStatistics xs =
                Arrays.stream(free).map(start -> start & 0xFFFF).summaryStatistics();
        for (int margin = FIRST_MARGIN; ; margin *= 2) {
            int left = Math.max(0, xs.getMin() - margin);
            int bottom = Math.max(0, (free[0] >> 16) - margin);
            int right = Math.min(terrain.width, xs.getMax() + margin);
            int top = Math.min(terrain.height, (free[free.length - 1] >> 16) + margin);
            Targets targets = new Targets(new TileRect(left, bottom, right - left, top - bottom), corridors);
            if (targets.any()) return targets.digFrom(free);
            if (margin >= Math.max(terrain.width, terrain.height)) return false;
        }
    }

    /** A dry position of the spawn's space for each bucket of an area that has one. */
    private final class Targets {
        private final TileRect area;
        private final Corridors corridors;
        private final int columns;
        private final int[] spots;

        Targets(TileRect area, Corridors corridors) {
            this.area = area;
            this.corridors = corridors;
            columns = area.width() / BUCKET + 1;
            spots = new int[columns * (area.height() / BUCKET + 1)];
            Arrays.fill(spots, -1);
            spaces.forEachRun(area.y(), area.top(), space -> space == spaces.home, (home, start, end, y) -> {
                for (int x = Math.max(start, area.x()); x < Math.min(end, area.right()); x += BUCKET) {
                    int bucket = bucketOf(y << 16 | x);
                    if (spots[bucket] < 0 && dry.get(x, y) && corridors.mayPass(x, y)) spots[bucket] = y << 16 | x;
                }
            });
        }

        private int bucketOf(int position) {
            return ((position >> 16) - area.y()) / BUCKET * columns + ((position & 0xFFFF) - area.x()) / BUCKET;
        }

        boolean any() {
            return Arrays.stream(spots).anyMatch(spot -> spot >= 0);
        }

        boolean digFrom(int[] starts) {
            DistanceTransform nearest =
                    new DistanceTransform(columns, spots.length / columns, bucket -> spots[bucket] >= 0);
            long[] order = new long[starts.length];
            // The bits of a positive float sort as its value does.
            for (int i = 0; i < order.length; i++)
                order[i] = (long) Float.floatToRawIntBits(nearest.distance(bucketOf(starts[i]))) << 32 | starts[i];
            Arrays.sort(order);
            Set<Integer> tried = new HashSet<>();
            for (int i = 0; i < order.length; i++) {
                long entry = order[i];
                int x = (int) entry & 0xFFFF;
                int y = (int) entry >> 16;
                int to = spots[nearest.source(bucketOf((int) entry))];
                boolean fresh = tried.add((y / START_SPACING) << 16 | x / START_SPACING);
                if ((fresh || i < THOROUGH_TRIES) && corridors.dig(x, y, to & 0xFFFF, to >> 16)) return true;
            }
            return false;
        }
    }
}
