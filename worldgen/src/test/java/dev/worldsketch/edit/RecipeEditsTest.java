package dev.worldsketch.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Outcome;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.board.EditJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.passes.GeneratorInternals;
import dev.worldsketch.internal.passes.edits.MapEditor;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Edits and families in a recipe, on a biome map of 64x32 cells. */
class RecipeEditsTest {
    private static final int WIDTH = 64;
    private static final int HEIGHT = 32;
    private static final Sketch BANDS = Sketch.of(
            32, 16, (x, y) -> y > 11 ? "sky" : y > 8 ? (x < 16 ? "grassland" : "desert") : y > 1 ? "rocky" : "lava");

    private final Generator generator = Generator.standard();
    private final Recipe plain = Recipe.of(BANDS).withSize(new Size(1024, 512));

    private static Patch box(int x, int y, int across, int up) {
        return Patch.box(WIDTH, HEIGHT, x, y, across, up);
    }

    private BiomeMap map(Recipe recipe) {
        return generator.solveBiomes(recipe).map();
    }

    private static List<String> names(BiomeMap map, Patch area) {
        List<String> names = new ArrayList<>();
        area.forEach(
                map.width(),
                map.height(),
                (cell, value) -> names.add(
                        map.biomeAt(cell % map.width(), cell / map.width()).name()));
        return names;
    }

    private static Set<Set<String>> contacts(BiomeMap map) {
        Set<Set<String>> found = new HashSet<>();
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                found.add(new HashSet<>(List.of(
                        map.biomeAt(x, y).name(),
                        map.biomeAt(Math.max(0, x - 1), y).name())));
                found.add(new HashSet<>(List.of(
                        map.biomeAt(x, y).name(),
                        map.biomeAt(x, Math.max(0, y - 1)).name())));
            }
        }
        return found;
    }

    private static Edit any(Random random, BiomeMap map, Patch area) {
        String biome = BANDS.biomes().get(random.nextInt(5));
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> Edit.paint(area, biome);
            case 3 -> Edit.fit(area, "underground");
            case 4 -> Edit.erase(area);
            case 5 -> Edit.reset(area, random.nextInt());
            case 6 -> Edit.weigh(area, biome);
            default -> {
                int[] inside = area.values(WIDTH, HEIGHT);
                yield Edit.keep(Patch.named(
                        WIDTH,
                        HEIGHT,
                        cell -> inside[cell] < 0
                                ? null
                                : map.biomeAt(cell % WIDTH, cell / WIDTH).name()));
            }
        };
    }

    @Test
    void anyEditsKeepTheHardRuleStayLocalAndReplayFromAShareCode() {
        Random random = new Random(1);
        Recipe recipe = plain;
        BiomeMap map = map(recipe);
        Set<Set<String>> allowed = contacts(map);
        MapEditor live = generator.internals(GeneratorInternals.class).editor(plain);
        Map<Recipe, BiomeMap> steps = new HashMap<>();
        for (int turn = 0; turn < 40; turn++) {
            int x = random.nextInt(WIDTH - 8);
            int y = random.nextInt(HEIGHT - 6);
            Edit edit = any(random, map, box(x, y, 8, 6));
            recipe = recipe.with(edit);
            live.apply(edit);
            BiomeMap next = live.map();
            steps.put(recipe, next);
            assertThat(allowed).containsAll(contacts(next));
            int[] near = box(x - 3, y - 3, 14, 12).values(WIDTH, HEIGHT);
            Patch far = Patch.area(WIDTH, HEIGHT, cell -> near[cell] < 0);
            assertThat(names(next, far)).isEqualTo(names(map, far));
            map = next;
        }
        steps.entrySet().parallelStream()
                .forEach(step -> assertThat(map(step.getKey())).isEqualTo(step.getValue()));
        String code = ShareCode.of(recipe, generator).toString();
        assertThat(ShareCode.parse(code).recipe()).isEqualTo(recipe);
        assertThat(code.length()).isLessThan(1600);
        assertThat(generator.live().run(recipe, Progress.NONE).world().biomeMap())
                .isEqualTo(map);
    }

    @Test
    void aStrokeSurvivesANewSeedOrSizeAndYieldsToTheSketchOnlyWhereThatIsRedrawn() {
        Patch area = box(8, 26, 8, 4);
        Recipe edited = plain.with(Edit.paint(area, "lava"));
        for (Recipe recipe : List.of(
                edited, edited.withSeed(9), edited.withSize(new Size(3000, 900)), edited.withSize(new Size(512, 256))))
            assertThat(names(map(recipe), area)).containsOnly("lava");
        Recipe redrawn = edited.redrawn(
                Sketch.of(32, 16, (x, y) -> x >= 6 && x < 12 && y > 8 ? "grassland" : BANDS.biomeAt(x, y)));
        assertThat(names(map(redrawn), box(8, 26, 4, 4))).containsOnly("lava");
        assertThat(names(map(redrawn), box(12, 26, 4, 4))).doesNotContain("lava");
        assertThat(map(edited.with(Edit.erase(box(0, 16, 30, 16))))).isEqualTo(map(plain));
    }

    @Test
    void whatIsKeptOutlastsANewSeedUntilItIsReleased() {
        Board board =
                generator.internals(GeneratorInternals.class).editor(plain).board();
        Patch area = box(10, 14, 40, 14);
        Recipe kept = plain.with(Edit.keep(board.contents(area))).withSeed(5);
        assertThat(names(map(kept), area))
                .isEqualTo(names(map(plain), area))
                .isNotEqualTo(names(map(plain.withSeed(5)), area));
        assertThat(map(kept.with(Edit.release(area)))).isEqualTo(map(plain.withSeed(5)));
    }

    @Test
    void weightsGrowABiomeAndABiomeThatThePackLacksIsLeftOutWithANote() {
        Patch all = box(0, 0, WIDTH, HEIGHT);
        int usual = Collections.frequency(names(map(plain), all), "lava");
        assertThat(Collections.frequency(names(map(plain.with(Edit.weight("lava", 8))), all), "lava"))
                .isGreaterThan(usual + WIDTH);
        Recipe painted = plain.with(Edit.weigh(Patch.of(4, 4, List.of(), cell -> cell == 5 ? 255 : -1), "lava"));
        assertThat(Collections.frequency(names(map(painted), box(16, 8, 16, 8)), "lava"))
                .isGreaterThan(64);
        assertThat(generator.solveBiomes(plain.with(Edit.paint(all, "candy"))).notes())
                .singleElement()
                .asString()
                .contains("candy");
    }

    @Test
    void aBiomeThatTheSketchLacksCanBePaintedOnTheSurfaceAndTurnsUpNowhereElse() {
        Patch hill = box(6, 20, 8, 8);
        Patch lake = box(40, 26, 8, 4);
        Patch all = box(0, 0, WIDTH, HEIGHT);
        Recipe painted = plain.with(Edit.paint(hill, "jungle"));
        Recipe later = painted.with(Edit.paint(lake, "lava")).with(Edit.reset(box(16, 0, 48, HEIGHT), 1));
        int[] inside = hill.values(WIDTH, HEIGHT);
        Patch rest = all.where(cell -> inside[cell] < 0);

        assertThat(names(map(painted), hill)).containsOnly("jungle");
        assertThat(names(map(painted), rest)).isEqualTo(names(map(plain), rest));
        assertThat(names(map(later), rest)).isSubsetOf(BANDS.biomes());
        assertThat(map(painted.with(Edit.erase(hill)))).isEqualTo(map(plain));
        assertThat(generator.generate(painted).biomeAt(160, 384).name()).isEqualTo("jungle");
    }

    @Test
    void thePencilOffersWhatThePolicyAllowsWithinItsShares() {
        Generator few = generator.withPolicy(Policy.builder()
                .allow("sky", "grassland", "desert", "rocky", "lava", "lush")
                .share("lush", 0, 0.02)
                .build());
        MapEditor editor = few.internals(GeneratorInternals.class).editor(plain);

        assertThat(editor.board().kit().tiles()).hasSize(6).contains("lush");
        assertThat(editor.apply(Edit.paint(box(4, 8, 4, 4), "lush")).refused()).isEmpty();
        assertThat(editor.apply(Edit.paint(box(20, 8, 8, 4), "lush")).refused()).containsValue(Outcome.Reason.POLICY);
    }

    @Test
    void aFamilyInTheSketchGivesItsMembersAndCanBeRedoneByItsWeights() {
        Recipe recipe = plain.withSketch(Sketch.of(32, 16, (x, y) -> y > 11 ? "sky" : y > 4 ? "green" : "rocky"));
        Patch band = box(0, 13, WIDTH, 8);
        assertThat(names(map(recipe), band)).contains("grassland", "jungle").isSubsetOf("grassland", "jungle", "swamp");
        BiomeMap swampy = map(recipe.with(Edit.share("green", "swamp", 1000)));
        assertThat(names(swampy, band)).containsOnly("swamp");
        assertThat(names(swampy, box(0, 0, WIDTH, 6))).containsOnly("rocky");
        assertThat(generator.adapt(recipe)).isEqualTo(recipe);
        assertThat(Saved.of(recipe).missingFrom(generator.pack()).sentence()).isEmpty();
        assertThat(generator.withPack(Pack.shipped("alien")).families()).isEmpty();
    }

    @Test
    void noEditOrFamilyGetsRoundAPolicy() {
        Generator survival = generator.withPolicy(Policy.shipped("survival"));
        Recipe start = survival.adapt(plain);
        BiomeMap before = survival.solveBiomes(start).map();
        Patch floor = box(0, 0, WIDTH, 2);
        assertThat(survival.solveBiomes(start.with(Edit.paint(box(0, 0, WIDTH, 20), "lava")))
                        .map())
                .isEqualTo(before);
        assertThat(names(
                        survival.solveBiomes(start.with(Edit.release(floor)).with(Edit.paint(floor, "rocky")))
                                .map(),
                        floor))
                .containsOnly("lava");
        assertThat(names(
                        survival.solveBiomes(start.with(Edit.paint(box(5, 9, 3, 3), "lava")))
                                .map(),
                        box(5, 9, 3, 3)))
                .containsOnly("lava");

        Generator children = generator.withPolicy(Policy.shipped("children"));
        Recipe edited = children.adapt(plain).with(Edit.paint(floor, "sky"));
        assertThatThrownBy(() -> children.solveBiomes(edited)).hasMessageContaining("pencil");
        assertThat(children.adapt(edited).edits()).isEmpty();
        Recipe perilous = plain.withSketch(Sketch.of(32, 16, (x, y) -> y > 11 ? "sky" : "dangerous"));
        assertThatThrownBy(() -> children.solveBiomes(perilous)).hasMessageContaining("families");
        Generator noLava = generator.withPolicy(Policy.read(
                "{\"biomes\": {\"allowed\": [\"sky\", \"rocky\", \"sharp-rock\"]}}".getBytes(StandardCharsets.UTF_8),
                "test"));
        assertThat(names(noLava.solveBiomes(perilous).map(), box(0, 0, WIDTH, HEIGHT)))
                .containsOnly("sky", "sharp-rock");
        assertThatThrownBy(() -> noLava.solveBiomes(perilous.with(Edit.paint(floor, "lava"))))
                .hasMessageContaining("biomes.allowed");
    }

    @Test
    void editsAsTheFirstVersionWroteThemStillMeanTheSame() {
        Json json = Json.parse("""
                {"kind":"weigh","subject":"lava","cells":{"width":4,"height":2,"names":[],"runs":"1 2 255 2 1 255"}}""".getBytes(StandardCharsets.UTF_8));
        assertThat(EditJson.edit(json))
                .isEqualTo(Edit.weigh(
                        Patch.of(4, 2, List.of(), cell -> cell == 1 || cell == 2 || cell == 5 ? 255 : -1), "lava"));
        assertThatThrownBy(() -> Patch.ofNumbers(4, 2, List.of(), new int[] {3, 2, 0}))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aMapFromAnotherSolverIsKeptUntilTheSeedChanges() {
        BiomeMap foreign = map(plain.withSeed(77));
        assertThat(generator.keeping(plain, map(plain))).isEqualTo(plain);
        Recipe kept = generator.keeping(plain, foreign);
        assertThat(map(kept)).isEqualTo(foreign);
        assertThat(map(kept.withSeed(3))).isEqualTo(map(plain.withSeed(3)));
    }

    @Test
    void anEditWithAnEmptyNameIsLeftOutWithANote() {
        Recipe recipe = plain.with(Edit.paint(box(0, 0, 4, 4), ""));
        assertThat(map(recipe)).isEqualTo(map(plain));
        assertThat(generator.solveBiomes(recipe).notes())
                .singleElement()
                .asString()
                .contains("a blank name");
    }

    @Test
    void noWeightMakesTheSolverChooseABiomeThatTheSketchLacks() {
        Patch all = box(0, 0, WIDTH, HEIGHT);
        Recipe weighed = plain.with(Edit.weigh(Patch.of(1, 1, List.of(), cell -> 255), "jungle"));
        assertThat(new HashSet<>(names(map(weighed), all))).isSubsetOf(BANDS.biomes());
    }

    @Test
    void switchingABiomeOffBringsInNoneThatTheSketchLacks() {
        Patch all = box(0, 0, WIDTH, HEIGHT);
        // Grassland is the only way from rock to sky, and lends its rules to the rest.
        Sketch layers = Sketch.of(32, 16, (x, y) -> y > 11 ? "sky" : y > 8 ? "grassland" : "rocky");
        Generator oneGuest = generator.withPolicy(
                Policy.builder().allow("sky", "grassland", "rocky", "lush").build());
        for (Generator maker : List.of(generator, oneGuest)) {
            for (double weight : new double[] {1e-40, 0}) {
                Recipe recipe = plain.withSketch(layers).with(Edit.weight("grassland", weight));
                assertThat(new HashSet<>(names(maker.solveBiomes(recipe).map(), all)))
                        .isSubsetOf(layers.biomes());
            }
        }
    }
}
