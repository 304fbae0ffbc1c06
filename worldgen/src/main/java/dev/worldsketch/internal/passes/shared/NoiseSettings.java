package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.BiomeMap;
import java.util.stream.Stream;

/** The settings of one field of noise. */
public final class NoiseSettings {
    private final Setting scaleX;
    private final Setting scaleY;
    private final Setting offsetX;
    private final Setting offsetY;
    private final Setting octaves;
    private final Setting persistence;
    private final Setting lacunarity;
    private final Setting threshold;

    public NoiseSettings(String group, int width, int height, int usualOctaves, double usualThreshold) {
        scaleX =
                Setting.decimal(group + ".scaleX", "Width", "About how many tiles wide the shapes are.", 2, 512, width);
        scaleY = Setting.decimal(
                group + ".scaleY", "Height", "About how many tiles high the shapes are.", 2, 512, height);
        offsetX = Setting.integer(
                group + ".offsetX", "Offset across", "Slides the pattern left by so many tiles.", -10000, 10000, 0);
        offsetY = Setting.integer(
                group + ".offsetY", "Offset up", "Slides the pattern down by so many tiles.", -10000, 10000, 0);
        octaves = Setting.integer(
                group + ".octaves", "Octaves", "How many ever finer layers of detail are added.", 1, 8, usualOctaves);
        persistence = Setting.decimal(
                group + ".persistence", "Persistence", "How strong each finer layer is beside the last.", 0, 1, 0.5);
        lacunarity = Setting.decimal(
                group + ".lacunarity", "Lacunarity", "How much finer each layer is than the last.", 1, 4, 2);
        threshold = Setting.decimal(
                group + ".threshold",
                "Threshold",
                "The share of tiles that the pattern leaves out.",
                0,
                1,
                usualThreshold);
    }

    /** These settings, after some others of the same pass. */
    public Setting[] after(Setting... others) {
        return Stream.concat(
                        Stream.of(others),
                        Stream.of(scaleX, scaleY, offsetX, offsetY, octaves, persistence, lacunarity, threshold))
                .toArray(Setting[]::new);
    }

    public Setting threshold() {
        return threshold;
    }

    public Setting[] scales() {
        return new Setting[] {scaleX, scaleY};
    }

    public Noise noise(PassContext context) {
        return new Noise(
                context.seed(),
                context.get(scaleX),
                context.get(scaleY),
                context.get(offsetX),
                context.get(offsetY),
                context.getInt(octaves),
                context.get(persistence),
                context.get(lacunarity));
    }

    /** One stretched octave of another field, with a sample for each biome cell and not for each tile. */
    public NoiseField perCell(PassContext context, double stretchX, double stretchY) {
        double cell = BiomeMap.CELL_SIZE;
        return NoiseField.of(
                        context.seed(1),
                        stretchX * context.get(scaleX) / cell,
                        stretchY * context.get(scaleY) / cell,
                        1)
                .withOffset(context.get(offsetX) / cell, context.get(offsetY) / cell);
    }

    /** The share of tiles that pass the threshold. */
    public double share(PassContext context) {
        return 1 - context.get(threshold);
    }
}
