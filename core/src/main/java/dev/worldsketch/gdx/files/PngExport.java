package dev.worldsketch.gdx.files;

import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.files.PrintedLabels;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Writes worlds as pictures, each whole or not at all. */
public final class PngExport {
    private static final int WHITE = 0xFFFFFF;
    private static final int MASK_ON = 0xF4F1E8FF;
    private static final int MASK_OFF = 0x1C1E26FF;

    private PngExport() {}

    /** A pixel for each tile. */
    public static void world(World world, Path file) throws IOException {
        Pictures.write(world.width(), world.height(), new MapColours(world)::row, file);
    }

    /**
     * A pixel for each tile, with the names of the landmarks written on it.
     *
     * @since 0.2.0
     */
    public static void labelledWorld(World world, Path file) throws IOException {
        MapColours colours = new MapColours(world);
        PrintedLabels labels = new PrintedLabels(world);
        Pictures.write(
                world.width(),
                world.height(),
                (y, row) -> {
                    colours.row(y, row);
                    labels.print(y, row);
                },
                file);
    }

    /** A pixel for each cell, in the colours of the palette. */
    public static void biomes(BiomeMap map, Path file) throws IOException {
        Pictures.write(
                map.width(),
                map.height(),
                (y, row) -> Arrays.setAll(row, x -> opaque(map.biomeAt(x, y).colour())),
                file);
    }

    /**
     * A pixel for each cell, in the colours of the pack's biomes and families. Unpainted cells are white.
     *
     * @since 0.2.0
     */
    public static void sketch(Sketch sketch, Pack pack, Path file) throws IOException {
        Palette palette = Importer.palette(pack);
        Map<String, Integer> colours = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Biome biome : palette.biomes()) colours.put(biome.name(), biome.colour());
        Pictures.write(
                sketch.width(),
                sketch.height(),
                (y, row) -> Arrays.setAll(
                        row, x -> opaque(colours.getOrDefault(Objects.toString(sketch.biomeAt(x, y), ""), WHITE))),
                file);
    }

    /** A picture of each layer of tiles, of the biomes, and of every overlay, each named by its id. */
    public static void layers(Generation generation, Path folder) throws IOException {
        World world = generation.world();
        Files.createDirectories(folder);
        Pictures.write(
                world.width(),
                world.height(),
                (y, row) -> Arrays.setAll(row, x -> opaque(world.biomeAt(x, y).colour())),
                folder.resolve("biomes.png"));
        for (TileLayer layer : TileLayer.values()) {
            Pictures.write(
                    world.width(),
                    world.height(),
                    (y, row) -> Arrays.setAll(
                            row,
                            x -> world.tileId(layer, x, y) == 0
                                    ? 0
                                    : opaque(world.tileAt(layer, x, y).colour())),
                    folder.resolve(layer.id() + ".png"));
        }
        for (Map.Entry<Layer<?>, Mask> overlay : generation.overlays().entrySet()) {
            Mask mask = overlay.getValue();
            Pictures.write(
                    mask.width(),
                    mask.height(),
                    (y, row) -> Arrays.setAll(row, x -> mask.get(x, y) ? MASK_ON : MASK_OFF),
                    folder.resolve(overlay.getKey().id() + ".png"));
        }
    }

    private static int opaque(int rgb) {
        return rgb << 8 | 0xFF;
    }
}
