package dev.worldsketch.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.LiveGenerator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules and luck of the loose objects, in a small world so crowded with them that they compete for floors. */
class ObjectEditsTest {
    private static final Recipe PLAIN = Recipe.of(
                    Sketch.of(4, 4, (x, y) -> y == 3 ? "sky" : x < 2 ? "rocky" : "desert"))
            .withSize(new Size(320, 192));
    private static final List<String> KINDS = List.of("chest", "lantern", "egg", "bone");
    private static Generator generator;
    private static LiveGenerator live;

    @BeforeAll
    static void crowdThePack(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("pack.json"), "{\"extends\": \"default\"}");
        Files.writeString(folder.resolve("structures.json"), """
                {"objects": {"chest": {"count": 200}, "egg": {"colour": "#F4E8C8", "count": 2000}, "bone": {"colour": "#FFFFFF", "count": 2000}}}""");
        // Markers make way for loose objects, so they may move when those do.
        generator = Generator.standard().withPack(Pack.load(folder)).withoutPass("markers");
        live = generator.live();
    }

    private static World world(Recipe recipe) {
        return live.run(recipe, Progress.NONE).world();
    }

    private static List<WorldObject> all(World world, String type) {
        return world.objects().stream()
                .filter(object -> object.type().equals(type))
                .toList();
    }

    private static double nearest(WorldObject object, List<WorldObject> others) {
        return others.stream()
                .mapToDouble(other -> Math.hypot(other.x() - object.x(), other.y() - object.y()))
                .min()
                .orElseThrow();
    }

    @Test
    void anyEditLeavesTheOtherKindsWhereTheyWereAndIsSavedSharedAndReplayed() throws IOException {
        Random random = new Random(1);
        Recipe recipe = PLAIN;
        World before = world(recipe);
        for (int turn = 0; turn < 24; turn++) {
            String kind = KINDS.get(random.nextInt(KINDS.size()));
            ObjectEdit last = recipe.editOf(kind);
            recipe = recipe.with(
                    switch (random.nextInt(4)) {
                        case 0 ->
                            last.withCount(1 + random.nextInt(kind.equals("chest") ? 10 : 90))
                                    .placedAgain();
                        case 1 ->
                            last.inBiome(random.nextBoolean() ? "rocky" : "").placedAgain();
                        default -> last.placedAgain();
                    });
            World after = world(recipe);
            Predicate<WorldObject> other = object -> !object.type().equals(kind)
                    && !(kind.equals("chest") && object.type().equals("lantern"));

            assertThat(all(after, kind)).isNotEqualTo(all(before, kind));
            assertThat(after.objects().stream().filter(other))
                    .containsExactlyInAnyOrderElementsOf(
                            before.objects().stream().filter(other).toList());
            assertThat(after.objects())
                    .map(object -> List.of(object.x(), object.y()))
                    .doesNotHaveDuplicates();
            before = after;
        }

        assertThat(WorldFile.read(Saves.bytes(Saved.of(before))).recipe()).isEqualTo(recipe);
        assertThat(generator
                        .generate(
                                ShareCode.parse(ShareCode.of(recipe, generator).toString())
                                        .recipe())
                        .hash())
                .isEqualTo(before.hash());
    }

    @Test
    void everyPartOfARuleHoldsAndTakingItBackGivesTheFirstWorld() {
        Recipe recipe =
                PLAIN.with(ObjectEdit.of("Egg").withCount(7).standingOn("stone").inBiome("rocky"));
        World world = world(recipe);

        assertThat(all(world, "egg")).hasSize(7).allSatisfy(egg -> {
            assertThat(world.tileAt(TileLayer.BLOCKS, egg.x(), egg.y() - 1).name())
                    .isEqualTo("stone");
            assertThat(world.biomeAt(egg.x(), egg.y() - 1).name()).isEqualTo("rocky");
            assertThat(world.tileAt(TileLayer.DECOR, egg.x(), egg.y()).name()).isEqualTo("egg");
        });
        assertThat(all(world(recipe.with(recipe.editOf("egg").withCount(9))), "egg"))
                .hasSize(9)
                .containsAll(all(world, "egg"));
        assertThat(recipe.with(ObjectEdit.of("egg"))).isEqualTo(PLAIN);
    }

    @Test
    void whatStandsNearAnotherFollowsItAndWhatIsBroughtAlongStaysNear() {
        Recipe recipe = PLAIN.with(ObjectEdit.of("egg").withCount(5).nearTo("chest", 9))
                .with(ObjectEdit.of("chest").placedAgain())
                .with(ObjectEdit.of("lantern").placedAgain());
        World world = world(recipe);

        assertThat(all(world, "egg")).hasSize(5).allMatch(egg -> nearest(egg, all(world, "chest")) <= 9);
        assertThat(all(world, "lantern")).hasSize(6).allMatch(lantern -> nearest(lantern, all(world, "chest")) <= 4);
    }

    @Test
    void anEditThatCannotBeHonouredLeavesANote() {
        Recipe recipe = PLAIN.with(ObjectEdit.of("eg").placedAgain())
                .with(ObjectEdit.of("bone").standingOn("stnoe"))
                .with(ObjectEdit.of("egg").withCount(3).inBiome("lava"))
                .with(ObjectEdit.of("lantern").inBiome("lava"));
        Generation made = live.run(recipe, Progress.NONE);

        assertThat(String.join("\n", made.notes()))
                .contains(
                        "did you mean 'egg'",
                        "did you mean 'stone'",
                        "3 of 3 of the object 'egg' found no place",
                        "6 of the object 'lantern' found no place");
        assertThat(all(made.world(), "bone")).isEqualTo(all(world(PLAIN), "bone"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{`studio`: {`tools`: {`except`: [`structure`]}}} | studio.tools | 0",
                "{`settings`: {`objects.amount`: {`max`: 1}}} | settings.objects.amount | 1",
                "{`settings`: {`objects.amount`: {`min`: 1}}} | settings.objects.amount | 1",
                "{`settings`: {`*`: {`locked`: true}}} | settings.objects.amount | 1",
                "{`biomes`: {`allowed`: [`sky`, `rocky`, `desert`]}} | biomes.allowed | 1"
            })
    void aSharedRuleDoesNotGetRoundAPolicy(String policy, String rule, int left) {
        Generator strict =
                generator.withPolicy(Policy.read(policy.replace('`', '"').getBytes(StandardCharsets.UTF_8), "test"));
        Recipe edited = PLAIN.with(ObjectEdit.of("egg").placedAgain())
                .with(ObjectEdit.of("chest").withCount(500).inBiome("lava"));
        Recipe shared =
                ShareCode.parse(ShareCode.of(edited, generator).toString()).recipe();

        assertThatThrownBy(() -> strict.generate(shared))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(rule);
        assertThat(strict.adapt(shared).objectEdits())
                .isEqualTo(edited.objectEdits().subList(0, left));
        assertThat(strict.violations(strict.adapt(shared))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "`object`:`egg`,`count`:501 | 'count' must be a whole number from 0 to 500",
                "`object`:`egg`,`count`:`3` | 'count' must be a whole number",
                "`object`:`egg`,`luck`:-1 | 'luck' must be a whole number from 0",
                "`object`:`egg`,`within`:0 | 'within' must be a whole number from 4 to 128",
                "`object`:`egg`,`on`:[`stone`] | 'on' must be text",
                "`object`:`egg`,`cuont`:1 | did you mean 'count'",
                "`object`:`egg`,`near`:`Egg` | near itself",
                "`object`:`Door`,`count`:9 | only where a structure puts it",
                "`object`:` ` | needs the object's name",
                "`count`:1 | 'object' is missing"
            })
    void aBadEditInAFileIsRefusedWithItsCause(String entry, String cause) throws IOException {
        byte[] file = Saves.withManifest(
                Saves.bytes(Saved.of(PLAIN.with(ObjectEdit.of("egg").placedAgain()))),
                "\"object\":\"egg\",\"luck\":1",
                entry.replace('`', '"'));

        assertThatThrownBy(() -> WorldFile.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
