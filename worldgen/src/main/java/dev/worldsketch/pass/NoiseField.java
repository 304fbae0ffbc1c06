package dev.worldsketch.pass;

import dev.worldsketch.internal.noise.Noise;

/**
 * The fractal Perlin noise of the built-in passes. Values have a mean of 0 and a standard deviation of about 1, and are
 * the same on every machine. Immutable.
 *
 * <pre>{@code
 * NoiseField.Rows rows = NoiseField.of(context.seed(), 40, 20, 3).rows(0, context.width());
 * boolean inTopTenth = rows.row(y)[x] > NoiseField.levelExceededBy(0.1);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class NoiseField {
    /** Reads a range of columns a row at a time, on one thread. Going up row by row is fastest. */
    public interface Rows {
        /** The values of a row from the first column on, in an array that the next call overwrites. */
        float[] row(int y);
    }

    private final Noise noise;

    private NoiseField(Noise noise) {
        this.noise = noise;
    }

    /**
     * A field in which each octave is twice as fine and half as strong as the one before.
     *
     * @param scaleX about how many tiles wide the shapes are
     * @param scaleY about how many tiles high they are
     * @throws IllegalArgumentException unless the scales and the number of octaves are positive
     */
    public static NoiseField of(long seed, double scaleX, double scaleY, int octaves) {
        if (!(scaleX > 0 && scaleY > 0 && octaves > 0))
            throw new IllegalArgumentException(
                    "noise needs positive scales and octaves, not " + scaleX + ", " + scaleY + " and " + octaves);
        return new NoiseField(Noise.of(seed, scaleX, scaleY, octaves));
    }

    /** The same field, slid left and down by so many tiles. */
    public NoiseField withOffset(double x, double y) {
        return with(x, y, noise.persistence(), noise.lacunarity());
    }

    /** A field in which each octave is {@code persistence} times as strong and {@code lacunarity} times as fine as the last. */
    public NoiseField withFalloff(double persistence, double lacunarity) {
        return with(noise.offsetX(), noise.offsetY(), persistence, lacunarity);
    }

    private NoiseField with(double offsetX, double offsetY, double persistence, double lacunarity) {
        return new NoiseField(new Noise(
                noise.seed(),
                noise.scaleX(),
                noise.scaleY(),
                offsetX,
                offsetY,
                noise.octaves(),
                persistence,
                lacunarity));
    }

    /** An unrelated field for each salt, with this one's parameters but stretched, and with at most so many octaves. */
    public NoiseField variant(int salt, double stretchX, double stretchY, int maxOctaves) {
        return new NoiseField(noise.variant(salt, stretchX, stretchY, maxOctaves));
    }

    /** The value at one tile. For an area, {@link #rows} is far faster. */
    public float at(int x, int y) {
        return noise.rows(x, x + 1).row(y)[0];
    }

    /** Reads the columns from {@code x0} up to, but not including, {@code x1}. */
    public Rows rows(int x0, int x1) {
        return noise.rows(x0, x1)::row;
    }

    /** One-dimensional noise: the first values of row 0. */
    public float[] line(int length) {
        return noise.line(length);
    }

    /** The threshold that about this share of a field's values lie above, for a share from 0 to 1. */
    public static float levelExceededBy(double share) {
        return Noise.levelExceededBy(share);
    }
}
