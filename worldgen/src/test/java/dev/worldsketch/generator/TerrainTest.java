package dev.worldsketch.generator;

import static dev.worldsketch.world.TileLayer.BLOCKS;
import static dev.worldsketch.world.TileLayer.DECOR;
import static dev.worldsketch.world.TileLayer.LIQUIDS;
import static dev.worldsketch.world.TileLayer.WALLS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.worldsketch.Size;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainTest {
    private static final Recipe VALLEY = Recipe.of(Sketches.VALLEY).withSize(new Size(1024, 512));

    private static World make(Recipe recipe) {
        return Generator.standard().generate(recipe);
    }

    private static long count(World world, BiPredicate<Integer, Integer> test) {
        return IntStream.range(0, world.width() * world.height())
                .filter(tile -> test.test(tile % world.width(), tile / world.width()))
                .count();
    }

    private static int top(World world, TileLayer layer, int x) {
        int y = world.height();
        while (y > 0 && world.tileId(layer, x, y - 1) == 0) y--;
        return y;
    }

    @Test
    void thePlayabilityCheckFailsAWorldWithoutRopesOrPassages() {
        Recipe recipe = Recipe.of(Sketches.VALLEY).withSize(new Size(400, 200));
        Generator bare = Generator.standard().withoutPass("routes");
        assertThat(new Playability(bare.generate(recipe)).faults()).anyMatch(fault -> fault.startsWith("unreachable"));
        assertThat(new Playability(bare.generate(recipe.with("routes.dig", 0))).faults())
                .anyMatch(fault -> fault.startsWith("no way back"))
                .noneMatch(fault -> fault.endsWith("are joined"));
        assertThat(new Playability(Generator.standard().withoutPass("passages").generate(recipe)).faults())
                .anyMatch(fault -> fault.endsWith("are joined"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"_", ".", "~", "g", "d", "l"})
    void aSketchOfOneColourOrNoneMakesAWorldWithCaves(String cell) {
        for (Size size : List.of(Size.MIN, new Size(333, 217))) {
            World world = make(Recipe.of(Sketches.of(cell)).withSize(size));
            assertThat(new Playability(world).faults()).isEmpty();
            assertThat(count(world, (x, y) -> world.tileId(WALLS, x, y) != 0 && !world.isSolid(x, y)))
                    .as("%s", size)
                    .isGreaterThan(12);
        }
    }

    @Test
    void bordersFavourNoPlaceInTheCellGrid() {
        Recipe chessboard = Recipe.of(Sketch.of(
                        64, 32, (x, y) -> y == 31 ? "sky" : (x / 2 + y / 2) % 2 == 0 ? "rocky" : "desert"))
                .with("biomes.freedom", 0)
                .with("biomes.transition", 0);
        int[] across = new int[16];
        int[] up = new int[16];
        for (int seed = 0; seed < 5; seed++) {
            World world = make(chessboard.withSeed(seed));
            count(world, (x, y) -> {
                if (world.biomeAt(x, y) != world.biomeAt(x - 1, y)) across[x % 16]++;
                if (world.biomeAt(x, y) != world.biomeAt(x, y - 1)) up[y % 16]++;
                return false;
            });
        }

        for (int[] counts : List.of(across, up)) {
            assertThat(Arrays.stream(counts).max().orElseThrow())
                    .isLessThan((int) (1.25 * Arrays.stream(counts).min().orElseThrow()));
        }
    }

    @Test
    void transitionRunsFromCrispToMingled() {
        long[] borders = Stream.of(0.0, 0.3, 1.0)
                .map(transition -> make(VALLEY.with("biomes.transition", transition)))
                .mapToLong(world -> count(world, (x, y) -> y < 200 && world.biomeAt(x, y) != world.biomeAt(x, y - 1)))
                .toArray();
        assertThat(borders[1]).isGreaterThan(borders[0] * 3 / 2);
        assertThat(borders[2]).isGreaterThan(borders[0] * 5);
    }

    @Test
    void islandsAndOverhangsAppearAsDrawn() {
        Sketch sketch = Sketch.of(
                64,
                32,
                (x, y) -> y < 6 || (x == 10 && y == 25) || (x > 40 && y < 20 && (x > 54 || y > 15)) ? "rocky" : "sky");
        for (int seed = 0; seed < 5; seed++) {
            World world = make(Recipe.of(sketch).withSeed(seed).withSize(new Size(1024, 512)));
            assertThat(count(world, (x, y) -> Math.abs(x - 168) < 40 && Math.abs(y - 408) < 40 && world.isSolid(x, y)))
                    .as("the island of one cell")
                    .isGreaterThan(40);
            assertThat(world.tileId(WALLS, 760, 290)).as("the overhang").isNotZero();
            assertThat(world.tileId(WALLS, 760, 170)).as("the air under it").isZero();
        }
    }

    @Test
    void withNoSkyTheSurfaceRollsBetweenItsLimitsAndTheTopRowIsKept() {
        World world = make(Recipe.of(Sketch.of(32, 16, (x, y) -> y == 15 ? "desert" : "rocky"))
                .withSize(new Size(2000, 500))
                .with("landmarks.amount", 0)
                .with("structures.amount", 0)
                .with("biomes.freedom", 0)
                .with("ground.minHeight", 0.6)
                .with("ground.maxHeight", 0.8));
        int[] heights =
                IntStream.range(0, 2000).map(x -> top(world, WALLS, x)).sorted().toArray();
        assertThat(heights[0]).isBetween(300, 340);
        assertThat(heights[1999]).isBetween(360, 400);
        assertThat(IntStream.range(0, 2000)
                        .filter(x -> world.biomeAt(x, top(world, WALLS, x) - 1)
                                .name()
                                .equals("desert"))
                        .count())
                .isGreaterThan(1900);
    }

    @Test
    void aSeaIsLevelAndHasABedAndABeach() {
        World world = make(Recipe.of(Sketches.of("........\n........\n~~~~~ggg\n~~~~gggg"))
                .withSize(new Size(1024, 400))
                .with("landmarks.amount", 0));
        assertThat(IntStream.range(0, 450).map(x -> top(world, LIQUIDS, x)).distinct())
                .singleElement()
                .satisfies(level -> assertThat(level).isBetween(160, 230));
        int level = top(world, LIQUIDS, 0);
        int shore = IntStream.range(0, 1024)
                .filter(x -> world.isSolid(x, level - 1))
                .findFirst()
                .orElseThrow();
        assertThat(world.tileAt(BLOCKS, 100, top(world, BLOCKS, 100) - 1).name())
                .isEqualTo("sand");
        assertThat(world.tileAt(BLOCKS, shore + 6, top(world, BLOCKS, shore + 6) - 1)
                        .name())
                .isEqualTo("sand");
    }

    @Test
    void seasDrawnAtOneLevelShareIt() {
        for (int seed = 0; seed < 8; seed++) {
            World world = make(Recipe.of(Sketch.of(
                            48,
                            24,
                            (x, y) ->
                                    y == 0 || (Math.abs(x - 24) < 6 && y < 9) ? "grassland" : y < 6 ? "ocean" : "sky"))
                    .withSeed(seed)
                    .withSize(new Size(1024, 512)));
            for (int x : new int[] {10, 1010})
                assertThat(top(world, LIQUIDS, x)).as("open water over the bed").isGreaterThan(top(world, BLOCKS, x));
            assertThat(top(world, LIQUIDS, 10)).isEqualTo(top(world, LIQUIDS, 1010));
        }
    }

    @Test
    void cavesUnderASeaThatSpansTheWorldAreKeptAndJoined() {
        for (int seed = 0; seed < 16; seed++) {
            World world = make(Recipe.of(Sketches.of(seed % 2 == 0 ? ".\n~\nr\nr" : ".\ng\n~\nr\nr"))
                    .withSeed(seed)
                    .withSize(new Size(600, 500)));
            assertThat(count(world, (x, y) -> y < 150 && !world.isSolid(x, y)))
                    .as("seed %d", seed)
                    .isGreaterThan(600 * 150 / 10);
            assertThat(new Playability(world).faults()).isEmpty();
        }
    }

    @Test
    void eachBiomeHoldsItsOwnLiquidAndADryOneNone() {
        World world = make(Recipe.of(Sketches.of("ddrrff\nddllll"))
                .with("landmarks.amount", 0)
                .withSize(new Size(1024, 512))
                .with("liquids.amount", 1));
        Map<String, Set<String>> liquids = new HashMap<>();
        count(
                world,
                (x, y) -> world.tileId(LIQUIDS, x, y) != 0
                        && liquids.computeIfAbsent(world.biomeAt(x, y).name(), biome -> new HashSet<>())
                                .add(world.tileAt(LIQUIDS, x, y).name()));
        assertThat(liquids).doesNotContainKey("desert");
        assertThat(liquids.get("rocky")).contains("water");
        assertThat(liquids.get("frozen")).contains("cold-water");
        assertThat(liquids.get("lava")).contains("lava");
    }

    @Test
    void obsidianFormsBetweenWaterAndLava() {
        World world = make(Recipe.of(Sketches.of("rlrlrlrlrlrl"))
                .withSize(new Size(1024, 512))
                .with("liquids.amount", 1)
                .with("caves.amount", 0.8));
        assertThat(count(
                        world,
                        (x, y) -> world.tileAt(BLOCKS, x, y).name().equals("obsidian")
                                && world.tileAt(LIQUIDS, x - 1, y).kind() == Tile.Kind.LAVA))
                .isPositive();
        assertThat(new Playability(world).faults()).isEmpty();
    }

    @Test
    void moreOfASettingGivesMore() {
        long[] caves = Stream.of(0.0, 0.5, 1.0)
                .map(amount -> make(VALLEY.with("caves.amount", amount).with("landmarks.amount", 0)))
                .mapToLong(world -> count(world, (x, y) -> world.tileId(WALLS, x, y) != 0 && !world.isSolid(x, y)))
                .toArray();
        long[] pools = Stream.of(0.0, 0.5, 1.0)
                .map(amount -> make(VALLEY.with("liquids.amount", amount).with("landmarks.amount", 0)))
                .mapToLong(world ->
                        count(world, (x, y) -> world.tileId(WALLS, x, y) != 0 && world.tileId(LIQUIDS, x, y) != 0))
                .toArray();
        assertThat(caves[1]).isGreaterThan(2 * caves[0]).isLessThan(caves[2] * 3 / 4);
        assertThat(pools[0]).isZero();
        assertThat(pools[1]).isPositive().isLessThan(pools[2]);
    }

    @Test
    void oresGrowRicherWithDepth() {
        // Natural veins only: a mine's lode lies wherever the mine does.
        World world = make(Recipe.of(Sketches.of("r"))
                .withSize(new Size(1024, 1024))
                .with("landmarks.amount", 0)
                .with("structures.amount", 0));
        Set<String> ores = Set.of("coal", "copper", "iron", "silver", "gold");
        long deep = count(
                world,
                (x, y) -> y < 300 && ores.contains(world.tileAt(BLOCKS, x, y).name()));
        long shallow = count(
                world,
                (x, y) -> y >= 500
                        && y < 800
                        && ores.contains(world.tileAt(BLOCKS, x, y).name()));
        assertThat(deep).isGreaterThan(shallow * 3 / 2);
        assertThat(count(
                        world,
                        (x, y) -> y > 500 && world.tileAt(BLOCKS, x, y).name().equals("gold")))
                .isZero();
    }

    @Test
    void eachTreasureLiesAtItsDepthUnderAMarker() {
        World world = make(
                VALLEY.withSize(new Size(2048, 512)).with("treasure.count", 13).with("treasure.depth", 17));
        assertThat(world.objects())
                .filteredOn(object -> object.type().equals(WorldObject.TREASURE))
                .hasSize(13)
                .allSatisfy(treasure -> {
                    assertThat(world.tileAt(BLOCKS, treasure.x(), treasure.y()).name())
                            .isEqualTo("treasure");
                    assertThat(world.tileAt(DECOR, treasure.x(), treasure.y() + 17)
                                    .name())
                            .isEqualTo("marker");
                    assertThat(world.isSolid(treasure.x(), treasure.y() + 16)).isTrue();
                });
    }

    @Test
    void everyKindOfDecorGrows() {
        World world = make(Recipe.of(Sketches.VALLEY));
        Set<String> grown = new HashSet<>();
        count(world, (x, y) -> grown.add(world.tileAt(DECOR, x, y).name()));
        assertThat(grown)
                .contains(
                        "oak-trunk",
                        "oak-leaves",
                        "pine-needles",
                        "bush",
                        "poppy",
                        "vine",
                        "icicle",
                        "stalactite",
                        "stalagmite",
                        "kelp");
    }

    @Test
    void aDrawnTunnelIsDugDryAndJoined() {
        for (int seed = 0; seed < 4; seed++) {
            World world = make(VALLEY.withSeed(seed)
                    .with("liquids.amount", 1)
                    .withMarks(List.of(
                            new Mark(Mark.TUNNEL, List.of(new Mark.Point(0.1, 0.25), new Mark.Point(0.9, 0.25))))));
            Playability playability = new Playability(world);
            assertThat(IntStream.range(105, 920))
                    .allMatch(x -> playability.reaches(x, 127) && world.tileId(LIQUIDS, x, 127) == 0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.25, 512, 128, 12",
        "0.45, 0.95, 460, 320, 70",
        "0.02, 0.9, 20, 316, 45",
        "0.3, 0.05, 307, 25, 32"
    })
    void theSpawnIsWhereItWasPinnedOrOnWhatLiesBelow(double pinX, double pinY, int x, int y, int tolerance) {
        World world = make(VALLEY.withMarks(List.of(Mark.pin(Mark.SPAWN, pinX, pinY))));
        assertThat(world.spawn().x()).isCloseTo(x, within(Math.min(32, tolerance)));
        assertThat(world.spawn().y()).isCloseTo(y, within(tolerance));
        assertThat(new Playability(world).faults()).isEmpty();
    }
}
