package dev.worldsketch.manual;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileRect;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Skylines and ways down, each in a world of one biome that has nothing else in it. */
final class LandformPictures {
    private static final List<String> SHAPES =
            List.of("hills", "dunes", "mesas", "peaks", "domes", "spires", "cliffs", "craters", "terraces", "flats");
    /** A biome that has each shape. */
    private static final List<String> BIOMES = List.of(
            "grassland", "desert", "rocky", "frozen", "jungle", "radioactive", "sharp-rock", "lava", "lush", "swamp");

    private static final Set<String> ESSENTIAL = Set.of("biomes", "expand", "ground", "feather", "spawn", "materials");
    private static final int SIDE = 1024;
    private static final int SURFACE = SIDE * 3 / 4;

    private static Generator bare(String... kept) {
        Generator generator = Generator.standard();
        for (Pass pass : Generator.standard().passes()) {
            if (!ESSENTIAL.contains(pass.id()) && !List.of(kept).contains(pass.id()))
                generator = generator.withoutPass(pass.id());
        }
        return generator;
    }

    private static Recipe landOf(String biome) {
        return Recipe.of(Sketch.of(16, 16, (x, y) -> y < 12 ? biome : "sky"))
                .withSize(new Size(SIDE, SIDE))
                .with("biomes.freedom", 0);
    }

    @Makes("skylines.png")
    BufferedImage skylines() throws IOException {
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < SHAPES.size(); i++) {
            String slopes = SHAPES.get(i).equals("terraces") ? "{'shape': 'hills', 'height': 34, 'width': 130}, " : "";
            entries.add("'%s': {'skyline': [%s{'shape': '%s'}]}".formatted(BIOMES.get(i), slopes, SHAPES.get(i)));
        }
        Path pack = ManualPictures.scratchFolder();
        Files.writeString(
                pack.resolve("pack.json"),
                ("{'extends': 'default', 'biomes': {" + String.join(",", entries) + "}}").replace('\'', '"'));
        Generator generator = bare().withPack(Pack.load(pack));
        List<BufferedImage> panels = new ArrayList<>();
        for (int i = 0; i < SHAPES.size(); i++) {
            BufferedImage land =
                    Views.map(generator.generate(landOf(BIOMES.get(i))), new TileRect(100, SURFACE - 45, 300, 100));
            panels.add(Images.labelled(Images.toHeight(land, 200), SHAPES.get(i)));
        }
        return Images.grid(2, panels);
    }

    @Makes("entrances.png")
    BufferedImage entrances() {
        Generator generator = bare("surfaceTunnels");
        List<BufferedImage> panels = new ArrayList<>();
        for (String biome : BIOMES) {
            Recipe recipe = landOf(biome).with("surfaceTunnels.count", 1).withSeed(panels.size() + 1);
            Generation run = generator.run(recipe, Progress.NONE);
            Mask dug = run.overlays().get(Layers.TUNNELLED_CAVES);
            int[] columns = IntStream.range(0, SIDE)
                    .filter(x -> IntStream.range(SURFACE - 250, SURFACE - 10).anyMatch(y -> dug.get(x, y)))
                    .toArray();
            TileRect way = new TileRect(columns[0], SURFACE - 200, columns[columns.length - 1] - columns[0], 220);
            panels.add(Images.labelled(Views.map(run.world(), Views.around(run.world(), way, 280, 280)), biome));
        }
        return Images.grid(5, panels);
    }
}
