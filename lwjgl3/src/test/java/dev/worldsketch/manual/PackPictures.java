package dev.worldsketch.manual;

import dev.worldsketch.Size;
import dev.worldsketch.desktop.Cli;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the examples on the modders' pages give. */
final class PackPictures {
    /** How many tiles of a liquid make a good picture. */
    private static final int POOL = 200;

    /** A world of biomes side by side under a sky, made with the first pack.json on a page that defines {@code key}. */
    private static World worldOf(String page, String key, String... biomes) throws IOException {
        Path folder = ManualPictures.scratchFolder();
        String example = Examples.in(page).stream()
                .map(Examples.Block::text)
                .filter(text -> text.contains("\"extends\"") && text.contains('"' + key + '"'))
                .findFirst()
                .orElseThrow();
        Cli.succeed("pack", "new", folder.resolve("pack"));
        Files.writeString(folder.resolve("pack/pack.json"), example);
        return Generator.standard()
                .withPack(Pack.load(folder.resolve("pack")))
                .withoutPass("landmarks")
                .withoutPass("structures")
                .generate(Recipe.of(Sketch.of(biomes.length, 8, (x, y) -> y < 6 ? biomes[x] : "sky"))
                        .withSize(new Size(1024, 512))
                        .with("liquids.amount", 0.8));
    }

    private static long count(World world, TileRect view, TileLayer layer, Predicate<String> names) {
        return IntStream.range(0, view.width() * view.height())
                .mapToObj(at -> world.tileAt(layer, view.x() + at % view.width(), view.y() + at / view.width()))
                .filter(tile -> names.test(tile.name()))
                .count();
    }

    /** The best of the views of one size, which are half as high as wide. */
    private static BufferedImage best(World world, int width, Function<TileRect, Long> score) {
        List<TileRect> views = new ArrayList<>();
        for (int y = 0; y + width / 2 <= world.height(); y += width / 8) {
            for (int x = 0; x + width <= world.width(); x += width / 4) views.add(new TileRect(x, y, width, width / 2));
        }
        return Views.tiles(world, Collections.max(views, Comparator.comparing(score)), 8);
    }

    @Makes("moon.jpg")
    BufferedImage moon() throws IOException {
        World world = worldOf("modding.md", "moonrock", "moon");
        return best(
                world,
                112,
                view -> count(world, view, TileLayer.DECOR, "moonflower"::equals)
                        * Math.min(POOL, count(world, view, TileLayer.LIQUIDS, "quicksilver"::equals) + 1));
    }

    @Makes("liquids.png")
    BufferedImage liquids() throws IOException {
        World world = worldOf("liquids.md", "tar", "jungle", "grassland", "radioactive", "lava");
        List<BufferedImage> panels = new ArrayList<>();
        for (String liquid : List.of("tar", "water", "acid", "lava")) {
            BufferedImage pool = best(
                    world,
                    56,
                    view -> -10 * Math.abs(POOL - count(world, view, TileLayer.LIQUIDS, liquid::equals))
                            - count(
                                    world,
                                    view,
                                    TileLayer.DECOR,
                                    world.legend().tiles().get(0).name()::equals));
            panels.add(Images.labelled(pool, liquid));
        }
        return Images.grid(2, panels);
    }

    /** A loose chest, with the flecks that lead to it. */
    @Makes("loot.jpg")
    BufferedImage clue() throws IOException {
        World world = Generator.standard().generate(Views.starter("meadow"));
        TileRect shown = world.objectsOfType(WorldObject.CHEST).stream()
                .map(chest -> Views.around(world, new TileRect(chest.x(), chest.y(), 1, 1), 56, 28))
                .max(Comparator.comparing(view -> count(world, view, TileLayer.BLOCKS, "pyrite"::equals)))
                .orElseThrow();
        return Views.tiles(world, shown, 16);
    }
}
