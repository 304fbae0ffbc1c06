package dev.worldsketch.internal.passes.ground;

import static dev.worldsketch.world.TileLayer.LIQUIDS;
import static dev.worldsketch.world.TileLayer.WALLS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import javax.imageio.ImageIO;

/** Sketches with lava lakes and caverns, and a measure of how well a world keeps to one. */
final class Drawings {
    private Drawings() {}

    /** As {@link Sketches#of}, with {@code L} for a lava lake and {@code c} for a cavern. */
    static Sketch of(String drawing) {
        List<String> rows = drawing.lines().toList();
        Sketch others = Sketches.of(drawing.replaceAll("[Lc]", "_"));
        return Sketch.of(others.width(), others.height(), (x, y) -> switch (rows.get(rows.size() - 1 - y)
                .charAt(x)) {
            case 'L' -> "lava-lake";
            case 'c' -> "cavern";
            default -> others.biomeAt(x, y);
        });
    }

    static Sketch read(Path picture) throws IOException {
        BufferedImage image = ImageIO.read(picture.toFile());
        return new Palette(Pack.standard().legend().biomes())
                .trace(image.getWidth(), image.getHeight(), image::getRGB)
                .toSketch();
    }

    static World make(Sketch sketch, int width, int height, long seed) {
        return Generator.standard()
                .generate(Recipe.of(sketch).withSize(new Size(width, height)).withSeed(seed));
    }

    /**
     * The share of a biome's inside that passes a test. The inside is what lies a cell of the biome map or more from the
     * drawn outline, since the solver and the warp move that by about as much.
     */
    static double shareOfInside(World world, String biome, BiPredicate<Integer, Integer> test) {
        int inside = 0;
        int passed = 0;
        for (int y = 0; y < world.height(); y += 2) {
            for (int x = 0; x < world.width(); x += 2) {
                if (!isInside(world, biome, x, y)) continue;
                inside++;
                if (test.test(x, y)) passed++;
            }
        }
        assertThat(inside).as("the inside of %s", biome).isPositive();
        return (double) passed / inside;
    }

    private static boolean isInside(World world, String biome, int x, int y) {
        Sketch sketch = world.recipe().sketch();
        for (int around = 0; around < 9; around++) {
            int atX = x + (around % 3 - 1) * BiomeMap.CELL_SIZE;
            int atY = y + (around / 3 - 1) * BiomeMap.CELL_SIZE;
            if (!world.contains(atX, atY)
                    || !biome.equals(sketch.biomeAt(
                            atX * sketch.width() / world.width(), atY * sketch.height() / world.height())))
                return false;
        }
        return true;
    }

    static boolean isLava(World world, int x, int y) {
        return world.tileAt(LIQUIDS, x, y).kind() == Tile.Kind.LAVA;
    }

    static boolean isOpenCave(World world, int x, int y) {
        return !world.isSolid(x, y) && world.tileId(LIQUIDS, x, y) == 0 && world.tileId(WALLS, x, y) != 0;
    }
}
