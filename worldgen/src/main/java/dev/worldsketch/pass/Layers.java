package dev.worldsketch.pass;

import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The layers of the built-in passes. Arrays hold ids of the pack's legend, row by row from the bottom left: tile (x, y)
 * is at {@code y * width + x}.
 */
public final class Layers {
    /** There from the start. */
    public static final Layer<Sketch> SKETCH = Layer.of("sketch", Sketch.class, UnaryOperator.identity());
    /** There from the start. */
    public static final Layer<List<Mark>> MARKS = Layer.of("marks", List.class, UnaryOperator.identity());
    /** There from the start, and empty. */
    public static final Layer<List<WorldObject>> OBJECTS = Layer.of("objects", List.class, ArrayList::new);

    public static final Layer<BiomeMap> BIOME_MAP = Layer.of("biome-map", BiomeMap.class, UnaryOperator.identity());
    public static final Layer<byte[]> BIOMES = Layer.of("biomes", byte[].class, byte[]::clone);

    /** All that is neither sky nor sea, caves included. */
    public static final Layer<Mask> GROUND = Layer.mask("ground", "Ground");

    public static final Layer<Mask> SEA = Layer.mask("sea", "Sea");
    public static final Layer<Mask> CAVES = Layer.mask("caves-before-tunnels", "Caves before tunnels");
    public static final Layer<Mask> TUNNELLED_CAVES = Layer.mask("caves-after-tunnels", "Caves after tunnels");
    /** Where blocks will stand. To shape the terrain, edit this between "feather" and "liquids". */
    public static final Layer<Mask> SOLID = Layer.mask("solid", "Solid");
    /** Pools and seas. */
    public static final Layer<Mask> SETTLED_LIQUID = Layer.mask("liquids-after-settling", "Liquids after settling");

    /** Every tile of a structure, and the rock that seals it. Passes that dig or grow things keep out. */
    public static final Layer<Mask> STRUCTURES = Layer.mask("structures", "Structures");

    public static final Layer<short[]> WALLS = tiles(TileLayer.WALLS);
    public static final Layer<short[]> BLOCKS = tiles(TileLayer.BLOCKS);
    public static final Layer<short[]> LIQUIDS = tiles(TileLayer.LIQUIDS);
    public static final Layer<short[]> DECOR = tiles(TileLayer.DECOR);

    private Layers() {}

    private static Layer<short[]> tiles(TileLayer layer) {
        return Layer.of(layer.id(), short[].class, short[]::clone);
    }
}
