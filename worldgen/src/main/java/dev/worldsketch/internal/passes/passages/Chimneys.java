package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.pass.Mask;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;

/**
 * Leads to large caves that liquid cuts off altogether, as under a lake of lava that spans the world. A chimney goes straight
 * through the liquid, from dry place to dry place, and is then lined with rock.
 */
final class Chimneys {
    private static final int BUCKET = 16;

    private Chimneys() {}

    /** The tiles to be cleared. */
    static Mask dig(Spaces spaces, IntPredicate worthOne, Mask dry, Corridors corridors) {
        int columns = spaces.width() / BUCKET + 1;
        int rows = spaces.height() / BUCKET + 1;
        int[] homeSpot = new int[columns * rows];
        Arrays.fill(homeSpot, -1);
        Runs spots = new Runs(dry);
        int[] spaceOf = new int[spots.count()];
        for (int run = 0; run < spots.count(); run++) {
            int y = spots.y(run);
            spaceOf[run] = spaces.spaceOf[spaces.runs.at(spots.start(run), y)];
            for (int x = spots.start(run); spaceOf[run] == spaces.home && x < spots.end(run); x += BUCKET) {
                int bucket = y / BUCKET * columns + x / BUCKET;
                if (homeSpot[bucket] < 0 && corridors.mayPass(x, y)) homeSpot[bucket] = y * spaces.width() + x;
            }
        }
        DistanceTransform home = new DistanceTransform(columns, rows, bucket -> homeSpot[bucket] >= 0);
        Map<Integer, LongStream.Builder> candidates = new TreeMap<>();
        IntUnaryOperator bucketOf = run -> spots.y(run) / BUCKET * columns + spots.start(run) / BUCKET;
        for (int run = 0; run < spots.count(); run++) {
            if (!worthOne.test(spaceOf[run]) || home.source(bucketOf.applyAsInt(run)) < 0) continue;
            // Nearest first: the bits of a positive float sort as its value does.
            long distance = Float.floatToRawIntBits(home.distance(bucketOf.applyAsInt(run)));
            candidates
                    .computeIfAbsent(spaceOf[run], space -> LongStream.builder())
                    .add(distance << 32 | run);
        }
        for (LongStream.Builder runs : candidates.values()) {
            for (long entry : runs.build().sorted().toArray()) {
                int run = (int) entry;
                int to = homeSpot[home.source(bucketOf.applyAsInt(run))];
                if (corridors.mayPass(spots.start(run), spots.y(run))
                        && corridors.dig(spots.start(run), spots.y(run), to % spaces.width(), to / spaces.width()))
                    break;
            }
        }
        return corridors.dug();
    }
}
