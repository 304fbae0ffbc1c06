package dev.worldsketch.gdx.internal.decode;

import java.util.stream.IntStream;

/** The colour space that every profile is converted to. */
final class Srgb {
    /** From CIE XYZ under D50, in which profiles give their colours, to linear red, green and blue. */
    private static final double[][] FROM_XYZ = {
        {3.1338561, -1.6168667, -0.4906146}, {-0.9787684, 1.9161415, 0.0334540}, {0.0719453, -0.2289914, 1.4052427}
    };
    /** Fine enough for five steps to a level in the shadows, where the curve is steepest. */
    private static final int STEPS = 1 << 14;

    private static final int[] LEVELS = IntStream.rangeClosed(0, STEPS)
            .map(step -> encode((double) step / STEPS))
            .toArray();

    private Srgb() {}

    /** The linear light of channel 0 (red), 1 or 2. */
    static double linear(int channel, double x, double y, double z) {
        return FROM_XYZ[channel][0] * x + FROM_XYZ[channel][1] * y + FROM_XYZ[channel][2] * z;
    }

    /** The level, from 0 to 255, of linear light. What is out of range is clipped. */
    static int level(double linear) {
        return LEVELS[Math.max(0, Math.min(STEPS, (int) (linear * STEPS + 0.5)))];
    }

    private static int encode(double linear) {
        return (int) Math.round(
                255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055));
    }
}
