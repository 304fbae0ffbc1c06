package dev.worldsketch.internal.math;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Sums on colours written as 0xRRGGBB, in the space in which paint programs blend them. */
public final class Rgb {
    /** Red, green and blue. */
    public static final List<IntUnaryOperator> PLAIN_CHANNELS =
            List.of(rgb -> rgb >> 16 & 0xFF, rgb -> rgb >> 8 & 0xFF, rgb -> rgb & 0xFF);
    /** Brightness, and how much redder and bluer than that a colour is. */
    public static final List<IntUnaryOperator> JPEG_CHANNELS = List.of(
            Rgb::brightness, rgb -> (rgb >> 16 & 0xFF) - brightness(rgb), rgb -> (rgb & 0xFF) - brightness(rgb));

    private Rgb() {}

    public static int brightness(int rgb) {
        return (299 * (rgb >> 16 & 0xFF) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF)) / 1000;
    }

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

    /** How far a colour is from the nearest mix of any two of some others, or infinitely far if there are none. */
    public static double distanceToMixes(int colour, int[] others) {
        double least = Double.POSITIVE_INFINITY;
        for (int one = 0; one < others.length; one++) {
            for (int other = one; other < others.length; other++)
                least = Math.min(least, distanceToMix(colour, others[one], others[other]));
        }
        return least;
    }

    /** The dot product of the steps from one colour to two others. */
    public static int dot(int origin, int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = origin >> shift & 0xFF;
            sum += ((one >> shift & 0xFF) - from) * ((other >> shift & 0xFF) - from);
        }
        return sum;
    }
}
