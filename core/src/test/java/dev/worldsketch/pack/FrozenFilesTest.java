package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.board.Templates;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.state.workshop.WorkshopFile;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Range;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.policy.CanvasSize;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Share;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What modders and developers wrote for each version of a format must go on meaning the same. Never edit these files. */
class FrozenFilesTest {
    private static final Path FROZEN = Checkout.frozen("");

    static final Patch TEMPLATE = Patch.named(3, 2, cell -> cell == 4 ? null : cell < 2 ? "lush" : "rocky");
    private static final Patch BOX = Patch.box(8, 4, 1, 1, 3, 2);
    static final List<Edit> EDITS = List.of(
            Edit.paint(BOX, "lush"),
            Edit.fit(BOX, "green"),
            Edit.stamp(TEMPLATE),
            Edit.restore(TEMPLATE, "basis"),
            Edit.erase(BOX),
            Edit.reset(BOX, 3),
            Edit.keep(TEMPLATE),
            Edit.release(BOX),
            Edit.redo(BOX, "green", 4),
            Edit.weigh(Patch.of(2, 1, List.of(), cell -> 200 - cell), "lush"),
            Edit.weight("lush", 2.5),
            Edit.share("green", "swamp", 7));
    private static final List<ObjectEdit> OBJECT_EDITS = List.of(
            ObjectEdit.of("chest")
                    .placedAgain()
                    .withCount(20)
                    .standingOn("stone")
                    .inBiome("rocky")
                    .nearTo("spawn", 90),
            ObjectEdit.of("lantern").withCount(0));

    @Test
    void aPackOfVersionOneKeepsItsBiomeArtStructuresAndFamily() {
        Pack pack = Pack.load(FROZEN.resolve("pack-1"));
        assertThat(pack.structures()).contains("crypt", "mine").doesNotContain("labyrinth");
        assertThat(pack.internals(PackData.class).art("toffee")).isPresent();
        World world = Generator.standard()
                .withPack(pack)
                .generate(Recipe.of(Sketch.of(2, 2, (x, y) -> y > 0 ? "sky" : x == 0 ? "candy" : "sweet"))
                        .withSize(new Size(1024, 512)));
        Set<String> found = new HashSet<>();
        for (int tile = 0; tile < 1024 * 512; tile++) {
            for (TileLayer layer : TileLayer.values())
                found.add(world.tileAt(layer, tile % 1024, tile / 1024).name());
        }
        assertThat(found).contains("toffee", "icing", "mint", "toffee-wall", "syrup", "candy-floss");
        assertThat(world.biomeAt(900, 100).name()).isIn("candy", "lush");
    }

    @Test
    void aPolicyOfVersionOneKeepsEveryRule() {
        Policy policy = Policy.load(FROZEN.resolve("policy-1.json"));
        Generator generator = Generator.standard().withPolicy(policy);
        assertThat(generator.setting("caves.amount"))
                .extracting(Setting::min, Setting::max, Setting::defaultValue)
                .containsExactly(0.2, 0.5, 0.3);
        assertThat(List.of(
                        policy.isLocked("liquids.amount"),
                        policy.isHidden("biomes.freedom"),
                        policy.requires("grassland"),
                        policy.offers(Feature.BRUSH)))
                .containsOnly(true);
        assertThat(List.of(
                        policy.allows("desert"),
                        policy.offers(Feature.TUNNEL),
                        policy.offers(Feature.IMPORT_FILE),
                        policy.offers(Feature.EXPORT_PNG)))
                .containsOnly(false);
        assertThat(policy.share("lava")).isEqualTo(new Share(0, 0.15));
        assertThat(policy.fixedBiome(3, 0, 64, 32)).contains("lava");
        assertThat(policy.defaultSize()).isEqualTo(new Size(512, 256));
        assertThat(policy.maxCanvas()).isEqualTo(new CanvasSize(64, 32));
        assertThat(policy.seed()).hasValue(42);
    }

    @Test
    void templatesOfVersionOneAreRead(@TempDir Path folder) throws IOException {
        Files.copy(FROZEN.resolve("templates-1.json"), folder.resolve("templates.json"));
        Templates templates = new Templates();
        templates.keepIn(folder);
        Bitmap dot = Bitmap.of(1, 1, new int[] {-1});
        assertThat(templates.of(Kit.builder()
                        .tile("lush", dot)
                        .tile("rocky", dot)
                        .touch("lush", "rocky")
                        .build()))
                .containsExactly(TEMPLATE);
    }

    @Test
    void aShareCodeOfVersionOneKeepsEveryKindOfEdit() throws IOException {
        assertThat(ShareCode.parse(Files.readString(FROZEN.resolve("share-code-with-edits-1.txt")))
                        .recipe()
                        .edits())
                .isEqualTo(EDITS);
    }

    @Test
    void aShareCodeOfVersionOneKeepsEveryPartOfAnObjectsRule() throws IOException {
        assertThat(ShareCode.parse(Files.readString(FROZEN.resolve("share-code-with-objects-1.txt")))
                        .recipe()
                        .objectEdits())
                .isEqualTo(OBJECT_EDITS);
        assertThat(WorldFile.read(Saves.fixture("sketch-with-objects-1.worldsketch"))
                        .recipe()
                        .objectEdits())
                .isEqualTo(OBJECT_EDITS);
    }

    @Test
    void aStructureOfVersionOneKeepsItsFixedModulesWeightsAndObjects() {
        Blueprint.Modules crypt = (Blueprint.Modules) Pack.load(FROZEN.resolve("pack-1-steered"))
                .internals(PackData.class)
                .plans()
                .structure("crypt")
                .orElseThrow()
                .design();
        Solver solver = crypt.model().solver(new Grid(4, 2, false), crypt.weights(), 1);
        solver.solve(() -> {});
        List<String> modules = Arrays.stream(solver.states())
                .mapToObj(crypt.model()::name)
                .map(CharSequence::toString)
                .toList();

        assertThat(modules.get(5)).isEqualTo("tile 'lit 4'");
        assertThat(modules).noneMatch(name -> name.contains("pillared"));
        assertThat(IntStream.range(0, 8).filter(cell -> modules.get(cell).contains("gilt")))
                .containsExactly(2, 3);
        assertThat(crypt.furnishings())
                .map(kind -> List.of(
                        kind.object(),
                        kind.count(),
                        kind.on().size(),
                        kind.region().width(),
                        kind.near(),
                        kind.within()))
                .containsExactly(
                        List.of("chest", new Range(1, 2), 1, 2, "", 12),
                        List.of("lantern", new Range(1, 1), 0, 1, "chest", 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample-1.board", "objects-1.board"})
    void aBoardOfVersionOneOpensWithItsCells(String name, @TempDir Path folder) throws IOException {
        try (Session session = new Session(
                        Generator.standard(), Recipe.of(Sketch.blank(4, 2)).withSize(Size.MIN), () -> {});
                Workshop workshop = new Workshop(session)) {
            WorkshopFile.open(workshop, FROZEN.resolve(name));
            workshop.update();
            WorkshopFile.save(workshop.design(), workshop.lookedAt(), folder.resolve("again.board"));
            assertThat(folder.resolve("again.board")).hasSameTextualContentAs(FROZEN.resolve(name));
        }
    }

    @Test
    void aListOfRecentFilesOfVersionOneIsRead(@TempDir Path folder) throws IOException {
        Files.copy(FROZEN.resolve("recent-1.json"), folder.resolve("recent.json"));
        assertThat(new RecentFiles(folder).files()).containsExactly(Path.of("pom.xml"));
    }
}
