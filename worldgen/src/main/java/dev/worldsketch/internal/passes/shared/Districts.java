package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.Size;
import dev.worldsketch.internal.grid.Contours;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.grid.FieldRows;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
import dev.worldsketch.internal.noise.Stride;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.BiomeMap;

/** Variation over hundreds of tiles, as fields with a value for each biome cell. None depends on the sketch. */
public final class Districts {
    /** About how many tiles a district spans in a world of the default size. */
    private static final double WIDTH = 460;

    private static final double HEIGHT = 250;

    /** Districts begin in a world of this scale, and are complete in one of twice that. */
    private static final double MIN_SCALE = 0.2;

    /** Noise is amplified by this and clipped, so that most places clearly belong to one kind of district. */
    private static final double CONTRAST = 1.1;

    /** Thresholds by share, since working one out for each cell would cost more than the noise itself. */
    private static final int STEPS = 1024;

    private static final double[] LEVELS = levels();

    private Districts() {}

    private static double[] levels() {
        double[] levels = new double[STEPS + 1];
        for (int step = 0; step <= STEPS; step++)
            levels[step] = NoiseField.levelExceededBy(clamp(step, 0.1, STEPS - 0.1) / STEPS);
        return levels;
    }

    /** A pass's setting for the strength of its districts. */
    public static Setting setting(String group, String description) {
        return Setting.decimal(group + ".districts", "Districts", description, 0, 1, 0.85);
    }

    /** The value of such a setting, which fades out in a world too small to hold several districts. */
    public static double strength(PassContext context, Setting setting) {
        return strength(new Size(context.width(), context.height()), context.get(setting));
    }

    public static double strength(Size world, double setting) {
        return setting * Math.max(0, Math.min(1, WorldScale.of(world) / MIN_SCALE - 1));
    }

    /** Noise at the scale of districts, with a mean of 0 over the world and a standard deviation of about 1. */
    public static Field noise(PassContext context, long seed) {
        Size world = new Size(context.width(), context.height());
        return noise(world, world, seed);
    }

    /** The same with a value for each cell of a world that was shrunk to another size. */
    public static Field noise(Size world, Size shrunk, long seed) {
        int columns = BiomeMap.cellsFor(shrunk.width());
        int rows = BiomeMap.cellsFor(shrunk.height());
        double scale = WorldScale.broad(world) / BiomeMap.CELL_SIZE * ((double) shrunk.width() / world.width());
        NoiseField.Rows noise = NoiseField.of(seed, Math.max(2, WIDTH * scale), Math.max(2, HEIGHT * scale), 2)
                .withFalloff(0.35, 2)
                .rows(0, columns);
        float[] values = new float[columns * rows];
        for (int y = 0; y < rows; y++) System.arraycopy(noise.row(y), 0, values, y * columns, columns);
        double sum = 0;
        for (float value : values) sum += value;
        double mean = sum / values.length;
        for (int cell = 0; cell < values.length; cell++) values[cell] = (float) (values[cell] - mean);
        return new Field(columns, rows, values);
    }

    /** A factor from {@code 1 - strength} to {@code 1 + strength}, which averages about 1. */
    public static Field factor(PassContext context, long seed, double strength) {
        Field noise = noise(context, seed);
        float[] values = noise.values();
        for (int cell = 0; cell < values.length; cell++)
            values[cell] = (float) (1 + strength * clamp(CONTRAST * values[cell], -1, 1));
        return noise;
    }

    /** Quicker than {@link Math#min} and {@link Math#max}, which must also tell 0 from -0. */
    public static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }

    /** From 0 for a cell at the top of the world to 1 for one at the bottom. */
    public static double depth(Field field, int cell) {
        int row = cell / field.width();
        return 1 - (row + 0.5) / field.height();
    }

    /** The threshold that noise exceeds on a share of tiles, varied by a district's factor. None and all stay so. */
    public static double level(double share, double factor) {
        if (share <= 0 || share >= 1) return NoiseField.levelExceededBy(share);
        double step = STEPS * clamp(share + (factor - 1) * (share < 0.5 ? share : 1 - share), 0, 1);
        int below = Math.min(STEPS - 1, (int) step);
        return LEVELS[below] + (LEVELS[below + 1] - LEVELS[below]) * (step - below);
    }

    /** A pattern that covers a share of the world, more of some districts and less of others. */
    public static Mask pattern(PassContext context, Noise noise, double share, Field factor, Mask within) {
        Field level = Field.of(factor.width(), factor.height(), cell -> level(share, factor.values()[cell]));
        return above(context, noise, level, within);
    }

    /** The tiles of a mask at which noise exceeds a threshold that is given for each cell. */
    public static Mask above(PassContext context, Noise noise, Field level, Mask within) {
        Stride stride = noise.stride();
        Contours.Source excess = (first, end) -> {
            NoiseRows rows = noise.samples(first, end, stride);
            FieldRows levels = new FieldRows(level, first, end, stride);
            return y -> levels.subtractFrom(rows.row(y), y);
        };
        return Contours.above(context, excess, stride, within);
    }
}
