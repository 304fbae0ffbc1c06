package dev.worldsketch.testing;

import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.utils.IntArray;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.passes.routes.Walkability;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Worlds for tests of play: generated ones, and small ones drawn as text. */
public final class Scenes {
    private static final Legend LEGEND = Pack.standard().legend();

    private Scenes() {}

    public static Recipe recipe(String sketch, String size, long seed) {
        return Importer.open(Checkout.file("assets/sketches/" + sketch + ".png"), Pack.standard())
                .recipe()
                .withSize(Size.parse(size))
                .withSeed(seed);
    }

    public static World generated(String sketch, String size, long seed) {
        return Generator.standard().generate(recipe(sketch, size, seed));
    }

    /** Open air over a stone floor so many tiles thick, with the spawn on it at x = 4. */
    public static World flat(int width, int height, int floor) {
        World world = empty(width, height);
        fill(world, TileLayer.BLOCKS, 0, 0, width, floor, "stone");
        world.addObject(new WorldObject(WorldObject.SPAWN, 4, floor));
        return world;
    }

    /**
     * A drawing at the bottom left of a world of solid stone: # stone, = platform, | rope, ~ water, ! lava, * crystal,
     * $ treasure, S the spawn, C a chest, and anything else open.
     */
    public static World drawn(String drawing) {
        List<String> rows = drawing.lines().toList();
        World world = empty(Math.max(64, rows.get(0).length()), Math.max(64, rows.size()));
        fill(world, TileLayer.BLOCKS, 0, 0, world.width(), world.height(), "stone");
        for (int y = 0; y < rows.size(); y++) {
            String row = rows.get(rows.size() - 1 - y);
            for (int x = 0; x < row.length(); x++) {
                if (row.charAt(x) != '#') world.setTile(TileLayer.BLOCKS, x, y, 0);
                switch (row.charAt(x)) {
                    case '=' -> fill(world, TileLayer.BLOCKS, x, y, 1, 1, "platform");
                    case '*' -> fill(world, TileLayer.BLOCKS, x, y, 1, 1, "amethyst");
                    case '$' -> fill(world, TileLayer.BLOCKS, x, y, 1, 1, "treasure");
                    case '|' -> fill(world, TileLayer.DECOR, x, y, 1, 1, "rope");
                    case '~' -> fill(world, TileLayer.LIQUIDS, x, y, 1, 1, "water");
                    case '!' -> fill(world, TileLayer.LIQUIDS, x, y, 1, 1, "lava");
                    case 'S' -> world.addObject(new WorldObject(WorldObject.SPAWN, x, y));
                    case 'C' -> world.addObject(new WorldObject("chest", x, y));
                    default -> {}
                }
            }
        }
        return world;
    }

    public static void fill(World world, TileLayer layer, int left, int bottom, int width, int height, String tile) {
        int id = world.legend().tileId(tile);
        for (int y = bottom; y < bottom + height; y++) {
            for (int x = left; x < left + width; x++) world.setTile(layer, x, y, id);
        }
    }

    private static World empty(int width, int height) {
        return empty(LEGEND, width, height);
    }

    public static World empty(Legend legend, int width, int height) {
        Recipe recipe = Recipe.of(Sketch.blank(4, 4)).withSize(new Size(width, height));
        int columns = BiomeMap.cellsFor(width);
        int rows = BiomeMap.cellsFor(height);
        return new World(
                recipe,
                legend,
                new BiomeMap(columns, rows, legend.biomes(), new byte[columns * rows]),
                Stream.of(TileLayer.values())
                        .map(layer -> new short[width * height])
                        .toList(),
                new byte[width * height],
                List.of());
    }

    /** Every place in the caves joined to the spawn where a body can stand, found by a plain flood with no model of moves. */
    public static List<GridPoint2> caveFloors(World world, Walkability walkability) {
        List<GridPoint2> floors = new ArrayList<>();
        BitSet seen = new BitSet();
        IntArray open =
                IntArray.with(world.spawn().y() * world.width() + world.spawn().x());
        while (open.notEmpty()) {
            int at = open.pop();
            int x = at % world.width();
            int y = at / world.width();
            if (at < 0 || !walkability.fits(x, y) || seen.get(at)) continue;
            seen.set(at);
            if (walkability.standsOnRock(x, y) && world.tileId(TileLayer.WALLS, x, y) != 0)
                floors.add(new GridPoint2(x, y));
            open.add(at - 1, at + 1, at - world.width(), at + world.width());
        }
        return floors;
    }
}
