package dev.worldsketch.internal.noise;

import dev.worldsketch.internal.math.Hash;
import java.util.ArrayList;
import java.util.List;

/**
 * A field of Perlin noise in octaves, scaled to a standard deviation of about 1 whatever their number.
 *
 * @param scaleX the width of the first octave's lattice, in tiles
 */
public record Noise(
        long seed,
        double scaleX,
        double scaleY,
        double offsetX,
        double offsetY,
        int octaves,
        double persistence,
        double lacunarity) {
    private static final int DIRECTIONS = 64;
    private static final float[] COSINES = cosines();
    /** Of one octave with gradients of length 1, measured. */
    private static final double DEVIATION = 0.216;
    /** An octave finer than a tile could only add static. */
    private static final double FINEST_LATTICE = 1.5;

    /** A stride takes at least so many samples of the first octave's lattice, and of the finest one's. */
    private static final double SAMPLES_OF_FIRST = 3.4;

    private static final double SAMPLES_OF_FINEST = 1.9;

    /** Two values of an octave, d lattices apart, have a correlation of about exp(-this * d * d). */
    private static final double DECORRELATION = 4.5;

    public static Noise of(long seed, double scaleX, double scaleY, int octaves) {
        return new Noise(seed, scaleX, scaleY, 0, 0, octaves, 0.5, 2);
    }

    /** An unrelated field that follows the same settings, stretched, and with at most so many octaves. */
    public Noise variant(int salt, double stretchX, double stretchY, int mostOctaves) {
        return new Noise(
                Hash.derive(seed, -salt),
                scaleX * stretchX,
                scaleY * stretchY,
                offsetX,
                offsetY,
                Math.min(octaves, mostOctaves),
                persistence,
                lacunarity);
    }

    /** Reads the columns from {@code x0} up to {@code x1}, a row at a time. */
    public NoiseRows rows(int x0, int x1) {
        return new NoiseRows(layers(), x0, x1 - x0);
    }

    /**
     * Reads the samples from {@code first} up to {@code end}, which lie a stride apart, as do the rows. Interpolating
     * between samples flattens noise, so they are amplified to make up for that.
     */
    public NoiseRows samples(int first, int end, Stride stride) {
        List<Octave> strided = new ArrayList<>();
        for (Octave octave : layers()) {
            double frequencyX = octave.frequencyX * stride.x();
            double frequencyY = octave.frequencyY * stride.y();
            double kept = varianceKept(frequencyX, stride.x()) * varianceKept(frequencyY, stride.y());
            strided.add(new Octave(octave.seed, frequencyX, frequencyY, octave.shiftX, octave.shiftY, (float)
                    (octave.amplitude / Math.sqrt(kept))));
        }
        return new NoiseRows(strided, first, end - first);
    }

    /** The mean over the tiles from one sample to the next, which is {@code distance} lattices away. */
    private static double varianceKept(double distance, int tiles) {
        double correlation = StrictMath.exp(-DECORRELATION * distance * distance);
        return 1 - (1 - correlation) * (1 - 1.0 / (tiles * tiles)) / 3;
    }

    /** The longest stride that keeps the shapes and their detail. */
    public Stride stride() {
        List<Octave> layers = layers();
        Octave finest = layers.get(layers.size() - 1);
        return Stride.within(
                Math.min(scaleX / SAMPLES_OF_FIRST, 1 / finest.frequencyX / SAMPLES_OF_FINEST),
                Math.min(scaleY / SAMPLES_OF_FIRST, 1 / finest.frequencyY / SAMPLES_OF_FINEST));
    }

    /** One row as a curve: noise in one dimension. */
    public float[] line(int length) {
        return rows(0, length).row(0);
    }

    /** The level that so great a share of a field lies above, by Tukey's lambda fit to the normal distribution. */
    public static float levelExceededBy(double share) {
        if (share <= 0 || share >= 1) return share <= 0 ? 100 : -100;
        return (float) (4.91 * (StrictMath.pow(1 - share, 0.14) - StrictMath.pow(share, 0.14)));
    }

    /** One octave: its lattice position is {@code tile * frequency + shift}. */
    public record Octave(
            long seed, double frequencyX, double frequencyY, double shiftX, double shiftY, float amplitude) {
        public float gradientX(int direction) {
            return COSINES[direction];
        }

        public float gradientY(int direction) {
            return COSINES[(direction + DIRECTIONS * 3 / 4) & (DIRECTIONS - 1)];
        }

        public int directionAt(int latticeX, int latticeY) {
            return (int) (Hash.at(seed, latticeX, latticeY) >>> 58);
        }
    }

    public List<Octave> layers() {
        int count = 1;
        double power = 1;
        double amplitude = persistence;
        for (double lattice = Math.min(scaleX, scaleY) / lacunarity;
                count < octaves && lattice >= FINEST_LATTICE;
                lattice /= lacunarity) {
            power += amplitude * amplitude;
            amplitude *= persistence;
            count++;
        }
        List<Octave> layers = new ArrayList<>();
        amplitude = 1 / (DEVIATION * Math.sqrt(power));
        double frequency = 1;
        for (int i = 0; i < count; i++) {
            long own = Hash.derive(seed, i);
            // Perlin noise is 0 on its lattice points; shifting each octave keeps those from lining up.
            double shiftX = offsetX * frequency / scaleX + Hash.unit(own, 1, 0);
            double shiftY = offsetY * frequency / scaleY + Hash.unit(own, 0, 1);
            layers.add(new Octave(own, frequency / scaleX, frequency / scaleY, shiftX, shiftY, (float) amplitude));
            amplitude *= persistence;
            frequency *= lacunarity;
        }
        return layers;
    }

    private static float[] cosines() {
        float[] cosines = new float[DIRECTIONS];
        for (int i = 0; i < DIRECTIONS; i++) cosines[i] = (float) StrictMath.cos(2 * Math.PI * (i + 0.5) / DIRECTIONS);
        return cosines;
    }
}
