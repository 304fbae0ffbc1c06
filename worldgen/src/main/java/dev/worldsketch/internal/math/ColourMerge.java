package dev.worldsketch.internal.math;

import dev.worldsketch.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Merges colours that are nearly the same, by leader clustering: from the most common down, each colour joins the nearest
 * leader within a tolerance, or else becomes a leader. Colours are 0xAARRGGBB.
 */
public final class ColourMerge {
    /** Drops the low three bits of each channel, so that the shades that noise makes of one colour count together. */
    private static final int COARSE = 0xF8F8F8F8;

    private final int tolerance;

    /** The leaders in each cube of the colour space. A cube's side is more than the tolerance. */
    private final Map<Integer, List<Integer>> leadersByCube = new HashMap<>();

    private final Map<Integer, Integer> leaderOf = new HashMap<>();
    private int leaders;

    public ColourMerge(IntStream pixels, int tolerance) {
        this.tolerance = checkTolerance(tolerance);
        Map<Integer, Integer> counts = new HashMap<>();
        pixels.forEach(pixel -> counts.merge(visible(pixel), 1, Integer::sum));
        Map<Integer, Integer> coarseCounts = new HashMap<>();
        counts.forEach((colour, count) -> coarseCounts.merge(colour & COARSE, count, Integer::sum));
        record Seen(int colour, int count, int coarseCount) {}
        counts.entrySet().stream()
                .map(entry -> new Seen(
                        entry.getKey(), entry.getValue(), coarseCounts.getOrDefault(entry.getKey() & COARSE, 0)))
                .sorted(Comparator.comparingInt(Seen::coarseCount)
                        .thenComparingInt(Seen::count)
                        .thenComparingInt(Seen::colour)
                        .reversed())
                .forEachOrdered(seen -> add(seen.colour));
    }

    public static int checkTolerance(int tolerance) {
        if (tolerance < 0 || tolerance > 255)
            throw new BadInputException("the tolerance must be from 0 to 255, not " + tolerance);
        return tolerance;
    }

    /** The largest difference in any channel, from 0 to 255. A colour counts for less the more transparent it is. */
    public static int difference(int one, int other) {
        int most = Math.abs((one >>> 24) - (other >>> 24));
        for (int shift = 0; shift < 24; shift += 8)
            most = Math.max(most, Math.abs(premultiplied(one, shift) - premultiplied(other, shift)));
        return most;
    }

    private static int premultiplied(int argb, int shift) {
        return ((argb >> shift & 255) * (argb >>> 24) + 127) / 255;
    }

    /** Paint programs leave any colour in fully transparent pixels. */
    private static int visible(int argb) {
        return argb >>> 24 == 0 ? 0 : argb;
    }

    private void add(int colour) {
        int leader = nearestLeader(colour);
        leaderOf.put(colour, leader);
        if (leader != colour) return;
        leadersByCube.computeIfAbsent(cubeOf(colour), cube -> new ArrayList<>()).add(colour);
        leaders++;
    }

    /** The colour itself if no leader is near enough. */
    private int nearestLeader(int colour) {
        int nearest = colour;
        int least = tolerance + 1;
        int cube = cubeOf(colour);
        for (int near = 0; near < 27 && tolerance > 0; near++) {
            int offset = (near / 9 - 1) * 0x10000 + (near / 3 % 3 - 1) * 0x100 + near % 3 - 1;
            for (int leader : leadersByCube.getOrDefault(cube + offset, List.of())) {
                int difference = difference(colour, leader);
                if (difference >= least) continue;
                least = difference;
                nearest = leader;
            }
        }
        return nearest;
    }

    private int cubeOf(int colour) {
        int cube = 0;
        for (int shift = 0; shift < 24; shift += 8) cube |= (premultiplied(colour, shift) / (tolerance + 1)) << shift;
        return cube;
    }

    /** What a colour is merged into. It need not be one of those that were counted. */
    public int apply(int colour) {
        Integer leader = leaderOf.get(visible(colour));
        return leader != null ? leader : nearestLeader(visible(colour));
    }

    public int[] apply(int[] colours) {
        return Arrays.stream(colours).map(this::apply).toArray();
    }

    /** How many different colours were counted. */
    public int coloursBefore() {
        return leaderOf.size();
    }

    public int coloursAfter() {
        return leaders;
    }
}
