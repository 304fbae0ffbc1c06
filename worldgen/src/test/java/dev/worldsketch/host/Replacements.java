package dev.worldsketch.host;

import static dev.worldsketch.pass.Layers.BIOMES;
import static dev.worldsketch.pass.Layers.BIOME_MAP;
import static dev.worldsketch.pass.Layers.BLOCKS;
import static dev.worldsketch.pass.Layers.CAVES;
import static dev.worldsketch.pass.Layers.DECOR;
import static dev.worldsketch.pass.Layers.DOTS;
import static dev.worldsketch.pass.Layers.DRAWN_TUNNELS;
import static dev.worldsketch.pass.Layers.ENTRANCES;
import static dev.worldsketch.pass.Layers.GROUND;
import static dev.worldsketch.pass.Layers.LARGE_CLUMPS;
import static dev.worldsketch.pass.Layers.LIQUIDS;
import static dev.worldsketch.pass.Layers.MARKS;
import static dev.worldsketch.pass.Layers.OBJECTS;
import static dev.worldsketch.pass.Layers.SEA;
import static dev.worldsketch.pass.Layers.SETTLED_LIQUID;
import static dev.worldsketch.pass.Layers.SKETCH;
import static dev.worldsketch.pass.Layers.SMALL_CLUMPS;
import static dev.worldsketch.pass.Layers.SOLID;
import static dev.worldsketch.pass.Layers.STRUCTURES;
import static dev.worldsketch.pass.Layers.TUNNELLED_CAVES;
import static dev.worldsketch.pass.Layers.WALLS;

import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.pass.Placement;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.function.ToIntFunction;

/** A simple stand-in for each built-in pass, as a game would write it. */
final class Replacements {
    private interface TileTest {
        boolean at(int x, int y);
    }

    private Replacements() {}

    static Pass of(String id) {
        Pass.Builder pass = Pass.builder(id, "Replacing " + id);
        return switch (id) {
            case "biomes" -> pass.reads(SKETCH).writes(BIOME_MAP).build(Replacements::traceSketch);
            case "expand" -> pass.reads(BIOME_MAP).writes(BIOMES).build(Replacements::squareCells);
            case "ground" ->
                pass.reads(BIOME_MAP).writes(GROUND, SEA).build(context -> {
                    context.write(GROUND, cellsOf(context, Biome.Kind.LAND));
                    context.write(SEA, cellsOf(context, Biome.Kind.SEA));
                });
            case "caves" -> pass.reads(GROUND).writes(CAVES).build(context -> context.write(CAVES, blobs(context, 30)));
            case "surfaceTunnels", "verticalTunnels" -> tunnels(pass, (x, y) -> x % 120 / 5 == 9);
            case "horizontalTunnels", "flatTunnels" -> tunnels(pass, (x, y) -> y % 60 / 5 == 7);
            case "drawnTunnels" ->
                pass.reads(MARKS, BIOME_MAP)
                        .edits(DRAWN_TUNNELS, TUNNELLED_CAVES)
                        .build(Replacements::roomsAtPoints);
            case "feather" ->
                pass.reads(GROUND, SEA, TUNNELLED_CAVES).writes(SOLID).build(context -> {
                    Mask inner = where(context, (x, y) -> x > 2 && y > 2 && x < context.width() - 3);
                    inner.and(context.read(TUNNELLED_CAVES))
                            .andNot(context.read(SEA).copy().spread(4));
                    context.write(SOLID, context.read(GROUND).copy().andNot(inner));
                });
            case "liquids" ->
                pass.reads(SOLID, SEA).writes(LIQUIDS).build(context -> {
                    short[] liquids = new short[context.width() * context.height()];
                    paint(liquids, context.read(SEA), tile(context, "water"));
                    paint(liquids, where(context, (x, y) -> y < 24).andNot(context.read(SOLID)), tile(context, "lava"));
                    context.write(LIQUIDS, liquids);
                });
            case "spawn" -> pass.reads(SOLID).edits(OBJECTS).build(Replacements::dropSpawn);
            case "structures" ->
                pass.edits(SOLID, LIQUIDS, STRUCTURES, ENTRANCES).build(Replacements::vault);
            case "landmarks" ->
                pass.reads(GROUND, STRUCTURES, SETTLED_LIQUID)
                        .edits(SOLID)
                        .build(context -> context.edit(SOLID)
                                .andNot(where(context, (x, y) -> Math.hypot(x - 150, y - 40) < 12)
                                        .andNot(context.read(SETTLED_LIQUID)
                                                .copy()
                                                .spread(1))
                                        .andNot(context.read(STRUCTURES))));
            case "passages" ->
                pass.reads(SETTLED_LIQUID, STRUCTURES)
                        .edits(SOLID)
                        .build(context -> context.edit(SOLID)
                                .andNot(where(context, (x, y) -> x / 4 == 20 && y > 8)
                                        .andNot(context.read(SETTLED_LIQUID)
                                                .copy()
                                                .spread(1))
                                        .andNot(context.read(STRUCTURES))));
            default -> ofTiles(id, pass);
        };
    }

    /** The passes that turn the shape into tiles and objects. */
    private static Pass ofTiles(String id, Pass.Builder pass) {
        return switch (id) {
            case "largeClumps" -> clumps(pass, LARGE_CLUMPS);
            case "smallClumps" -> clumps(pass, SMALL_CLUMPS);
            case "dots" -> clumps(pass, DOTS);
            case "materials" ->
                pass.reads(BIOMES, GROUND, SOLID).writes(BLOCKS, WALLS).build(context -> {
                    context.write(BLOCKS, byBiome(context, SOLID, BiomeTraits::rock, "stone"));
                    context.write(WALLS, byBiome(context, GROUND, BiomeTraits::wall, "stone-wall"));
                });
            case "ores", "landmarkTiles", "treasure", "crystals", "clues" ->
                pass.reads(SOLID)
                        .edits(BLOCKS)
                        .build(context -> paint(
                                context.edit(BLOCKS),
                                where(context, (x, y) -> context.random(x, y) < 0.01)
                                        .and(context.read(SOLID)),
                                tile(context, "gold")));
            case "masonry" ->
                pass.reads(SOLID, STRUCTURES)
                        .edits(BLOCKS)
                        .build(context -> paint(
                                context.edit(BLOCKS),
                                context.read(STRUCTURES).copy().and(context.read(SOLID)),
                                tile(context, "gold")));
            case "decor" ->
                pass.reads(BIOMES, SOLID, SETTLED_LIQUID).edits(DECOR).build(Replacements::firstPlants);
            case "objects", "markers" ->
                pass.reads(SOLID, SETTLED_LIQUID)
                        .edits(OBJECTS)
                        .build(context -> floors(context).forEach((x, y) -> {
                            if (context.hash(x, y) % 50 == 0)
                                context.edit(OBJECTS).add(new WorldObject("coin", x, y));
                        }));
            case "routes" ->
                pass.reads(SOLID, GROUND)
                        .edits(DECOR)
                        .build(context -> paint(
                                context.edit(DECOR),
                                where(context, (x, y) -> x % 16 == 0)
                                        .and(context.read(GROUND))
                                        .andNot(context.read(SOLID)),
                                tile(context, "rope")));
            case "loot" ->
                pass.edits(OBJECTS)
                        .build(context -> context.edit(OBJECTS)
                                .replaceAll(object -> object.type().equals(WorldObject.CHEST)
                                        ? object.withProperties(
                                                object.properties().with("loot", "coin:1"))
                                        : object));
            default -> throw new AssertionError("Write a replacement for the new pass " + id);
        };
    }

    private static void traceSketch(PassContext context) {
        Sketch sketch = context.read(SKETCH);
        Legend legend = context.pack().legend();
        int columns = BiomeMap.cellsFor(context.width());
        int rows = BiomeMap.cellsFor(context.height());
        byte[] ids = new byte[columns * rows];
        for (int cell = 0; cell < ids.length; cell++)
            ids[cell] = (byte) legend.biomeId(
                    sketch.biomeAt(cell % columns * sketch.width() / columns, cell / columns * sketch.height() / rows));
        context.write(BIOME_MAP, new BiomeMap(columns, rows, legend.biomes(), ids));
    }

    private static void squareCells(PassContext context) {
        BiomeMap map = context.read(BIOME_MAP);
        byte[] biomes = new byte[context.width() * context.height()];
        for (int tile = 0; tile < biomes.length; tile++) {
            Biome biome = map.biomeAt(
                    tile % context.width() / BiomeMap.CELL_SIZE, tile / context.width() / BiomeMap.CELL_SIZE);
            biomes[tile] = (byte) map.biomes().indexOf(biome);
        }
        context.write(BIOMES, biomes);
    }

    private static Mask cellsOf(PassContext context, Biome.Kind kind) {
        BiomeMap map = context.read(BIOME_MAP);
        return where(
                context,
                (x, y) -> map.biomeAt(x / BiomeMap.CELL_SIZE, y / BiomeMap.CELL_SIZE)
                                .kind()
                        == kind);
    }

    private static Pass tunnels(Pass.Builder pass, TileTest dug) {
        return pass.reads(GROUND)
                .edits(TUNNELLED_CAVES)
                .build(context ->
                        context.edit(TUNNELLED_CAVES).or(where(context, dug).and(context.read(GROUND))));
    }

    private static Pass clumps(Pass.Builder pass, Layer<Mask> layer) {
        return pass.reads(GROUND).writes(layer).build(context -> context.write(layer, blobs(context, 8)));
    }

    private static Mask blobs(PassContext context, int scale) {
        NoiseField.Rows rows = NoiseField.of(context.seed(), scale, scale, 2).rows(0, context.width());
        Mask blobs = new Mask(context.width(), context.height());
        float level = NoiseField.levelExceededBy(0.25);
        for (int y = 0; y < context.height(); y++) {
            float[] row = rows.row(y);
            for (int x = 0; x < row.length; x++) blobs.set(x, y, row[x] > level);
        }
        return blobs.and(context.read(GROUND));
    }

    private static void roomsAtPoints(PassContext context) {
        Placement placement = new Placement(context);
        Mask rooms = new Mask(context.width(), context.height());
        for (Mark mark : context.read(MARKS)) {
            for (Mark.Point point : mark.points()) rooms.set(placement.x(point), placement.y(point), true);
        }
        context.edit(DRAWN_TUNNELS).or(rooms.spread(5));
        context.edit(TUNNELLED_CAVES).or(rooms);
    }

    private static void dropSpawn(PassContext context) {
        Mask blocked = context.read(SOLID).copy().spread(1, 0, 0, 0);
        int x = context.width() / 2;
        int y = context.height() - 1;
        while (!blocked.get(x, y - 1)) y--;
        context.edit(OBJECTS).add(new WorldObject(WorldObject.SPAWN, x, y));
    }

    /** A room with a door on its left, in a block of rock. */
    private static void vault(PassContext context) {
        Mask room = where(context, (x, y) -> x >= 100 && x < 130 && y >= 50 && y < 58);
        Mask porch = where(context, (x, y) -> x >= 94 && x < 100 && y >= 50 && y < 55);
        Mask block = room.copy().or(porch).spread(2);
        paint(context.edit(LIQUIDS), block, (short) 0);
        context.edit(SOLID).or(block).andNot(room).andNot(porch);
        context.edit(STRUCTURES).or(room.spread(2).andNot(porch));
        context.edit(ENTRANCES).or(porch);
    }

    private static short[] byBiome(
            PassContext context, Layer<Mask> where, ToIntFunction<BiomeTraits> trait, String otherwise) {
        byte[] biomes = context.read(BIOMES);
        short[] tiles = new short[biomes.length];
        short fallback = tile(context, otherwise);
        context.read(where).forEach((x, y) -> {
            int tile = trait.applyAsInt(context.biomeTraits().get(biomes[y * context.width() + x]));
            tiles[y * context.width() + x] = tile == 0 ? fallback : (short) tile;
        });
        return tiles;
    }

    private static void firstPlants(PassContext context) {
        floors(context).forEach((x, y) -> {
            List<BiomeTraits.Plant> plants = context.biomeTraits()
                    .get(context.read(BIOMES)[(y - 1) * context.width() + x])
                    .plants();
            if (!plants.isEmpty())
                context.edit(DECOR)[y * context.width() + x] = plants.get(0).tile();
        });
    }

    /** The dry, open tiles that lie on solid ones. */
    static Mask floors(PassContext context) {
        Mask solid = context.read(SOLID);
        return solid.copy().spread(0, 0, 0, 1).andNot(solid).andNot(context.read(SETTLED_LIQUID));
    }

    private static Mask where(PassContext context, TileTest test) {
        Mask mask = new Mask(context.width(), context.height());
        mask.copy().invert().forEach((x, y) -> mask.set(x, y, test.at(x, y)));
        return mask;
    }

    static short tile(PassContext context, String name) {
        return (short) context.pack().legend().tileId(name);
    }

    static void paint(short[] layer, Mask where, short tile) {
        where.forEach((x, y) -> layer[y * where.width() + x] = tile);
    }
}
