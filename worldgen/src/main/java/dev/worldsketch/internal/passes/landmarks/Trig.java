package dev.worldsketch.internal.passes.landmarks;

/**
 * Sines from a Taylor series, good to about 1e-11. They are the same on every JVM, as those of {@link StrictMath} are,
 * but need no native call.
 */
final class Trig {
    private Trig() {}

    static double sin(double radians) {
        long halfTurns = (long) (radians / Math.PI + (radians < 0 ? -0.5 : 0.5));
        double x = radians - halfTurns * Math.PI;
        double s = x * x;
        double tail = 1 - s * (1.0 / 110) * (1 - s * (1.0 / 156) * (1 - s * (1.0 / 210)));
        double sine =
                x * (1 - s * (1.0 / 6) * (1 - s * (1.0 / 20) * (1 - s * (1.0 / 42) * (1 - s * (1.0 / 72) * tail))));
        return (halfTurns & 1) == 0 ? sine : -sine;
    }

    static double cos(double radians) {
        return radians == 0 ? 1 : sin(radians + Math.PI / 2);
    }
}
