package dev.worldsketch.internal.continuation;

import static dev.worldsketch.internal.continuation.SketchMeasures.at;
import static dev.worldsketch.internal.continuation.SketchMeasures.contacts;
import static dev.worldsketch.internal.continuation.SketchMeasures.difference;
import static dev.worldsketch.internal.continuation.SketchMeasures.part;
import static dev.worldsketch.internal.continuation.SketchMeasures.runLength;
import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Margins;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What new land looks like, on every starter sketch. */
class ContinuationTest {
    private static final Generator GENERATOR = Generator.standard();
    private static final int SEEDS = 4;

    private interface Check {
        void on(String name, Sketch drawing, long seed);
    }

    private static void forEachStarter(Check check) throws IOException {
        try (Stream<Path> files = Files.list(Checkout.file("assets/sketches"))) {
            List<Path> pictures = files.filter(file -> file.toString().endsWith(".png"))
                    .sorted()
                    .toList();
            assertThat(pictures).isNotEmpty();
            for (Path file : pictures) {
                Sketch drawing = SketchMeasures.load(file);
                for (int seed = 1; seed <= SEEDS; seed++)
                    check.on(file.getFileName() + ", seed " + seed, drawing, seed);
            }
        }
    }

    private static Sketch continued(Sketch drawing, String margins, long seed) {
        return GENERATOR
                .continued(Recipe.of(drawing), Margins.parse(margins), seed)
                .sketch();
    }

    private static Sketch landToTheRight(Sketch drawing, int width, long seed) {
        return part(continued(drawing, "right=" + width, seed), drawing.width(), 0, width, drawing.height());
    }

    @Test
    void theDrawingIsKeptWithNoNewContactsAndLevelSeas() throws IOException {
        forEachStarter((name, drawing, seed) -> {
            Sketch whole = continued(drawing, "left=40,right=50,up=9,down=7", seed);
            assertThat(part(whole, 40, 7, drawing.width(), drawing.height()))
                    .as(name)
                    .isEqualTo(drawing);
            assertThat(contacts(whole)).as(name).isSubsetOf(contacts(drawing));
            if (seaBesideOrOverSky(drawing) == 0)
                assertThat(seaBesideOrOverSky(whole)).as(name).isZero();
        });
    }

    private static int seaBesideOrOverSky(Sketch sketch) {
        int count = 0;
        for (int y = 1; y < sketch.height(); y++) {
            for (int x = 1; x < sketch.width() - 1; x++) {
                List<String> around = List.of(at(sketch, x - 1, y), at(sketch, x + 1, y), at(sketch, x, y - 1));
                if (at(sketch, x, y).equals("ocean") && around.contains("sky")) count++;
            }
        }
        return count;
    }

    @Test
    void theJoinsAreNoRougherThanTheDrawing() throws IOException {
        forEachStarter((name, drawing, seed) -> {
            Sketch whole = continued(drawing, "left=16,right=16", seed);
            int[] drawn = IntStream.range(1, drawing.width())
                    .map(x -> SketchMeasures.changesAt(drawing, x))
                    .sorted()
                    .toArray();
            for (int join : new int[] {16, 16 + drawing.width()})
                assertThat(SketchMeasures.changesAt(whole, join))
                        .as(name)
                        .isLessThanOrEqualTo(drawn[drawn.length * 9 / 10] + 1);
        });
    }

    @Test
    void newLandHasTheDrawingsScaleAndLayers() throws IOException {
        forEachStarter((name, drawing, seed) -> {
            Sketch land = landToTheRight(drawing, 4 * drawing.width(), seed);
            assertThat(runLength(land) / runLength(drawing)).as(name).isBetween(2 / 3.0, 1.5);
            assertThat(land.biomes().size())
                    .as(name)
                    .isGreaterThanOrEqualTo(drawing.biomes().size() - 1);
            for (String biome : land.biomes()) {
                assertThat(SketchMeasures.shareAtDrawnHeights(land, drawing, biome, drawing.height() / 6))
                        .as(name + ", " + biome)
                        .isGreaterThan(0.8);
            }
        });
    }

    @Test
    void newLandIsNoCopyAndDiffersBySeed() throws IOException {
        forEachStarter((name, drawing, seed) -> {
            Sketch land = landToTheRight(drawing, drawing.width(), seed);
            assertThat(landToTheRight(drawing, drawing.width(), seed)).as(name).isEqualTo(land);
            assertThat(difference(land, landToTheRight(drawing, drawing.width(), seed + 1)))
                    .as(name)
                    .isGreaterThan(0.08);
            if (seed == 1)
                assertThat(SketchMeasures.distanceFromCopies(land, drawing))
                        .as(name)
                        .isGreaterThan(0.08);
        });
    }

    @Test
    void theSkyGoesOnAboveAndTheDeepestLayerBelow() throws IOException {
        Sketch drawing = SketchMeasures.load(Checkout.file("assets/sketches/classic.png"));
        Sketch whole = continued(drawing, "up=32,down=32", 1);
        Sketch above = part(whole, 0, 64, 64, 32);
        Sketch below = part(whole, 0, 0, 64, 32);
        assertThat(above.biomes()).containsExactlyInAnyOrder("sky", "grassland");
        assertThat(difference(above, Sketch.of(64, 32, (x, y) -> "sky"))).isLessThan(0.1);
        assertThat(below.biomes()).containsExactlyInAnyOrder("lava", "rocky");
        assertThat(difference(below, Sketch.of(64, 32, (x, y) -> "lava"))).isLessThan(0.2);
    }

    @Test
    void aMountainThatTheCanvasCutOffGetsAPeakAndASeaDoesNotRise() {
        Sketch drawing = Sketches.of("""
                .......ffffff...g~~g
                ......ffffffff..g~~g
                gg~~gggggggggggggggg
                gggggggggggggggggggg
                """);
        for (int seed = 0; seed < 10; seed++) {
            Sketch above = part(continued(drawing, "up=10", seed), 0, 4, 20, 10);
            assertThat(above.biomeAt(9, 0)).isEqualTo("frozen");
            assertThat(above.biomes()).doesNotContain("ocean");
            assertThat(part(above, 0, 9, 20, 1).biomes()).containsExactly("sky");
        }
    }

    @Test
    void aDrawingThatBreaksOffIsContinuedFromWhereItEnds() {
        Sketch half = Sketch.of(32, 8, (x, y) -> x < 16 ? Sketches.VALLEY.biomeAt(x, y) : null);
        Sketch whole = continued(half, "right=8", 1);
        assertThat(whole.width()).isEqualTo(40);
        assertThat(part(whole, 0, 0, 16, 8)).isEqualTo(Sketches.VALLEY);
        assertThat(contacts(whole)).isSubsetOf(contacts(Sketches.VALLEY));
    }

    @Test
    void buriedLakesStayLevelAndUnderTheGround() {
        Sketch drawing = Sketch.of(48, 32, (x, y) -> {
            if (Math.hypot((x - 20) / 2.0, y - 10) < 4.2) return y < 9 ? "lava-lake" : "cavern";
            return y < 22 + Math.abs(x - 24) / 6 ? "rocky" : "sky";
        });
        for (int seed = 0; seed < SEEDS; seed++) {
            Sketch land = landToTheRight(drawing, 200, seed);
            assertThat(land.biomes()).contains("lava-lake", "cavern");
            assertThat(contacts(land)).isSubsetOf(contacts(drawing));
            for (int y = 0; y < land.height(); y++)
                assertThat(contacts(part(land, 0, y, land.width(), 1))).doesNotContain("cavern|lava-lake");
        }
    }

    @Test
    void aTextureGoesOnUpwardsAsATexture() {
        Random random = new Random(1);
        List<String> names = List.of("rocky", "lush", "desert", "frozen", "lava");
        Sketch noise = Sketch.of(24, 16, (x, y) -> names.get(random.nextInt(names.size())));
        assertThat(runLength(part(continued(noise, "up=16", 1), 0, 16, 24, 16)) / runLength(noise))
                .isBetween(2 / 3.0, 1.5);
    }

    @Test
    void anySketchKeepsItsPaintAndItsBiomesApart() {
        Random random = new Random(5);
        for (int run = 0; run < 300; run++) {
            int most = run % 3 == 0 ? 3 : 30;
            Sketch drawing = Sketches.random(random, most, most, run % 2 == 0);
            Margins margins = new Margins(random.nextInt(20), random.nextInt(3), random.nextInt(9), random.nextInt(3));
            Sketch whole = GENERATOR.continued(Recipe.of(drawing), margins, run).sketch();
            assertThat(contacts(whole)).as("run " + run).isSubsetOf(contacts(drawing));
            Sketch kept = Sketch.of(
                    drawing.width(),
                    drawing.height(),
                    (x, y) -> drawing.biomeAt(x, y) == null
                            ? null
                            : whole.biomeAt(x + margins.left(), y + margins.down()));
            assertThat(kept).as("run " + run).isEqualTo(drawing);
        }
    }

    @Test
    void familiesUnpaintedSkyAndAnotherPacksBiomesAreContinuedAlike() {
        Sketch valley = Sketches.VALLEY;
        Sketch loose = Sketch.of(16, 8, (x, y) -> switch (at(valley, x, y)) {
            case "sky" -> null;
            case "grassland" -> "green";
            default -> valley.biomeAt(x, y);
        });
        Sketch land = landToTheRight(loose, 64, 1);
        assertThat(land.biomes()).contains("green").isSubsetOf(loose.biomes());
        assertThat(part(land, 0, 7, 64, 1).biomes()).isEmpty();

        Generator alien = GENERATOR.withPack(Pack.shipped("alien"));
        List<Biome> biomes = alien.pack().legend().biomes();
        Sketch stripes = Sketch.of(
                16, 8, (x, y) -> biomes.get((y + x / 6) / 3 % biomes.size()).name());
        Recipe wider = alien.continued(Recipe.of(stripes).withSize(new Size(256, 128)), Margins.parse("left=16"), 1);
        assertThat(alien.generate(wider).width()).isEqualTo(512);
    }
}
