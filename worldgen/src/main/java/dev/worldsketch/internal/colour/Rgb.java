package dev.worldsketch.internal.colour;

/** Sums on colours written as 0xRRGGBB, in the space in which paint programs blend them. */
public final class Rgb {
    private Rgb() {}

    public static double distance(int one, int other) {
        return Math.sqrt(dot(one, other, other));
    }

    /** How far a colour is from the nearest mix of two others. */
    public static double distanceToMix(int colour, int one, int other) {
        double length = dot(one, other, other);
        double along = dot(one, other, colour);
        double share = length == 0 ? 0 : Math.max(0, Math.min(1, along / length));
        return Math.sqrt(Math.max(0, dot(one, colour, colour) - 2 * share * along + share * share * length));
    }

    private static int dot(int origin, int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = origin >> shift & 0xFF;
            sum += ((one >> shift & 0xFF) - from) * ((other >> shift & 0xFF) - from);
        }
        return sum;
    }
}
