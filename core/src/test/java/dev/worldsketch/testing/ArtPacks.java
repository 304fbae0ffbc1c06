package dev.worldsketch.testing;

import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;

/** Packs with art from Tiled tile sets, and small worlds to draw with them. In text a backquote is a double quote. */
public record ArtPacks(Path folder) {
    /** The side of the worlds. */
    public static final int SIDE = 64;

    /** A pack that extends the default, with the shared blob and Wang tile sets in its art folder. */
    public Pack withSharedSets(int tileSize, String... tiles) throws IOException {
        for (String file : List.of(
                "terrain/wangblob.tsx", "terrain/wangblob.png", "maps/tilesheet_wangsets.tsx", "maps/tilesheet.png"))
            Files.write(
                    art(file.substring(file.indexOf('/') + 1)), Files.readAllBytes(Checkout.shared("tiled/" + file)));
        return pack(tileSize, tiles);
    }

    /** A pack that extends the default, with what has been written to its art folder. */
    public Pack pack(int tileSize, String... tiles) throws IOException {
        return Pack.load(new TestPacks(folder)
                .mod("pack", "`tileSize`: " + tileSize + ", `tiles`: {" + String.join(",", tiles) + "}"));
    }

    /** An entry of "tiles". */
    public static String tile(String name, String tileset, String keys) {
        return "`" + name + "`: {`art`: {`tileset`: `art/" + tileset + ".tsx`, " + keys + "}}";
    }

    public Path art(String file) throws IOException {
        return Files.createDirectories(folder.resolve("pack/art")).resolve(file);
    }

    public void picture(String file, int width, int height, IntBinaryOperator argb) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int at = 0; at < width * height; at++)
            image.setRGB(at % width, at / width, argb.applyAsInt(at % width, at / width));
        ImageIO.write(image, "png", art(file).toFile());
    }

    /** Writes NAME.tsx and NAME.png: a row of tiles in which no two pixels are alike. */
    public void sheet(String name, int side, int count, String content) throws IOException {
        picture(name + ".png", side * count, side, ArtPacks::pixel);
        Files.writeString(
                art(name + ".tsx"),
                "<tileset name='%s' tilewidth='%s' tileheight='%2$s'><image source='%1$s.png'/>%s</tileset>"
                        .formatted(name, side, content));
    }

    /** What {@link #sheet} paints. */
    public static int pixel(int x, int y) {
        return 0xFF000000 | (x / 256 + 1) * 40 << 16 | x % 256 << 8 | y * 2;
    }

    /** A world of one layer's tiles at random, so that every arrangement of neighbours is there. "empty" is air. */
    public static World noise(Pack pack, TileLayer layer, String... tiles) {
        World world = Scenes.empty(pack.legend(), SIDE, SIDE);
        world.setPack(pack);
        Random random = new Random(7);
        for (int at = 0; at < SIDE * SIDE; at++) {
            String name = tiles[random.nextInt(tiles.length)];
            if (!name.equals("empty")) world.setTile(layer, at % SIDE, at / SIDE, name);
        }
        return world;
    }
}
