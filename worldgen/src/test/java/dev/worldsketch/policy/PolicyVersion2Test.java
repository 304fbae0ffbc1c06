package dev.worldsketch.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PolicyData;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyVersion2Test {
    private static final Generator FROZEN =
            Generator.standard().withPolicy(Policy.load(Checkout.frozen("policy-2.json")));
    private static final Mark PIN = Mark.pin("structure:mine", 0.5, 0.5);
    private static final Mark TUNNEL =
            new Mark(Mark.TUNNEL, List.of(new Mark.Point(0, 0), new Mark.Point(0.5, 0.2), new Mark.Point(1, 0)));

    private static Recipe recipe() {
        return FROZEN.newRecipe(Sketches.VALLEY);
    }

    @Test
    void theFrozenFileHoldsCoupledSettingsExceptThoseThatItNames() {
        assertThat(FROZEN.violations(recipe().with("caves.scaleX", 512).with("caves.threshold", 0.9)))
                .isEmpty();
        assertThat(FROZEN.violations(recipe().with("caves.scaleY", 512).with("ores.seedOffset", 3)))
                .extracting(Violation::rule)
                .containsExactly("settings.caves.amount", "seed");
        assertThat(FROZEN.setting("ground.minHeight").defaultValue()).isEqualTo(0.6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"version\": 1,"})
    void anOlderFileAcceptsWhatItDid(String version) {
        String json = "{" + version + "\"seed\": 1, \"settings\": {\"caves.amount\": {\"max\": 0.2}}}";
        Generator generator =
                Generator.standard().withPolicy(Policy.read(json.getBytes(StandardCharsets.UTF_8), "old.json"));
        assertThat(generator.settings())
                .filteredOn(setting -> !setting.key().equals("caves.amount"))
                .isSubsetOf(Generator.standard().settings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`settings`: {`caves.amount`: {`max`: null}}",
                "`size`: {`max`: null}",
                "`biomes`: {`share`: {`lava`: {`max`: null}}}"
            })
    void aNullLimitIsRefusedInVersion2AndMeansNoneInVersion1(String rule) {
        Function<Integer, Policy> read = version -> Policy.read(
                ("{`version`: " + version + ", " + rule + "}").replace('`', '"').getBytes(StandardCharsets.UTF_8),
                "p.json");

        assertThatThrownBy(() -> read.apply(2)).hasMessageContaining("p.json: line 1: 'max' is null");
        assertThat(Generator.standard().withPolicy(read.apply(1)).setting("caves.amount"))
                .isEqualTo(Generator.standard().setting("caves.amount"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"children", "survival"})
    void theBuiltInPoliciesMovedToVersion2WithTheirRanges(String name) {
        Generator old = Generator.standard().withPolicy(Policy.load(Checkout.frozen("policy-1-" + name + ".json")));
        Generator shipped = Generator.standard().withPolicy(Policy.shipped(name));
        assertThat(shipped.policy().internals(PolicyData.class).holdsCoupledSettings())
                .isTrue();
        assertThat(shipped.settings()).isEqualTo(old.settings());
        for (Biome biome : Pack.standard().legend().biomes()) {
            if (!biome.onlyIfDrawn())
                assertThat(shipped.policy().share(biome.name()))
                        .isEqualTo(old.policy().share(biome.name()));
        }
    }

    @Test
    void theChildrensPolicyKeptItsFingerprint() {
        assertThat(Policy.shipped("children").fingerprint())
                .isEqualTo(
                        Policy.load(Checkout.frozen("policy-1-children.json")).fingerprint());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lava-lake", "cavern"})
    void survivalCapsTheNewerBiomesAndStillSuitsAPackWithoutThem(String biome, @TempDir Path folder)
            throws IOException {
        Generator survival = Generator.standard().withPolicy(Policy.shipped("survival"));
        Recipe drawn = Recipe.of(Sketch.of(32, 16, (x, y) -> y < 8 ? biome : "sky"));
        assertThat(survival.violations(drawn)).extracting(Violation::rule).contains("biomes.share." + biome + ".max");

        Pack without = Pack.load(new TestPacks(folder).mod("older", "`biomes`: {`" + biome + "`: null}"));
        Generator older = survival.withPack(without);
        assertThat(older.violations(older.adapt(Recipe.of(Sketch.of(32, 16, (x, y) -> "rocky")))))
                .isEmpty();
    }

    @Test
    void tooManyMarksPointsOrEditsAreRefusedAndTheEarliestKept() {
        Edit reset = Edit.reset(Patch.box(4, 4, 0, 0, 2, 2), 1);
        Recipe crowded = recipe().withMarks(List.of(TUNNEL, TUNNEL, PIN, PIN)).withEdits(List.of(reset, reset, reset));
        assertThat(FROZEN.violations(crowded))
                .extracting(Violation::rule)
                .containsExactly("limits.marks", "limits.markPoints", "limits.edits");
        assertThatThrownBy(() -> FROZEN.generate(crowded)).hasMessageContaining("4 marks, but may have at most 3");

        Recipe adapted = FROZEN.adapt(crowded);
        assertThat(FROZEN.violations(adapted)).isEmpty();
        assertThat(adapted.marks()).containsExactly(TUNNEL, PIN);
        assertThat(FROZEN.adaptations(crowded))
                .containsExactly(
                        "1 mark of the kind structure:mine was removed",
                        "1 mark of the kind tunnel was removed",
                        "1 edit of the biome map was removed");
    }

    @Test
    void adaptingSaysEachThingThatItChanges() {
        Generator children = Generator.standard().withPolicy(Policy.shipped("children"));
        Recipe recipe = Recipe.of(Sketches.of("....\nggll\n"))
                .with("caves.amount", 0.9)
                .with("ores.amount", 1)
                .with("mist.height", 3);
        assertThat(children.adaptations(recipe))
                .hasSize(5)
                .startsWith(
                        "caves.amount was changed from 0.9 to 0.6",
                        "the unknown setting mist.height was left out",
                        "ores.amount was changed from 1 to 0.5",
                        "the world's size was changed from 2048x1024 to 1024x512")
                .last()
                .asString()
                .startsWith("2 cells of lava were changed to ");
        assertThat(children.adaptations(children.adapt(recipe))).isEmpty();
    }
}
