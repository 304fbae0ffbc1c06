package dev.worldsketch.internal.math;

/** For hot loops, and values in the range of an int. Until the optimising compiler has run, the JDK's own are slow calls. */
public final class Rounding {
    private Rounding() {}

    public static int floor(double value) {
        int whole = (int) value;
        return value < whole ? whole - 1 : whole;
    }

    public static int ceil(double value) {
        int whole = (int) value;
        return value > whole ? whole + 1 : whole;
    }
}
