package dev.worldsketch.internal.passes.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.passes.GeneratorInternals;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.EditLists;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The short cuts that make long lists of edits quick change no biome map. The hashes are those of release 0.1.0. */
class LongEditListsTest {
    private static final Grid MAP = new Grid(32, 16, false);
    private static final Patch EVERYWHERE = Patch.area(1, 1, cell -> true);

    private final Generator generator = Generator.standard();

    @Test
    void twoThousandResetsGiveTheMapOfTheRelease() throws IOException {
        Recipe recipe = WorldFile.read(
                        Files.readAllBytes(Checkout.file("worldgen/src/test/resources/faults/2000-resets.worldsketch")))
                .recipe();

        assertThat(generator.solveBiomes(recipe).map().hash()).isEqualTo("9cf925afe9dd8bdc");
        assertThat(live(recipe.edits(), false)).containsExactly(1999);
    }

    @ParameterizedTest
    @CsvSource({
        "reset, 7cb028f1292bd2e7, 10d27a0f0f5052f3",
        "paint, 47eff06d9b488cee, d641be6ca95b9346",
        "fit, 9005065ea56c4ee5, 7dfd71a39b5ff057",
        "stamp, 47eff06d9b488cee, d641be6ca95b9346",
        "erase, 9958184bd5c11cae, 1eb19d5c81f6fc1d",
        "keep, 47e7c1cd50f7f207, 47e7c1cd50f7f207",
        "redo, 08cca2ce89ee38fd, 4a48240d74bd373f",
        "weigh, 5dbe1130f2d34d58, f4de1416f50d5f85",
        "weight, fe9cb19a31fe4a33, fe9cb19a31fe4a33",
        "off, b215b0461c4d6391, b215b0461c4d6391",
        "share, f428b9c924018bfc, 93d8647a3ab54dbb",
        "restore, 93765173e6fca1b1, a0bb74b17883ba93",
        "mixed, 5fce2e36f52af89c, f74b3bab2d097111",
    })
    void everyKindOfEditGivesTheMapOfTheRelease(String kind, String afterLargeEdits, String afterSmallEdits) {
        assertThat(generator.solveBiomes(EditLists.recipe(kind, true, 6)).map().hash())
                .isEqualTo(afterLargeEdits);
        assertThat(generator.solveBiomes(EditLists.recipe(kind, false, 6)).map().hash())
                .isEqualTo(afterSmallEdits);
    }

    private static List<Integer> live(List<Edit> series, boolean followed) {
        DeadEdits dead = new DeadEdits(series, MAP, followed);
        return IntStream.range(0, series.size())
                .filter(index -> !dead.isDead(index))
                .boxed()
                .toList();
    }

    private static Patch box(int x, int y, int across, int up) {
        return Patch.box(MAP.width(), MAP.height(), x, y, across, up);
    }

    @Test
    void anEditIsLiveOnlyIfItsCellsAreSeenOrBorderALaterOne() {
        Edit inner = Edit.reset(box(6, 6, 2, 2), 1);
        Edit outer = Edit.reset(box(4, 4, 8, 8), 2);
        Edit beside = Edit.reset(box(8, 6, 2, 2), 3);
        Edit again = Edit.reset(box(4, 4, 8, 8), 4);

        assertThat(live(List.of(inner, outer), false)).containsExactly(1);
        assertThat(live(List.of(outer, inner), false)).containsExactly(0, 1);
        assertThat(live(List.of(inner, beside, outer), false)).containsExactly(2);
        assertThat(live(List.of(outer, outer, outer), true)).containsExactly(0);
        assertThat(live(List.of(inner, outer, again), true)).containsExactly(1, 2);
        assertThat(live(
                        List.of(
                                Edit.paint(EVERYWHERE, "sky"),
                                Edit.paint(EVERYWHERE, "lava"),
                                Edit.paint(box(0, 0, 2, 2), "sky")),
                        true))
                .containsExactly(1, 2);
    }

    /** The studio's editor does every edit, so it is the plain twin of the pass. */
    @Test
    void skippingDeadEditsGivesTheMapThatDoingThemAllGives() {
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(seed);
            List<Edit> edits = new ArrayList<>();
            for (int series = 0; series < 5; series++) {
                int kind = random.nextInt(11);
                String name = List.of("green", "rocky", "lava", "underground").get(random.nextInt(4));
                for (int i = random.nextInt(1, 7); i > 0; i--) edits.add(randomEdit(kind, name, random));
            }
            assertSameMapAsInTheStudio(edits, seed);
        }
    }

    /** Resets of a few cells often change nothing, and then leave the weights of the reset before for the next edit. */
    @Test
    void aResetThatChangesNothingLeavesTheEarlierOnesInForce() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Patch area = box(random.nextInt(28), random.nextInt(12), 2, 2);
            List<Edit> edits = new ArrayList<>();
            for (int i = 0; i < 6; i++) edits.add(Edit.reset(area, random.nextInt(1000)));

            edits.add(Edit.setWeight("rocky", 2));
            assertSameMapAsInTheStudio(edits, seed);
        }
    }

    private void assertSameMapAsInTheStudio(List<Edit> edits, int seed) {
        Recipe recipe = Recipe.of(Sketches.VALLEY)
                .withSize(new Size(512, 256))
                .withSeed(seed)
                .withEdits(edits);
        assertThat(generator.solveBiomes(recipe).map().hash())
                .as("seed %d", seed)
                .isEqualTo(generator
                        .internals(GeneratorInternals.class)
                        .editor(recipe)
                        .map()
                        .hash());
    }

    private static Edit randomEdit(int kind, String name, Random random) {
        Patch area = random.nextInt(4) == 0
                ? EVERYWHERE
                : box(random.nextInt(5) * 6, random.nextInt(3) * 5, random.nextInt(1, 24), random.nextInt(1, 12));
        int[] inside = area.values(MAP.width(), MAP.height());
        int level = random.nextInt(256);
        return switch (kind) {
            case 0 -> Edit.paint(area, random.nextBoolean() ? name : "sky");
            case 1 -> Edit.paintConservatively(area, random.nextBoolean() ? name : "cold");
            case 2 -> Edit.rerollFamily(area, name, random.nextInt(3));
            case 3, 4 ->
                Edit.paintWeights(
                        Patch.of(MAP.width(), MAP.height(), List.of(), cell -> inside[cell] < 0 ? -1 : level), name);
            case 5 -> Edit.setWeight(name, random.nextInt(5) * 0.6);
            case 6 -> Edit.setMemberWeight("green", "swamp", 1 + level);
            case 7 ->
                Edit.keep(Patch.named(MAP.width(), MAP.height(), cell -> cell % 97 == level % 97 ? "rocky" : null));
            default -> Edit.reset(area, random.nextInt(3));
        };
    }
}
