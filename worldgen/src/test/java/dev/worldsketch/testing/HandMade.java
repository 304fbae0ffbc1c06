package dev.worldsketch.testing;

import dev.worldsketch.Size;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Small worlds that depend on no generator and no pack. The frozen fixtures of format 2 were written from these. */
public final class HandMade {
    public static final CustomProperties EVERY_TYPE = CustomProperties.EMPTY
            .with("text", "a \"b\"\n<\u6f22>")
            .with("Text", "")
            .with("int", Integer.MIN_VALUE)
            .with("whole float", 2.0)
            .with("small float", 1e-9)
            .with("bool", true)
            .with("colour", new Property(Property.Type.COLOR, 0x80FF8800))
            .with("no colour", new Property(Property.Type.COLOR, 0))
            .with("file", new Property(Property.Type.FILE, "../a b.lua"))
            .with("object", new Property(Property.Type.OBJECT, 7))
            .with("enum", new Property(Property.Type.STRING, "north", "Direction"))
            .with(
                    "class",
                    new Property(
                            Property.Type.CLASS,
                            CustomProperties.EMPTY.with("type", "int").with("value", 1),
                            "Drop"));

    public static final Legend LEGEND = new Legend(
            List.of(
                    Tile.EMPTY,
                    new Tile("stone", Tile.Kind.BLOCK, 1, 0, false, "", "stone", EVERY_TYPE),
                    new Tile("sand", Tile.Kind.BLOCK, 2, 0, false, "", "sand"),
                    new Tile("panel", Tile.Kind.WALL, 3, 0, false, "", "panel"),
                    new Tile("water", Tile.Kind.WATER, 4, 0, false, "", "water"),
                    new Tile("rope", Tile.Kind.DECOR, 5, 0, true, "", "rope")),
            List.of(new Biome("sky", Biome.Kind.AIR, 6), new Biome("rocky", Biome.Kind.LAND, 7, EVERY_TYPE)),
            "hand-made");

    private HandMade() {}

    /** 96x64 tiles of nothing. */
    public static World empty(Legend legend) {
        Size size = new Size(96, 64);
        return new World(
                Recipe.of(Sketch.blank(2, 2)).withSize(size),
                legend,
                new BiomeMap(6, 4, legend.biomes(), new byte[6 * 4]),
                Stream.of(TileLayer.values())
                        .map(layer -> new short[size.tiles()])
                        .toList(),
                new byte[size.tiles()],
                List.of());
    }

    /** A list that grows by a line for each change to a world. */
    public static List<String> changesOf(World world) {
        List<String> changes = new ArrayList<>();
        world.addListener(new World.Listener() {
            @Override
            public void tileChanged(TileLayer layer, int x, int y) {
                changes.add(layer.id() + " " + x + "," + y);
            }

            @Override
            public void biomeChanged(int x, int y) {
                changes.add("biome " + x + "," + y);
            }

            @Override
            public void objectAdded(WorldObject object) {
                changes.add("+" + object);
            }

            @Override
            public void objectRemoved(WorldObject object) {
                changes.add("-" + object);
            }
        });
        return changes;
    }

    /** Something in every layer, with objects, regions and data. */
    public static World furnished() {
        World world = empty(LEGEND);
        for (int y = 0; y < 20; y++) {
            for (int x = 0; x < world.width(); x++) {
                world.setBiome(x, y, 1);
                world.setTile(TileLayer.WALLS, x, y, "panel");
                if ((x + y) % 7 > 0) world.setTile(TileLayer.BLOCKS, x, y, x % 5 == 0 ? "sand" : "stone");
                else if (y < 12) world.setTile(TileLayer.LIQUIDS, x, y, "water");
                else world.setTile(TileLayer.DECOR, x, y, "rope");
            }
        }
        world.addObject(new WorldObject(WorldObject.SPAWN, 3, 20));
        world.addObject(new WorldObject("gate", 12, 15, "north", CustomProperties.EMPTY, 7));
        world.addObject(new WorldObject("lever", 14, 20, "", EVERY_TYPE));
        world.addRegion(new Region(Region.STRUCTURE, "vault", new TileRect(10, 4, 86, 60), EVERY_TYPE));
        world.addRegion(new Region("safe zone", "", new TileRect(0, 0, 1, 1)));
        world.setData(world.data()
                .with("game/../player", new byte[] {0, -1, 2})
                .with("empty", "")
                .with("note", "\u6f22"));
        return world;
    }
}
