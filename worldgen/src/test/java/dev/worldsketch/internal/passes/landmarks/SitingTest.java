package dev.worldsketch.internal.passes.landmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sites a few plain kinds of landmark in whole worlds, in place of the default pack's. */
class SitingTest {
    private static final String KINDS = """
            `den`: {`steps`: [{`ellipse`: [50, 26], `block`: `marble`}, {`ellipse`: [40, 18], `fill`: `air`, `object`: `chest`}]},
            `well`: {`biomes`: [`frozen`], `weight`: 5, `steps`: [{`ellipse`: [30, 40], `fill`: `air`}, {`ellipse`: [30, 40], `below`: 0, `liquid`: `lava`}]},
            `vault`: {`weight`: 0, `steps`: [{`box`: [40, 30], `block`: `gold`}, {`box`: [16, 10], `fill`: `air`}, {`box`: [40, 30], `sealed`: true}]},
            `font`: {`weight`: 0, `scale`: 0.6, `steps`: [{`ellipse`: [70, 60], `block`: `marble`}, {`name`: `bowl`, `ellipse`: [50, 40], `fill`: `air`},
              {`shape`: `bowl`, `below`: 0, `liquid`: `water`, `object`: `chest`}, {`box`: 1, `repeat`: 5, `at`: [`i * 4`, 9], `wall`: `window`}]},
            `hut`: {`place`: `surface`, `steps`: [{`ellipse`: [24, 20], `above`: -2, `block`: `marble`}]},
            `isle`: {`place`: `sky`, `steps`: [{`ellipse`: [40, 12], `fill`: `land`}]},
            `pit`: {`place`: `seafloor`, `uneven`: 20, `steps`: [{`ellipse`: [16, 12], `fill`: `air`}]}
            """;
    private static final Sketch PLAIN = Sketches.of(".\ng\nr\nr\n");
    private static final Size SMALL = new Size(1024, 512);

    private static Generator generator = Generator.standard();

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException {
        String removed = Pack.standard().landmarks().stream()
                .map(name -> "`" + name + "`: null, ")
                .collect(Collectors.joining());
        generator = Generator.standard()
                .withPack(Pack.load(new TestPacks(folder)
                        .mod("mod", "`version`: 2", "landmarks.json", "{`landmarks`: {" + removed + KINDS + "}}")));
    }

    private static List<Region> landmarks(World world) {
        return world.regionsOfType(Region.LANDMARK);
    }

    private static List<Region> landmarks(Recipe recipe) {
        return landmarks(generator.generate(recipe));
    }

    private static Recipe pinned(Sketch sketch, String name, double x, double y) {
        return Recipe.of(sketch)
                .withSize(new Size(512, 256))
                .with("landmarks.amount", 0)
                .withMarks(List.of(Mark.pin(Mark.LANDMARK + name, x, y)));
    }

    @Test
    void eachKindKeepsToItsPlaceAndTheWorldStaysPlayable() {
        World world = generator.generate(Recipe.of(Sketches.VALLEY));
        assertThat(landmarks(world)).extracting(Region::name).contains("den", "well", "hut", "isle", "pit");
        for (Region landmark : landmarks(world)) {
            TileRect box = landmark.bounds();
            int x = box.x() + box.width() / 2;
            if (landmark.name().equals("well"))
                assertThat(world.biomeAt(x, box.y() + box.height() / 2).name()).isEqualTo("frozen");
            if (landmark.name().equals("isle"))
                assertThat(world.biomeAt(x, box.y() - 10).name()).isEqualTo("sky");
            if (landmark.name().equals("pit"))
                assertThat(world.liquidAt(x, box.y() + 2).name()).isEqualTo("water");
            assertThat(world.regionsIn(box)).containsExactly(landmark);
        }
        assertThat(world.objectsOfType("chest").stream()
                        .filter(chest -> chest.properties().find("landmark").isPresent()))
                .hasSameSizeAs(landmarks(world).stream()
                        .filter(landmark -> landmark.name().equals("den"))
                        .toList());
        assertThat(new Playability(world).faults()).isEmpty();
    }

    @Test
    void theirNumberFollowsTheAmountAndTheWorldsSize() {
        Recipe recipe = Recipe.of(PLAIN).withSize(SMALL);
        int usual = landmarks(recipe).size();
        assertThat(usual).isGreaterThan(4);
        assertThat(landmarks(recipe.with("landmarks.amount", 0))).isEmpty();
        assertThat(landmarks(recipe.with("landmarks.amount", 0.4)).size()).isBetween(1, usual - 1);
        assertThat(landmarks(recipe.with("landmarks.amount", 3)).size()).isGreaterThan(usual * 3 / 2);
        assertThat(landmarks(recipe.withSize(Size.DEFAULT)).size()).isGreaterThan(usual * 2);
    }

    @Test
    void aLargeWorldHasLargerOnes() {
        Recipe den = pinned(PLAIN, "den", 0.5, 0.3);
        assertThat(landmarks(den).get(0).bounds().width()).isEqualTo(50);
        assertThat(landmarks(den.withSize(new Size(4096, 1536))).get(0).bounds().width())
                .isEqualTo(60);
    }

    @Test
    void anEditLeavesOtherDistrictsAlone() {
        for (int seed = 0; seed < 3; seed++) {
            Recipe recipe = Recipe.of(PLAIN)
                    .withSize(new Size(1536, 512))
                    .withSeed(seed)
                    .with("structures.amount", 0);
            Mark pin = Mark.pin(Mark.LANDMARK + "den", 0.15, 0.4);
            Mark tunnel = new Mark(Mark.TUNNEL, List.of(new Mark.Point(0.02, 0.3), new Mark.Point(0.3, 0.2)));
            Predicate<Region> far = landmark -> landmark.bounds().x() > 512;
            assertThat(landmarks(recipe.withMarks(List.of(pin, tunnel))).stream()
                            .filter(far))
                    .isNotEmpty()
                    .containsExactlyElementsOf(
                            landmarks(recipe).stream().filter(far).toList());
        }
    }

    @Test
    void drawnCavernsLakesAndSmallPatchesAreLeftAsDrawn() {
        Sketch sketch = Sketch.of(32, 16, (x, y) -> {
            if (y >= 14) return "sky";
            if (x > 1 && x < 14 && y > 6 && y < 12) return "cavern";
            if (x > 17 && x < 30 && y > 8) return "lava-lake";
            return x % 4 == 1 && y % 4 == 1 ? "lush" : "rocky";
        });
        World world = generator.generate(Recipe.of(sketch).withSize(SMALL).with("landmarks.amount", 3));
        assertThat(landmarks(world)).isNotEmpty().allSatisfy(landmark -> {
            TileRect box = landmark.bounds();
            assertThat(world.biomeAt(box.x() + box.width() / 2, box.top() - 1).name())
                    .isNotIn("cavern", "lava-lake");
            for (int x = 48; x < SMALL.width(); x += 128) {
                for (int y = 48; y < 256; y += 128)
                    assertThat(box.contains(x, y)).as("the middle of a patch").isFalse();
            }
        });
    }

    @Test
    void aPinIsBuiltInAnyBiomeAndNearItsPoint() {
        for (int seed = 0; seed < 4; seed++) {
            for (String name : List.of("well", "hut", "isle")) {
                List<Region> built =
                        landmarks(pinned(Sketches.VALLEY, name, 0.6, 0.3).withSeed(seed));
                assertThat(built).extracting(Region::name).containsExactly(name);
                assertThat(built.get(0).bounds().x() + built.get(0).bounds().width() / 2)
                        .isBetween(307 - 41, 307 + 41);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.9, true", "1, false"})
    void aSealHoldsUnlessEveryCaveMustBeJoined(double share, boolean whole) {
        World world = generator.generate(pinned(PLAIN, "vault", 0.5, 0.3).with("passages.share", share));
        TileRect box = landmarks(world).get(0).bounds();
        long gold = IntStream.range(0, box.width() * box.height())
                .filter(tile -> world.isSolid(box.x() + tile % box.width(), box.y() + tile / box.width()))
                .count();
        assertThat(gold == 40 * 30 - 16 * 10).isEqualTo(whole);
        assertThat(new Playability(world).faults()).isEmpty();
    }

    @Test
    void aChestDrawnInAPoolStaysThereAndASingleTileSurvivesScaling() {
        World world = generator.generate(pinned(PLAIN, "font", 0.5, 0.3));
        TileRect box = landmarks(world).get(0).bounds();
        assertThat(world.objectsOfType("chest"))
                .filteredOn(chest -> chest.properties().find("landmark").isPresent())
                .singleElement()
                .matches(chest -> world.liquidAt(chest.x(), chest.y()).name().equals("water"));
        assertThat(IntStream.range(0, box.width() * box.height())
                        .mapToObj(tile -> world.tileAt(
                                TileLayer.WALLS, box.x() + tile % box.width(), box.y() + tile / box.width()))
                        .filter(wall -> wall.name().equals("window")))
                .hasSize(5);
    }

    @Test
    void aPinInACornerIsMovedInAndBuiltWhole() {
        TileRect box = landmarks(pinned(PLAIN, "den", 0, 0)).get(0).bounds();
        assertThat(List.of(box.width(), box.height())).containsExactly(50, 26);
    }

    @Test
    void structuresMakeWayForAPin() {
        for (int seed = 0; seed < 3; seed++) {
            World world = generator.generate(
                    pinned(PLAIN, "den", 0.5, 0.3).with("structures.amount", 4).withSeed(seed));
            assertThat(world.regionsOfType(Region.STRUCTURE)).isNotEmpty();
            assertThat(world.regionsIn(new TileRect(206, 27, 100, 100)))
                    .extracting(Region::name)
                    .containsExactly("den");
        }
    }

    @Test
    void aPinThatCannotBeBuiltSaysWhy() {
        assertThat(generator.run(pinned(PLAIN, "pit", 0.5, 0.8), Progress.NONE).notes())
                .contains("The pinned 'pit' at 0.5, 0.8 was not built: it needs a sea.");
        assertThat(generator.run(pinned(PLAIN, "dem", 0.5, 0.3), Progress.NONE).notes())
                .anyMatch(note -> note.contains("'dem'") && note.contains("'den'"));
    }

    @Test
    void aDrawnTunnelStaysOpenThroughAPinnedLandmark() {
        Recipe recipe = pinned(PLAIN, "den", 0.5, 0.3);
        List<Mark> marks = new ArrayList<>(recipe.marks());
        for (double y : new double[] {0.16, 0.23, 0.3, 0.37, 0.44})
            marks.add(new Mark(Mark.TUNNEL, List.of(new Mark.Point(0.2, y), new Mark.Point(0.8, y))));
        Generation run = generator.run(recipe.withMarks(marks), Progress.NONE);
        Mask drawn = Objects.requireNonNull(run.overlays().get(Layers.DRAWN_TUNNELS));
        TileRect box = landmarks(run.world()).get(0).bounds();
        assertThat(Masks.count(drawn, box.x(), box.y(), box.width(), box.height()))
                .isPositive();
        drawn.forEach((x, y) ->
                assertThat(box.contains(x, y) && run.world().isSolid(x, y)).isFalse());
    }

    private static Generator under(String policy) {
        return generator.withPolicy(
                Policy.read(policy.replace('`', '"').getBytes(StandardCharsets.UTF_8), "policy.json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {`version`: 2, `landmarks`: {`allowed`: [`HUT`]}}                         | false
            {`version`: 2, `structures`: {`allowed`: [`mine`]}}                       | true
            {`version`: 2, `settings`: {`caves.amount`: {`max`: 0.1}}}                | true
            {`structures`: {`allowed`: [`mine`]}}                                     | false
            {`structures`: {`allowed`: [`mine`]}, `landmarks`: {`allowed`: [`den`]}}  | true
            {`settings`: {`caves.amount`: {`max`: 0.1}}}                              | false
            {`settings`: {`structures.amount`: {`locked`: 0}}}                        | false
            {`settings`: {`caves.amount`: {`max`: 0.9}}}                              | true
            """)
    void aPolicyDecidesWhetherAKindIsBuiltAndMayBePinned(String policy, boolean allowed) {
        Generator ruled = under(policy);
        World world = ruled.generate(Recipe.of(PLAIN).withSize(SMALL));
        assertThat(landmarks(world).stream()
                        .anyMatch(landmark -> landmark.name().equals("den")))
                .isEqualTo(allowed);
        assertThat(ruled.violations(pinned(PLAIN, "den", 0.5, 0.3)).isEmpty()).isEqualTo(allowed);
    }

    @Test
    void aCapOnCavesHoldsTheAmountAndAnUnknownNameIsRefused() {
        String cap = "`settings`: {`caves.amount`: {`max`: 0.9}}}";
        assertThat(under("{`version`: 2, " + cap).setting("landmarks.amount").max())
                .isEqualTo(1);
        Recipe recipe = Recipe.of(PLAIN).withSize(SMALL);
        assertThat(landmarks(under("{" + cap).generate(recipe.with("landmarks.amount", 3))))
                .isEqualTo(landmarks(recipe));
        assertThatThrownBy(() -> under("{`version`: 2, `landmarks`: {`allowed`: [`dem`]}}")
                        .generate(Recipe.of(PLAIN)))
                .hasMessageContaining("landmark 'dem'");
    }
}
