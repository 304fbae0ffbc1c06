package dev.worldsketch.pass;

import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The layers of the built-in passes. Arrays hold ids of the pack's legend, row by row from the bottom left: tile (x, y)
 * is at {@code y * width + x}.
 *
 * <p>A layer that "starts empty" may be read or edited at any point, and the built-in passes add to what it holds. Any
 * other must come from the recipe or from an earlier pass.
 */
public final class Layers {
    /** The recipe's sketch. */
    public static final Layer<Sketch> SKETCH = Layer.of("sketch", Sketch.class, UnaryOperator.identity());
    /** The recipe's pins and strokes. {@link Placement} finds their tiles. */
    public static final Layer<List<Mark>> MARKS = Layer.of("marks", List.class, UnaryOperator.identity());
    /**
     * The recipe's changes to the rules for loose objects.
     *
     * @since 0.2.0
     */
    public static final Layer<List<ObjectEdit>> OBJECT_EDITS =
            Layer.of("object-edits", List.class, UnaryOperator.identity());
    /** The spawn, chests and other things that are not tiles. Starts empty. */
    public static final Layer<List<WorldObject>> OBJECTS =
            Layer.<List<WorldObject>>of("objects", List.class, ArrayList::new).withDefault(size -> new ArrayList<>());

    /**
     * The named rectangles of the world, such as structures and rooms. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<List<Region>> REGIONS =
            Layer.<List<Region>>of("regions", List.class, ArrayList::new).withDefault(size -> new ArrayList<>());

    /** The biome of each cell. */
    public static final Layer<BiomeMap> BIOME_MAP = Layer.of("biome-map", BiomeMap.class, UnaryOperator.identity());
    /** The biome of each tile. */
    public static final Layer<byte[]> BIOMES = Layer.of("biomes", byte[].class, byte[]::clone);

    /** All that is not sky, sea or a drawn hollow. It includes the caves. */
    public static final Layer<Mask> GROUND = Layer.mask("ground", "Ground");
    /** Where the seas will be filled. */
    public static final Layer<Mask> SEA = Layer.mask("sea", "Sea");
    /**
     * The parts of the air and the seas that lie underground, and so get walls: hollow biomes, and sky or sea that was
     * drawn under the ground. They are not part of {@link #GROUND}. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<Mask> BURIED = Layer.emptyMask("buried", "Buried hollows and seas");

    /** The caves, before any tunnel is dug. Starts empty. */
    public static final Layer<Mask> CAVES = Layer.emptyMask("caves-before-tunnels", "Caves before tunnels");
    /** The caves and the tunnels. Until a pass writes it, it holds what {@link #CAVES} holds. */
    public static final Layer<Mask> TUNNELLED_CAVES = Layer.emptyMask("caves-after-tunnels", "Caves after tunnels");
    /**
     * What the player asked to be open. No pool or structure fills it, and it always gets a passage. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<Mask> DRAWN_TUNNELS = Layer.emptyMask("drawn-tunnels", "Drawn tunnels");
    /** Where blocks will stand. To shape the terrain, edit this between "feather" and "liquids". */
    public static final Layer<Mask> SOLID = Layer.mask("solid", "Solid");

    /** Pools and seas. It follows every change to {@link #LIQUIDS} by itself. Starts empty. */
    public static final Layer<Mask> SETTLED_LIQUID =
            Layer.emptyMask("liquids-after-settling", "Liquids after settling");
    /**
     * Tiles that harm the player, which the spawn, structures, passages, decor, objects and routes avoid. Lava in
     * {@link #LIQUIDS} is entered here by itself; a pass may add other dangers, such as spikes. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<Mask> HAZARDS = Layer.emptyMask("lava", "Lava");
    /**
     * Solid tiles where water met lava, which become the pack's crust block. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<Mask> CRUST = Layer.emptyMask("crust", "Obsidian");

    /** Every tile of a structure, and the rock that seals it. Passes that dig or grow things keep out. Starts empty. */
    public static final Layer<Mask> STRUCTURES = Layer.emptyMask("structures", "Structures");
    /**
     * Tiles that were drawn by hand, as a prefab's are. They are in {@link #STRUCTURES} too, and not even a rope is hung
     * in them. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<Mask> PROTECTED = Layer.emptyMask("protected", "Rooms drawn by hand");

    /**
     * The open places outside the gates of structures. Each gets a passage. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<Mask> ENTRANCES = Layer.emptyMask("entrances", "Entrances of structures");

    /**
     * Where rock gives way to {@link BiomeTraits#largeClumps}. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<Mask> LARGE_CLUMPS = Layer.emptyMask("large-clumps", "Large clumps");
    /**
     * Where rock gives way to {@link BiomeTraits#smallClumps}. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<Mask> SMALL_CLUMPS = Layer.emptyMask("small-clumps", "Small clumps");
    /**
     * Where rock gives way to {@link BiomeTraits#dots}. Starts empty.
     *
     * @since 0.2.0
     */
    public static final Layer<Mask> DOTS = Layer.emptyMask("dots", "Dots");

    /** The world's back walls, first written by "materials". */
    public static final Layer<short[]> WALLS = tiles(TileLayer.WALLS);
    /** The world's blocks and platforms, first written by "materials". */
    public static final Layer<short[]> BLOCKS = tiles(TileLayer.BLOCKS);
    /** The world's liquids. Starts empty. */
    public static final Layer<short[]> LIQUIDS = emptyTiles(TileLayer.LIQUIDS);
    /** The world's plants, ropes and furniture. Starts empty. */
    public static final Layer<short[]> DECOR = emptyTiles(TileLayer.DECOR);

    private Layers() {}

    private static Layer<short[]> tiles(TileLayer layer) {
        return Layer.of(layer.id(), short[].class, short[]::clone);
    }

    private static Layer<short[]> emptyTiles(TileLayer layer) {
        return tiles(layer).withDefault(size -> new short[size.tiles()]);
    }
}
