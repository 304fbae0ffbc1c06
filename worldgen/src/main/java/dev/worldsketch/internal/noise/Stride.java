package dev.worldsketch.internal.noise;

/** The distance in tiles between the samples of a field, across and up. Each is 1, 2, 4 or 8. */
public record Stride(int x, int y) {
    public static final Stride EVERY_TILE = new Stride(1, 1);
    static final int MAX = 8;

    /** The longest stride within some limits. A field that needs every tile in one direction gets it in both. */
    static Stride within(double x, double y) {
        return x < 2 || y < 2 ? EVERY_TILE : new Stride(powerOfTwoWithin(x), powerOfTwoWithin(y));
    }

    private static int powerOfTwoWithin(double limit) {
        return Integer.highestOneBit((int) Math.min(MAX, limit));
    }

    /** The longest stride that is no longer than this one or another. */
    public Stride min(Stride other) {
        return within(Math.min(x, other.x), Math.min(y, other.y));
    }
}
