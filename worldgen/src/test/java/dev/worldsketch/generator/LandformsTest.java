package dev.worldsketch.generator;

import static dev.worldsketch.world.TileLayer.BLOCKS;
import static dev.worldsketch.world.TileLayer.LIQUIDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures skylines, ways down, districts and borders in finished worlds. */
class LandformsTest {
    private static final Set<String> NEEDED = Set.of("biomes", "expand", "ground", "feather", "spawn", "materials");
    private static final int BLOCK = 128;

    @TempDir
    Path folder;

    /** The passes that no world can do without, and these. */
    private static Generator with(String... passes) {
        Generator generator = Generator.standard();
        for (var pass : Generator.standard().passes()) {
            if (!NEEDED.contains(pass.id()) && !List.of(passes).contains(pass.id()))
                generator = generator.withoutPass(pass.id());
        }
        return generator;
    }

    private static Recipe plain(String biome, int width, int height) {
        return Recipe.of(Sketch.of(16, 16, (x, y) -> y < 12 ? biome : "sky"))
                .withSize(new Size(width, height))
                .with("biomes.freedom", 0);
    }

    private static Mask ground(Generator generator, Recipe recipe) {
        return generator.run(recipe, Progress.NONE).overlays().get(Layers.GROUND);
    }

    private static int[] heights(Mask ground) {
        return IntStream.range(0, ground.width())
                .map(x -> {
                    int y = ground.height();
                    while (!ground.get(x, y - 1)) y--;
                    return y;
                })
                .toArray();
    }

    /** The share of a skyline whose rise over four tiles passes a test. */
    private static double slopes(int[] heights, IntPredicate rise) {
        return IntStream.range(4, heights.length)
                        .filter(x -> rise.test(heights[x] - heights[x - 4]))
                        .count()
                / (heights.length - 4.0);
    }

    private static int[] skyline(String biome) {
        return heights(ground(with(), plain(biome, 1024, 1024)));
    }

    @Test
    void skylinesAreToldApartByTheirSlopes() {
        assertThat(slopes(skyline("swamp"), rise -> rise == 0)).as("flats").isGreaterThan(0.55);
        assertThat(slopes(skyline("frozen"), rise -> Math.abs(rise) >= 4))
                .as("peaks")
                .isGreaterThan(0.4);
        int[] hills = skyline("grassland");
        assertThat(slopes(hills, rise -> rise != 0 && Math.abs(rise) < 4))
                .as("hills")
                .isGreaterThan(0.6);
        int[] mesas = skyline("rocky");
        assertThat(slopes(mesas, rise -> rise == 0)).as("tables").isGreaterThan(0.3);
        assertThat(slopes(mesas, rise -> Math.abs(rise) >= 6)).as("their sides").isGreaterThan(0.06);
        int[] dunes = skyline("desert");
        double up = slopes(dunes, rise -> rise > 0);
        double down = slopes(dunes, rise -> rise < 0);
        assertThat(Math.max(up, down) / Math.min(up, down))
                .as("dunes lean one way")
                .isGreaterThan(1.5);
    }

    @Test
    void cliffsOverhangAndStayNearTheOutline() throws IOException {
        Generator generator = with().withPack(Pack.load(new TestPacks(folder)
                .mod("cliffs", "`biomes`: {`desert`: {`roughness`: 0, `skyline`: [{`shape`: `cliffs`}]}}")));
        Recipe recipe = plain("desert", 1024, 1024);
        Mask cliffs = ground(generator, recipe);
        int[] tops = heights(cliffs);
        int[] drawn = heights(ground(generator, recipe.with("ground.roughness", 0)));
        assertThat(Arrays.stream(tops).sum() - cliffs.count())
                .as("air under rock")
                .isGreaterThan(500);
        assertThat(slopes(drawn, rise -> Math.abs(rise) > 6)).isZero();
        int[] moves =
                IntStream.range(0, tops.length).map(x -> tops[x] - drawn[x]).toArray();
        assertThat(Arrays.stream(moves).map(Math::abs).max().orElseThrow()).isBetween(12, 32);
        assertThat(Arrays.stream(moves).average().orElseThrow()).isBetween(-5.0, 5.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slope", "zigzag", "sinkhole", "shaft"})
    void aWayDownCanBeWalkedBothWaysWithoutRope(String shape) throws IOException {
        String stages =
                "{`shape`: `" + shape + "`, `depth`: 60}, {`shape`: `slope`, `depth`: 30}, {`shape`: `chamber`}";
        Generator generator = with("surfaceTunnels")
                .withPack(Pack.load(
                        new TestPacks(folder).mod(shape, "`biomes`: {`swamp`: {`entrance`: [" + stages + "]}}")));
        for (int seed = 0; seed < 4; seed++) {
            Generation run = generator.run(
                    plain("swamp", 512, 512).withSeed(seed).with("surfaceTunnels.count", 1), Progress.NONE);
            Mask ground = run.overlays().get(Layers.GROUND);
            Mask solid = ground.copy().andNot(run.overlays().get(Layers.TUNNELLED_CAVES));
            Spot bottom = IntStream.range(0, 512 * 512)
                    .mapToObj(tile -> new Spot(tile % 512, tile / 512))
                    .filter(spot -> spot.fits(solid))
                    .findFirst()
                    .orElseThrow();
            assertThat(bottom.y).as("seed %d", seed).isLessThan(345);
            Spot outside = bottom.reach(solid).stream()
                    .filter(spot -> spot.fits(ground))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no way up from " + bottom));
            assertThat(outside.reach(solid).contains(bottom))
                    .as("a way down to %s", bottom)
                    .isTrue();
        }
    }

    /** The left foot of a body of 2 by 3, which jumps four tiles up or leaps four across. */
    private record Spot(int x, int y) {
        boolean fits(Mask solid) {
            return x >= 0
                    && y >= 0
                    && x + 1 < solid.width()
                    && IntStream.range(0, 6).noneMatch(tile -> solid.get(x + tile % 2, y + tile / 2));
        }

        Set<Spot> reach(Mask solid) {
            Set<Spot> seen = new LinkedHashSet<>(List.of(this));
            for (Deque<Spot> waiting = new ArrayDeque<>(seen); !waiting.isEmpty(); ) {
                Spot from = waiting.pop();
                for (int side = -1; side <= 1; side += 2) {
                    for (int up = 0; up <= 4 && new Spot(from.x, from.y + up).fits(solid); up++) {
                        for (int across = 1; across <= (up == 1 ? 4 : 1); across++) {
                            Spot to = new Spot(from.x + side * across, from.y + up);
                            if (!to.fits(solid)) break;
                            while (new Spot(to.x, to.y - 1).fits(solid)) to = new Spot(to.x, to.y - 1);
                            if (seen.add(to)) waiting.add(to);
                        }
                    }
                }
            }
            return seen;
        }
    }

    /** The share of tiles that pass a test, in each square block well under the surface. */
    private static double[] shares(World world, BiPredicate<Integer, Integer> test) {
        int columns = world.width() / BLOCK;
        return IntStream.range(0, columns * 5)
                .mapToDouble(block -> IntStream.range(0, BLOCK * BLOCK)
                                .filter(tile -> test.test(
                                        block % columns * BLOCK + tile % BLOCK, block / columns * BLOCK + tile / BLOCK))
                                .count()
                        / (double) (BLOCK * BLOCK))
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        double mean = mean(values);
        return Math.sqrt(mean(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .toArray()));
    }

    @Test
    void districtsMoveCavesAndRockAboutButKeepTheHollowShare() {
        Generator generator = with("caves");
        Recipe recipe = plain("rocky", 2048, 1024);
        World varied = generator.generate(recipe);
        World even = generator.generate(recipe.with("caves.districts", 0).with("materials.districts", 0));
        double[] hollow = shares(varied, (x, y) -> !varied.isSolid(x, y));
        double[] evenHollow = shares(even, (x, y) -> !even.isSolid(x, y));
        assertThat(deviation(hollow)).isGreaterThan(1.5 * deviation(evenHollow));
        assertThat(mean(hollow) / mean(evenHollow)).isBetween(0.85, 1.15);
        assertThat(Arrays.stream(hollow).min().orElseThrow()).isLessThan(0.05);
        assertThat(Arrays.stream(hollow).max().orElseThrow()).isGreaterThan(0.5);
        for (String rock : List.of("limestone", "gneiss")) {
            int id = varied.legend().tileId(rock);
            double[] found = shares(varied, (x, y) -> varied.tileId(BLOCKS, x, y) == id);
            assertThat(Arrays.stream(found).min().orElseThrow()).as(rock).isZero();
            assertThat(Arrays.stream(found).max().orElseThrow()).as(rock).isGreaterThan(0.6);
            assertThat(mean(shares(even, (x, y) -> even.tileId(BLOCKS, x, y) == id)))
                    .isZero();
        }
    }

    @Test
    void someDistrictsAreFloodedAndOthersDry() {
        Recipe recipe = plain("rocky", 2048, 1024).with("caves.districts", 0);
        Generator generator = with("caves", "liquids");
        World varied = generator.generate(recipe);
        World even = generator.generate(recipe.with("liquids.districts", 0));
        assertThat(deviation(shares(varied, (x, y) -> varied.tileId(LIQUIDS, x, y) != 0)))
                .isGreaterThan(1.1 * deviation(shares(even, (x, y) -> even.tileId(LIQUIDS, x, y) != 0)));
    }

    @Test
    void bordersInterlockWithoutChangingTheBiomeMap() {
        Recipe recipe = Recipe.of(Sketch.of(16, 16, (x, y) -> y > 13 ? "sky" : x < 8 ? "desert" : "rocky"))
                .withSize(new Size(512, 1024))
                .with("biomes.freedom", 0);
        World interlocked = with().generate(recipe);
        World crisp = with().generate(recipe.with("biomes.transition", 0));
        assertThat(interlocked.biomeMap().ids()).isEqualTo(crisp.biomeMap().ids());
        assertThat(deviation(desertWidths(interlocked))).isGreaterThan(1.5 * deviation(desertWidths(crisp)));
        assertThat(mean(desertWidths(interlocked))).isBetween(240.0, 272.0);
    }

    private static double[] desertWidths(World world) {
        return IntStream.range(0, 800)
                .mapToDouble(y -> IntStream.range(0, world.width())
                        .filter(x -> world.biomeAt(x, y).name().equals("desert"))
                        .count())
                .toArray();
    }

    @Test
    void aBadShapeIsRefusedByName() throws IOException {
        assertThat(TestPacks.problems(new TestPacks(folder)
                        .mod(
                                "bad",
                                "`biomes`: {`desert`: {`skyline`: [{`shape`: `dune`}], `deepRock`: `water`,"
                                        + " `entrance`: [{`shape`: `shaft`, `width`: 2}]}}")))
                .contains("dunes", "'width'", "'deepRock' needs a tile of kind block");
    }
}
