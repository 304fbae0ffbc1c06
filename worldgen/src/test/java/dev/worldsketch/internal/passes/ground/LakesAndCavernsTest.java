package dev.worldsketch.internal.passes.ground;

import static dev.worldsketch.world.TileLayer.DECOR;
import static dev.worldsketch.world.TileLayer.LIQUIDS;
import static dev.worldsketch.world.TileLayer.WALLS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LakesAndCavernsTest {
    private static final List<String> DRAWINGS = List.of(
            // Open to the sky beside the sea, and a buried cavern.
            """
            ............
            ............
            ggLLL~~~gggg
            ggLLL~~~gggg
            rrrrrrrrrrrr
            rccccrrrrrrr
            rccccrrrrrrr
            rrrrrrrrrrrr
            """,
            // Side by side, underground.
            """
            ............
            gggggggggggg
            rrrrrrrrrrrr
            rccccLLLrrrr
            rccccLLLrrrr
            rccccLLLrrrr
            rrrrrrrrrrrr
            """,
            // In the cavern's floor, at the edges of the page.
            """
            ..........
            gggggggggg
            cccccccrrr
            cccccccrrr
            rrLLLLLrrr
            rrLLLLLrrr
            """,
            // Under a sea; and a cavern with nothing drawn over it.
            """
            ............
            ............
            g~~~gggccccg
            rLLLrrrccccr
            rLLLrrrrrrrr
            rrrrrrrrrrrr
            """,
            // Alone on a blank page.
            """
            ____________
            ____________
            _ccccc______
            _ccccc______
            _______LLL__
            _______LLL__
            ____________
            """,
            // With no basin drawn.
            """
            ............
            ............
            ..LLL.......
            ..LLL.......
            gggggggggggg
            rrrrrrccccrr
            rrrrrrccccrr
            rrrrrrrrrrrr
            """);

    @ParameterizedTest
    @CsvSource({"320, 192, 3", "700, 320, 1"})
    void aLavaLakeIsMoltenAndACavernOpen(int width, int height, int seeds) {
        for (String drawing : DRAWINGS) {
            for (int seed = 0; seed < Integer.getInteger("seeds", seeds); seed++) {
                World world = Drawings.make(Drawings.of(drawing), width, height, seed);
                String which = "seed " + seed + " of\n" + drawing;
                assertThat(Drawings.shareOfInside(world, "lava-lake", (x, y) -> Drawings.isLava(world, x, y)))
                        .as("lava, %s", which)
                        .isGreaterThanOrEqualTo(0.8);
                assertThat(Drawings.shareOfInside(world, "cavern", (x, y) -> Drawings.isOpenCave(world, x, y)))
                        .as("cavern, %s", which)
                        .isGreaterThanOrEqualTo(0.8);
                assertThat(new Playability(world).faults()).as(which).isEmpty();
            }
        }
    }

    @Test
    void aCavernHasFormationsAndDecorOfItsOwn() {
        World world = Drawings.make(Drawings.of("........\ngggggggg\nrccccccr\nrccccccr\nrrrrrrrr"), 800, 400, 1);
        Set<String> found = new HashSet<>();
        double rock = Drawings.shareOfInside(world, "cavern", world::isSolid);
        for (int y = 0; y < world.height(); y++) {
            for (int x = 0; x < world.width(); x++) {
                if (world.biomeAt(x, y).name().equals("cavern"))
                    found.addAll(List.of(
                            world.tileAt(DECOR, x, y).name(),
                            world.tileAt(WALLS, x, y).name()));
            }
        }
        assertThat(rock).isBetween(0.005, 0.2);
        assertThat(found).contains("stalactite", "stalagmite", "glowshroom", "shale-wall", "stone-wall");
    }

    @Test
    void anyPackCanDefineThem() {
        Generator alien = Generator.standard().withPack(Pack.shipped("alien"));
        Sketch sketch = Sketch.of(
                12,
                6,
                (x, y) -> y == 5
                        ? "sky"
                        : y < 1 || y > 2 || x % 6 == 0 || x % 6 == 5
                                ? "void-rock"
                                : x < 6 ? "great-void" : "plasma-lake");
        World world = alien.generate(alien.newRecipe(sketch).withSize(new Size(640, 320)));
        assertThat(Drawings.shareOfInside(
                        world,
                        "plasma-lake",
                        (x, y) -> world.tileAt(LIQUIDS, x, y).name().equals("plasma")))
                .isGreaterThan(0.8);
        assertThat(Drawings.shareOfInside(world, "great-void", (x, y) -> Drawings.isOpenCave(world, x, y)))
                .isGreaterThan(0.8);
    }

    @Test
    void onlyLandCanBeHollow(@TempDir Path folder) throws IOException {
        Path pack = new TestPacks(folder).mod("odd", "`biomes`: {`ocean`: {`hollow`: true}}");
        assertThatThrownBy(() -> Pack.load(TestPacks.sources(pack)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("only a biome of kind land can be 'hollow'");
    }

    @Test
    void aVolcanoDrawnWithARedCoreIsMoltenFromItsRootToItsCrater() throws IOException {
        Sketch volcano = Drawings.read(Checkout.file("assets/sketches/volcano.png"));
        for (int seed = 0; seed < 2; seed++) {
            World world = Drawings.make(volcano, 1024, 512, seed);
            assertThat(IntStream.range(110, 380)
                            .filter(y -> IntStream.range(450, 600)
                                            .filter(x -> Drawings.isLava(world, x, y))
                                            .count()
                                    > 20))
                    .as("seed %d", seed)
                    .hasSizeGreaterThan(250);
            assertThat(new Playability(world).faults()).isEmpty();
        }
    }

    @Test
    void aRedColumnUnderFlatLandIsNoVolcano() {
        World world =
                Drawings.make(Sketches.of("..........\nggggllgggg\nrrrrllrrrr\nrrrrllrrrr\nrrrrrrrrrr"), 480, 400, 1);
        assertThat(Drawings.shareOfInside(world, "lava", (x, y) -> Drawings.isLava(world, x, y)))
                .isLessThan(0.4);
    }

    @Test
    void norIsABandOfLavaInLandThatOnlyRolls() {
        Sketch bands = Sketch.of(
                64, 64, (x, y) -> y >= (x < 10 || x > 54 ? 22 : 24) ? "sky" : x >= 24 && x < 40 ? "lava" : "rocky");
        World world = Drawings.make(bands, 1024, 1024, 1);
        assertThat(Drawings.shareOfInside(world, "lava", (x, y) -> Drawings.isLava(world, x, y)))
                .isLessThan(0.4);
    }
}
