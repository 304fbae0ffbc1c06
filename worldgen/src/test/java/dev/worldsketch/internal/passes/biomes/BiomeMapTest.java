package dev.worldsketch.internal.passes.biomes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BiomeMapTest {
    private static BiomeMap solve(Recipe recipe) {
        return Generator.standard().solveBiomes(recipe).map();
    }

    private static Set<Set<String>> contacts(int width, int height, Sketch.Cells cells) {
        Set<Set<String>> contacts = new HashSet<>();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                contacts.add(new HashSet<>(List.of(cells.biomeAt(x, y))));
                if (x > 0) contacts.add(new HashSet<>(List.of(cells.biomeAt(x, y), cells.biomeAt(x - 1, y))));
                if (y > 0) contacts.add(new HashSet<>(List.of(cells.biomeAt(x, y), cells.biomeAt(x, y - 1))));
            }
        }
        return contacts;
    }

    private static double agreement(Sketch sketch, BiomeMap map) {
        return IntStream.range(0, map.width() * map.height())
                        .filter(cell -> {
                            int x = cell % map.width();
                            int y = cell / map.width();
                            return map.biomeAt(x, y)
                                    .name()
                                    .equals(sketch.biomeAt(
                                            x * sketch.width() / map.width(), y * sketch.height() / map.height()));
                        })
                        .count()
                / (double) (map.width() * map.height());
    }

    @Property(tries = 300, seed = "1")
    void biomesThatNeverTouchInTheSketchNeverTouchInTheMap(@ForAll long seed) {
        Random random = new Random(Hash.mix(seed));
        Sketch sketch = Sketches.random(random, 60, 30, false);
        BiomeMap map = solve(Recipe.of(sketch)
                .withSeed(seed)
                .withSize(new Size(random.nextInt(64, 1200), random.nextInt(64, 600)))
                .with("biomes.freedom", random.nextInt(5) / 4.0));
        assertThat(contacts(
                        map.width(), map.height(), (x, y) -> map.biomeAt(x, y).name()))
                .isSubsetOf(contacts(sketch.width(), sketch.height(), sketch::biomeAt));
    }

    @Property(tries = 100, seed = "2")
    void everyDrawnRegionKeepsAQuarterOfItsPlace(@ForAll long seed) {
        Sketch sketch = Sketches.random(new Random(Hash.mix(seed)), 24, 12, true);
        int scale = 4;
        BiomeMap map = solve(Recipe.of(sketch)
                .withSeed(seed)
                .withSize(new Size(sketch.width() * scale * 16, sketch.height() * scale * 16)));
        Drawing drawing = Drawing.of(sketch, Pack.standard().legend());
        UnionFind regions = drawing.regions();
        int[] balance = new int[drawing.cells().length];
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                String drawn = sketch.biomeAt(x / scale, y / scale);
                if (drawn != null)
                    balance[regions.find(y / scale * sketch.width() + x / scale)] +=
                            drawn.equals(map.biomeAt(x, y).name()) ? 3 : -1;
            }
        }
        assertThat(Arrays.stream(balance).min().orElseThrow()).isNotNegative();
    }

    @Test
    void freedomRunsFromTracingToLooselyInspired() {
        Recipe recipe = Recipe.of(Sketches.VALLEY);
        double[] agreement = Stream.of(0.0, 0.35, 0.7, 1.0)
                .mapToDouble(freedom -> agreement(Sketches.VALLEY, solve(recipe.with("biomes.freedom", freedom))))
                .toArray();
        assertThat(agreement[0]).isEqualTo(1);
        assertThat(agreement[1]).isBetween(0.75, 0.97);
        assertThat(agreement[2]).isLessThan(agreement[1]);
        assertThat(agreement[3]).isLessThan(agreement[2]).isBetween(0.3, 0.7);
    }

    @Test
    void evenAtFullFreedomNoBiomeIsLost() {
        for (int seed = 0; seed < 10; seed++) {
            BiomeMap map = solve(Recipe.of(Sketches.VALLEY).withSeed(seed).with("biomes.freedom", 1));
            assertThat(contacts(
                            map.width(),
                            map.height(),
                            (x, y) -> map.biomeAt(x, y).name()))
                    .containsAll(Sketches.VALLEY.biomes().stream().map(Set::of).toList());
        }
    }

    @Test
    void aSpeckInASketchFinerThanTheMapIsKept() {
        Sketch sketch = Sketch.of(500, 250, (x, y) -> x == 101 && y == 53 ? "lush" : "rocky");
        BiomeMap map = solve(Recipe.of(sketch));
        assertThat(map.biomeAt(101 * 128 / 500, 53 * 64 / 250).name()).isEqualTo("lush");
    }

    @Test
    void whatASmallWorldHasNoRoomForIsNamed() {
        Sketch stripes = Sketches.of("gfdsrkljxu");
        assertThat(Generator.standard()
                        .solveBiomes(Recipe.of(stripes).withSize(Size.MIN))
                        .notes())
                .singleElement()
                .asString()
                .contains("left out");
    }

    @Test
    void groundUnderABlankSkyGetsSkyAndAnOrdinaryUnderground() {
        BiomeMap map = solve(Recipe.of(
                Sketches.of("________\n________\n________\ndddddddd\n________\n________\n________\n________")));
        for (int x = 0; x < map.width(); x += 9) {
            int column = x;
            assertThat(Stream.of(60, 50, 36, 14, 0)
                            .map(y -> map.biomeAt(column, y).name()))
                    .containsExactly("sky", "sky", "desert", "rocky", "lava");
        }
    }

    @ParameterizedTest
    @CsvSource({"17, sky", "15, sky", "2, rocky"})
    void aSeaOnABlankPageLiesOpenUnlessItIsFarDown(int row, String above) {
        Sketch sketch = Sketch.of(
                64,
                32,
                (x, y) -> x < 40 && y == 18 ? "grassland" : x > 44 && x < 58 && y / 2 == row / 2 ? "ocean" : null);
        assertThat(solve(Recipe.of(sketch)).biomeAt(102, 2 * row + 8).name()).isEqualTo(above);
    }

    @Test
    void aDabOnABlankPageGetsAnOrdinaryWorldRoundIt() {
        BiomeMap map = solve(Recipe.of(Sketch.of(32, 16, (x, y) -> x == 8 && y == 6 ? "jungle" : null)));
        assertThat(map.biomeAt(34, 26).name()).isEqualTo("jungle");
        assertThat(Stream.of(62, 41, 20, 1).map(y -> map.biomeAt(100, y).name()))
                .containsExactly("sky", "grassland", "rocky", "lava");
    }

    private static BiomeSolve valleySolve() {
        return new BiomeSolve(
                Sketches.VALLEY,
                Pack.standard(),
                new Size(512, 256),
                0.35,
                5,
                (count, job) -> IntStream.range(0, count).forEach(job));
    }

    @Test
    void watchingTheOrderOfCellsLeavesTheMapTheSame() {
        BiomeSolve watched = valleySolve();
        BiomeSolve.Order order = watched.order();
        assertThat(order.pinned()).hasSizeBetween(1, 32 * 16 - 40);
        assertThat(order.chosen()).hasSizeGreaterThan(40).doesNotContain(order.pinned());
        assertThat(watched.finish(() -> {})).isEqualTo(valleySolve().finish(() -> {}));
    }
}
