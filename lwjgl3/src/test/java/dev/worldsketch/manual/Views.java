package dev.worldsketch.manual;

import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.graphics.WorldPicture;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;

/** Sketches and worlds as pictures, drawn with no window. */
public final class Views {
    private static final int UNPAINTED = 0xFFFFFF;

    private Views() {}

    /** The recipe of a picture in the checkout, with the default settings. */
    static Recipe recipeOf(String path, Pack pack) throws IOException {
        return Importer.open(Checkout.file(path), pack).recipe();
    }

    /** The recipe of a sketch that ships, such as "classic". */
    public static Recipe starter(String name) throws IOException {
        return recipeOf("assets/sketches/" + name + ".png", Pack.standard());
    }

    static BufferedImage sketch(Sketch sketch, int height) {
        Legend legend = Pack.standard().legend();
        return Images.toHeight(
                Images.upright(sketch.width(), sketch.height(), (x, y) -> {
                    String biome = sketch.biomeAt(x, y);
                    return biome == null
                            ? UNPAINTED
                            : legend.biomes().get(legend.biomeId(biome)).colour();
                }),
                height);
    }

    static BufferedImage biomes(BiomeMap map, int height) {
        return Images.toHeight(
                Images.upright(
                        map.width(), map.height(), (x, y) -> map.biomeAt(x, y).colour()),
                height);
    }

    /** A pixel for each tile, as in world.png. */
    static BufferedImage map(World world, TileRect area) {
        MapColours colours = new MapColours(world);
        return Images.upright(area.width(), area.height(), (x, y) -> colours.at(area.x() + x, area.y() + y) >>> 8);
    }

    static BufferedImage map(World world, int height) {
        return Images.toHeight(map(world, world.bounds()), height);
    }

    /** With the pack's art and no lighting, at {@code zoom} pixels a tile. */
    static BufferedImage tiles(World world, TileRect area, int zoom) {
        WorldPicture art = new WorldPicture(world.pack().orElseThrow(), zoom);
        int[][] rows = new int[area.height() * zoom][area.width() * zoom];
        for (int y = 0; y < rows.length; y++) art.row(world, area, y, rows[y], 0);
        return Images.upright(area.width() * zoom, rows.length, (x, y) -> rows[y][x] >>> 8);
    }

    /** A region with some tiles of its surroundings. */
    static BufferedImage closeUp(World world, Region region, int margin, int zoom) {
        TileRect box = region.bounds();
        return tiles(world, around(world, box, box.width() + 2 * margin, box.height() + 2 * margin), zoom);
    }

    /** An area of a given size with the same middle, moved to lie inside the world. */
    static TileRect around(World world, TileRect box, int width, int height) {
        int x = Math.max(0, Math.min(world.width() - width, box.x() + (box.width() - width) / 2));
        int y = Math.max(0, Math.min(world.height() - height, box.y() + (box.height() - height) / 2));
        return new TileRect(x, y, width, height).intersection(world.bounds());
    }

    static List<Region> named(World world, String name) {
        return world.regions().stream()
                .filter(region -> region.name().equals(name))
                .toList();
    }
}
