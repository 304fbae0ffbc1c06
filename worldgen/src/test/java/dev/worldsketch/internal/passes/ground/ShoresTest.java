package dev.worldsketch.internal.passes.ground;

import static dev.worldsketch.world.TileLayer.BLOCKS;
import static dev.worldsketch.world.TileLayer.LIQUIDS;
import static dev.worldsketch.world.TileLayer.WALLS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShoresTest {
    private static final Sketch DROWNED = Sketches.of(".\n~\n~\nr\nr");

    private static void assertSound(World world, String which) {
        assertThat(new SeaFaults(world).pipeRows()).as("pipes in %s", which).isZero();
        assertThat(new SeaFaults(world).dams()).as("dams in %s", which).isEmpty();
    }

    @Test
    void theDetectorsFindAPipeAndADam() {
        // A wreck could lie where the pipe is built.
        World world = Generator.standard()
                .generate(Recipe.of(DROWNED)
                        .withSize(new Size(320, 200))
                        .withSeed(1)
                        .with("landmarks.amount", 0));
        assertSound(world, "the open sea");
        for (int y = 110; y < 140; y++) {
            for (int x = 50; x < 60; x++) {
                world.setTile(LIQUIDS, x, y, 0);
                if (x < 53 || x > 56) world.setTile(BLOCKS, x, y, world.legend().tileId("sand"));
            }
        }
        assertThat(new SeaFaults(world).pipeRows()).isEqualTo(30);
        assertThat(new SeaFaults(world).dams()).hasSizeGreaterThanOrEqualTo(60);
    }

    @Test
    void cavesUnderAnOpenSeaAreReachedBySwimming() {
        for (int seed = 0; seed < 3; seed++) {
            World world = Drawings.make(DROWNED, 500, 400, seed);
            assertSound(world, "seed " + seed);
            assertThat(new Playability(world).faults()).isEmpty();
            assertThat(Drawings.shareOfInside(world, "rocky", (x, y) -> Drawings.isOpenCave(world, x, y)))
                    .isGreaterThan(0.05);
        }
    }

    @Test
    void aLaterPassageDoesNotPlugASump() {
        assertSound(Drawings.make(Sketches.of(".\n~\nr\nr"), 600, 500, 12), "a sea with a mine beside its sump");
    }

    @Test
    void theShippedSketchesHaveNoPipeOrDam() throws IOException {
        try (Stream<Path> files = Files.list(Checkout.file("assets/sketches"))) {
            for (Path file : files.toList())
                assertSound(Drawings.make(Drawings.read(file), 512, 256, 2), file.toString());
        }
    }

    @Test
    void randomSketchesHaveNoPipeOrDam() {
        for (int seed = 0; seed < Integer.getInteger("sketches", 24); seed++) {
            Sketch sketch = Sketches.random(new Random(seed * 7919L), 48, 24, true);
            if (sketch.biomes().contains("ocean")) assertSound(Drawings.make(sketch, 640, 320, seed), "sketch " + seed);
        }
    }

    @Test
    void aSeaDrawnAgainstTheAirGetsAnEmbankment() {
        for (int seed = 0; seed < 2; seed++) {
            World world = Drawings.make(Sketches.of("......\n~~~...\n~~~...\ngggggg"), 640, 320, seed);
            assertSound(world, "seed " + seed);
            assertThat(IntStream.range(0, 640).filter(x -> world.tileId(WALLS, x, 150) != 0))
                    .hasSizeGreaterThan(40);
        }
    }

    @Test
    void aSteepShoreHasABeachAndAShelf() {
        for (int seed = 0; seed < 3; seed++) {
            // A sump may open anywhere in the seabed, the shelf included.
            World world = Generator.standard()
                    .withoutPass("passages")
                    .generate(Recipe.of(Sketches.of("........\n......gg\n~~~~~ggg\n~~~~~ggg\nrrrrrrrr"))
                            .withSize(new Size(1024, 400))
                            .withSeed(seed));
            int level = IntStream.range(0, 400)
                    .filter(y -> world.tileId(LIQUIDS, 10, y) != 0)
                    .max()
                    .orElseThrow();
            int shore = IntStream.range(0, 1024)
                    .filter(x -> world.isSolid(x, level))
                    .findFirst()
                    .orElseThrow();
            assertThat(IntStream.range(shore - 35, shore))
                    .as("the shelf")
                    .allMatch(x -> IntStream.range(level - 12, level).anyMatch(y -> world.isSolid(x, y)));
            assertThat(IntStream.range(shore, shore + 12))
                    .as("the beach")
                    .allMatch(
                            x -> world.tileAt(BLOCKS, x, level).name().equals("sand") && !world.isSolid(x, level + 5));
        }
    }
}
