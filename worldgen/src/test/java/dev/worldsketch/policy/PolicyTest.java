package dev.worldsketch.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.internal.passes.routes.Moves;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyTest {
    private static final Generator OPEN = Generator.standard();
    private static final Sketch LAYERS = Sketch.of(16, 10, (x, y) -> y < 2 ? "lava" : y < 7 ? "rocky" : "sky");
    private static final Recipe SMALL = Recipe.of(LAYERS).withSize(new Size(256, 160));

    private static Generator under(String json) {
        return OPEN.withPolicy(Policy.read(json.replace('`', '"').getBytes(StandardCharsets.UTF_8), "p.json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {`settings`: {`caves.amount`: {`max`: 0.5}}}                  | settings.caves.amount.max
            {`settings`: {`caves.amount`: {`min`: 0.95}}}                 | settings.caves.amount.min
            {`SETTINGS`: {`Caves.Amount`: {`locked`: 0.4}}}               | settings.caves.amount.locked
            {`settings`: {`caves.*`: {`hidden`: true}}}                   | settings.caves.amount.hidden
            {`biomes`: {`allowed`: [`sky`, `Rocky`]}}                     | biomes.allowed
            {`biomes`: {`required`: [`jungle`]}}                          | biomes.required
            {`biomes`: {`share`: {`lava`: {`max`: 0.19}}}}                | biomes.share.lava.max
            {`biomes`: {`share`: {`lava`: {`min`: 0.21}}}}                | biomes.share.lava.min
            {`size`: {`max`: `256x128`}}                                  | size.max
            {`size`: {`min`: `300x64`}}                                   | size.min
            {`canvas`: {`max`: `8x10`}}                                   | canvas.max
            {`canvas`: {`min`: `32x8`}}                                   | canvas.min
            {`canvas`: {`fixed`: [{`biome`: `LAVA`, `y`: [0, 0.3]}]}}     | canvas.fixed
            {`seed`: 9007199254740993}                                    | seed
            {`studio`: {`tools`: [`brush`, `tunnel`]}}                    | studio.tools
            {`studio`: {`tools`: {`except`: [`structure`]}}}              | studio.tools
            """)
    void everyRouteRefusesWhatBreaksARuleAndAdaptingMendsIt(String json, String rule) throws IOException {
        Generator generator = under(json);
        Recipe recipe = SMALL.with("caves.amount", 0.9).withMarks(List.of(Mark.pin("structure:hut", 0.5, 0.5)));
        assertThat(generator.violations(recipe)).extracting(Violation::rule).containsExactly(rule);
        Saved saved = WorldFile.read(Saves.bytes(Saved.of(recipe)));
        Recipe shared = ShareCode.parse(ShareCode.of(recipe, OPEN).toString()).recipe();
        for (Runnable route : List.<Runnable>of(
                () -> generator.generate(recipe),
                () -> generator.solveBiomes(recipe),
                () -> generator.live().run(recipe, Progress.NONE),
                () -> generator.withThreads(1).withPack(Pack.standard()).generate(shared),
                () -> saved.regenerate(generator))) {
            assertThatThrownBy(route::run)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("(policy rule " + rule + ")");
        }
        assertThat(generator.solveBiomes(generator.adapt(recipe)).map().width()).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {`setings`: {}}                                                      | line 1: unknown key 'setings'; did you mean 'settings'?
            {`settings`: {`cave.amount`: {}}}                                    | line 1: unknown setting 'cave.amount'; did you mean 'caves.amount'?
            {`settings`: {`caves.amount`: {`min`: 0.6, `max`: 0.5}}}             | 'min' above its 'max'
            {`settings`: {`caves.amount`: {`max`: 0.5, `default`: 0.6}}}         | outside its own
            {`settings`: {`caves.amount`: {`max`: 0.5, `locked`: 0.6}}}          | outside its own
            {`settings`: {`caves.amount`: {`default`: 0.5, `locked`: 0.6}}}      | another as its default
            {`settings`: {`caves.amount`: {`max`: 2}}}                           | from 0 to 1, not 2
            {`settings`: {`*`: {`max`: 1}}}                                      | only be locked or hidden
            {`biomes`: {`required`: [`larva`]}}                                  | did you mean 'lava'?
            {`biomes`: {`allowed`: []}}                                          | fill only 0%
            {`biomes`: {`allowed`: [`sky`], `required`: [`lava`]}}               | is not allowed
            {`biomes`: {`allowed`: [`sky`], `share`: {`sky`: {`max`: 0.5}}}}     | fill only 50%
            {`biomes`: {`share`: {`sky`: {`min`: 0.6}, `lava`: {`min`: 0.6}}}}   | more than the whole world
            {`size`: {`min`: `512x512`, `max`: `1024x256`}}                      | size.min is larger
            {`size`: {`default`: `512x512`, `max`: `1024x256`}}                  | size.default is outside
            {`canvas`: {`fixed`: [{`biome`: `sky`, `y`: [0, 0.2]}, {`biome`: `lava`, `x`: [0, 0.2]}]}} | overlap
            {`canvas`: {`fixed`: [{`biome`: `sky`, `y`: [0, 0.2]}]}, `biomes`: {`share`: {`sky`: {`max`: 0.1}}}} | covers 20%
            {`studio`: {`tools`: [`brsh`]}}                                      | unknown tool 'brsh'; did you mean 'brush'?
            {`seed`: 1, `Seed`: 2}                                               | duplicate
            {`seed`: 42.0}                                                       | digits with no point, or text in quotes
            {`version`: 3, `more`: 1}                                            | newer Worldsketch
            """)
    void aPolicyThatCannotBeMeantIsRefusedAtLoad(String json, String message) {
        assertThatThrownBy(() -> under(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("p.json: ")
                .hasMessageContaining(message);
    }

    @Test
    void thePassesGetThePolicysDefaults() {
        Generator locked =
                OPEN.withPolicy(Policy.builder().lock("caves.amount", 0.1).build());
        // A policy of version 1 that caps caves rules out landmarks, which could open more.
        Recipe plain = SMALL.with("landmarks.amount", 0);
        assertThat(locked.generate(SMALL).hash())
                .isEqualTo(OPEN.generate(plain.with("caves.amount", 0.1)).hash())
                .isNotEqualTo(OPEN.generate(plain).hash());
        assertThat(ShareCode.of(SMALL, locked).warning(OPEN)).isPresent();
        assertThat(ShareCode.of(SMALL, locked).warning(locked)).isEmpty();
    }

    @Test
    void theCharacterHasTheBodyThatAPolicyChose() throws IOException {
        Generator small = OPEN.withPolicy(Policy.builder()
                .lock("passages.bodyWidth", 1)
                .defaultValue("passages.bodyHeight", 2)
                .build());
        Saved saved = WorldFile.read(Saves.bytes(Saved.of(small.generate(SMALL))));
        assertThat(Moves.bodyOf(saved.recipe())).isEqualTo(new Body(1, 2));
        assertThat(small.generate(saved.recipe()).hash())
                .isEqualTo(saved.world().orElseThrow().hash());
        assertThat(OPEN.generate(SMALL).recipe()).isEqualTo(SMALL);
    }

    @Test
    void theMostExactRuleWins() {
        Policy policy = under("{`settings`: {`*`: {`hidden`: true}, `caves.*`: {`locked`: true}, `caves.amount`: {}}}")
                .policy();
        assertThat(Stream.of("liquids.amount", "caves.seedOffset", "caves.amount")
                        .map(key -> policy.isHidden(key) + " " + policy.isLocked(key)))
                .containsExactly("true true", "false true", "false false");
    }

    @Test
    void theBudgetCountsCellsLeftToPaint() {
        Generator generator = under("{`biomes`: {`share`: {`lava`: {`max`: 0.25}, `jungle`: {`min`: 0.1}}}}");
        assertThat(generator.budget(LAYERS))
                .contains(
                        new Budget("lava", 0.2, new Share(0, 0.25), 8, 0),
                        new Budget("jungle", 0, new Share(0.1, 1), 160, 16));
    }

    @Test
    void adaptingChangesNoMoreCellsThanItMust() {
        Sketch adapted = under("{`biomes`: {`share`: {`lava`: {`max`: 0.15}}}}")
                .adapt(SMALL)
                .sketch();
        assertThat(IntStream.range(0, 160)
                        .filter(cell -> !Objects.equals(
                                adapted.biomeAt(cell % 16, cell / 16), LAYERS.biomeAt(cell % 16, cell / 16))))
                .hasSize(8);
    }

    @Test
    void aBuilderDoesNotChangeAPolicyThatItHasBuilt() {
        PolicyBuilder builder = Policy.builder().allow("sky");
        Policy first = builder.build();
        builder.allow("lava").withhold(Feature.BRUSH);
        assertThat(first.allows("lava")).isFalse();
        assertThat(first.offers(Feature.BRUSH)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sandbox", "survival", "children"})
    void aBlankPageIsAWorldOfAllowedBiomesUnderEachShippedPolicy(String name) {
        Generator generator = OPEN.withPolicy(Policy.shipped(name));
        World world =
                generator.generate(generator.newRecipe(Sketch.blank(64, 32)).withSize(new Size(1024, 512)));
        Set<String> seen = new HashSet<>();
        for (int at = 0; at < 1024 * 512; at++)
            seen.add(world.biomeAt(at % 1024, at / 1024).name());
        assertThat(seen).hasSizeGreaterThan(2).allMatch(generator.policy()::allows);
    }

    @Test
    void shrinkingASketchLeavesNoGapBetweenAFamilyAndABiome() {
        Recipe recipe = SMALL.withSketch(Sketch.of(16, 10, (x, y) -> y < 5 ? "green" : "sky"));
        assertThat(under("{`canvas`: {`max`: `8x5`}}").adapt(recipe).sketch())
                .isEqualTo(Sketch.of(8, 5, (x, y) -> y < 3 ? "green" : "sky"));
    }

    @Test
    void theSchemaListsEveryFeatureInItsGroup() {
        Json groups = Json.parse(Shipped.read("schemas/policy.schema.json").orElseThrow())
                .get("properties")
                .get("studio")
                .get("properties");
        for (Feature.Group group : Feature.Group.values()) {
            assertThat(groups.get(Json.word(group))
                            .list("anyOf")
                            .get(0)
                            .get("items")
                            .list("enum"))
                    .map(Json::text)
                    .isEqualTo(group.features().stream().map(Feature::word).toList());
        }
    }
}
