package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.studio.state.board.BoardSession;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.save.Saved;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every editing tool in a real window, with real mouse and key events. With -Dscreenshots=true, pictures go to target/screenshots. */
class EditingWindowTest {
    private final Generator generator = Generator.standard();

    @TempDir
    Path folder;

    private StudioDriver studio;

    private StudioDriver open(Generator used) throws IOException {
        Sketch bands = Sketch.of(
                32,
                16,
                (x, y) -> y > 11 ? "sky" : y > 8 ? (x < 16 ? "grassland" : "desert") : y > 1 ? "rocky" : "lava");
        Saved start = Saved.of(used.adapt(Recipe.of(bands).withSize(new Size(768, 384))));
        studio = new StudioDriver(
                () -> new Studio(used).keepDataIn(folder.resolve("data")).start(start),
                Integer.getInteger("window.width", 1280),
                Integer.getInteger("window.height", 720));
        studio.world();
        return studio;
    }

    private <T> T ask(Function<Board, T> question) {
        Supplier<BoardSession> boardSession = () -> studio.parts().navigation.isAt(Step.WORKSHOP)
                ? studio.parts().workshop().workshop
                : studio.parts().biomes.map;
        studio.window.frames(1);
        studio.window.await(
                "the board is made",
                () -> !boardSession.get().isBusy() && boardSession.get().board().isPresent());
        return studio.window.read(
                () -> question.apply(boardSession.get().board().orElseThrow()));
    }

    private static int cell(Board board, double across, double up) {
        return (int) (up * board.height()) * board.width() + (int) (across * board.width());
    }

    private List<Integer> tiles() {
        return ask(board -> IntStream.range(0, board.width() * board.height())
                .mapToObj(board::tileAt)
                .toList());
    }

    private String biomeInWorld(double across, double up) {
        BiomeMap map = studio.world().biomeMap();
        return map.biomeAt((int) (across * map.width()), (int) (up * map.height()))
                .name();
    }

    private void screenshot(String name) throws IOException {
        if (Boolean.getBoolean("screenshots")) studio.window.screenshot(name);
    }

    private String said() {
        return studio.window.read(() -> studio.parts().status.message().toString());
    }

    private void mend() {
        studio.click("Biomes");
        studio.click("Mend");
        ask(Board::isSolved);
    }

    @Test
    void thePencilKeepResetEraserAndTemplatesMendTheLiveWorld() throws IOException {
        try (StudioDriver driver = open(generator)) {
            mend();
            BiomeMap untouched = driver.world().biomeMap();
            studio.click("Lava");
            studio.moveTo("board", 0.2, 0.88);
            screenshot("edit-pencil-preview");
            assertThat(studio.recipe().edits()).isEmpty();
            studio.drag("board", 0.2, 0.88, 0.3, 0.88);
            assertThat(said()).contains("gave way");
            assertThat(biomeInWorld(0.25, 0.88)).isEqualTo("lava");
            assertThat(studio.world().hash())
                    .isEqualTo(generator.generate(studio.recipe()).hash());

            studio.click("Jungle");
            studio.click("board", 0.9, 0.7, TestWindow.LEFT);
            assertThat(biomeInWorld(0.9, 0.7)).isEqualTo("jungle");
            studio.click("Lava");
            studio.click("Neighbours give way");
            studio.click("board", 0.8, 0.9, TestWindow.LEFT);
            assertThat(said()).startsWith("Not done in");
            screenshot("edit-refused");

            studio.window.press("t");
            studio.drag("board", 0.22, 0.85, 0.28, 0.9);
            studio.click("Turn it");
            studio.click("Save the template");
            studio.click("board", 0.6, 0.4, TestWindow.LEFT);
            assertThat(biomeInWorld(0.6, 0.4)).isEqualTo("lava");
            assertThat(folder.resolve("data/templates.json")).content().contains("lava");
            studio.click("Delete template 1");
            assertThat(folder.resolve("data/templates.json")).content().doesNotContain("lava");

            studio.window.press("k");
            studio.drag("board", 0.6, 0.4, 0.61, 0.4);
            studio.window.press("e");
            studio.drag("board", 0.25, 0.88, 0.6, 0.4);
            assertThat(biomeInWorld(0.6, 0.4)).isEqualTo("lava");
            assertThat(said()).contains("they are kept");
            studio.window.press("r");
            List<Integer> before = tiles();
            studio.drag("board", 0.1, 0.88, 0.4, 0.88, 0.4, 0.6, 0.9, 0.6);
            assertThat(tiles()).isNotEqualTo(before);
            screenshot("edit-reset");
            studio.window.press("ctrl+z");
            assertThat(tiles()).isEqualTo(before);
            studio.window.press("o");
            studio.drag("board", 0.1, 0.3, 0.3, 0.3, 0.5, 0.4);
            assertThat(studio.recipe().marks()).extracting(Mark::kind).containsExactly("object:chest");
            editTheRuleOfAnObject();
            studio.click("Clear edits");
            assertThat(studio.world().biomeMap()).isEqualTo(untouched);
            assertThat(studio.recipe().objectEdits()).isEmpty();
        }
    }

    private List<WorldObject> objects(Predicate<String> type) {
        return studio.world().objects().stream()
                .filter(object -> type.test(object.type()))
                .toList();
    }

    private void editTheRuleOfAnObject() throws IOException {
        List<WorldObject> others = objects(type -> !type.equals("key"));
        studio.click("object key");
        studio.click("How many", 0.2, 0.5, TestWindow.LEFT);
        studio.click("Biome");
        studio.click("Desert");
        List<WorldObject> keys = objects("key"::equals);
        World world = studio.world();
        assertThat(keys.stream()
                        .filter(key ->
                                world.biomeAt(key.x(), key.y() - 1).name().equals("desert")))
                .hasSizeGreaterThan(10);
        studio.click("Place again");
        assertThat(objects("key"::equals)).hasSameSizeAs(keys).isNotEqualTo(keys);
        assertThat(objects(type -> !type.equals("key"))).isEqualTo(others);
        screenshot("edit-objects");
        studio.window.press("ctrl+z");
        assertThat(objects("key"::equals)).isEqualTo(keys);
    }

    @Test
    void weightsFamiliesAndHistoryWorkOnTheBiomeMap() throws IOException {
        try (StudioDriver driver = open(generator)) {
            driver.click("Green");
            studio.drag("canvas", 0.1, 0.45, 0.5, 0.45);
            screenshot("edit-sketch");
            studio.click("Structure");
            studio.click("Dungeon");
            studio.click("canvas", 0.8, 0.4, TestWindow.LEFT);
            assertThat(studio.recipe().marks()).extracting(Mark::kind).containsExactly("structure:dungeon");
            assertThat(studio.recipe().sketch().biomes()).contains("green");
            mend();
            studio.window.press("f");
            studio.click("Green");
            studio.click("share swamp", 0.98, 0.5, TestWindow.LEFT);
            assertThat(studio.recipe().edits())
                    .singleElement()
                    .extracting(Edit::kind)
                    .isEqualTo(Edit.Kind.SHARE);
            studio.click("Redo it everywhere");
            screenshot("edit-families");
            assertThat(IntStream.range(2, 9).mapToObj(x -> biomeInWorld(x * 0.05 + 0.05, 0.47)))
                    .contains("swamp");

            studio.window.press("g");
            studio.click("Lava");
            studio.drag("board", 0.7, 0.2, 0.9, 0.2);
            assertThat(biomeInWorld(0.8, 0.2)).isEqualTo("lava");
            screenshot("edit-weights");
            Bitmap painted = ask(board -> board.weights("lava"));
            studio.click("Export PNG");
            studio.chooseFile(folder.resolve("weights.png"));
            studio.world();
            studio.window.press("ctrl+z");
            assertThat(this.<Boolean>ask(board -> board.hasWeights("lava"))).isFalse();
            studio.click("Import PNG");
            studio.chooseFile(folder.resolve("weights.png"));
            studio.world();
            assertThat(this.<Bitmap>ask(board -> board.weights("lava"))).isEqualTo(painted);

            studio.window.press("b");
            List<Integer> whole = tiles();
            studio.click("Snapshots");
            studio.click("Take a snapshot");
            studio.click("timeline", 0.3, 0.5, TestWindow.LEFT);
            int marked = ask(board -> board.timeline().position());
            assertThat(tiles()).contains(-1);
            studio.click("Markers");
            studio.click("Set a marker here");
            studio.window.press("comma");
            assertThat(this.<Integer>ask(board -> board.timeline().position())).isEqualTo(marked - 1);
            studio.click("Watch");
            studio.window.await(
                    "it is solved", () -> !studio.parts().biomes.editor.playback.isRunning());
            assertThat(tiles()).isEqualTo(whole);
            studio.click("Markers");
            studio.click("Go to marker 1");
            assertThat(this.<Integer>ask(board -> board.timeline().position())).isEqualTo(marked);
            studio.click("Entropy");
            screenshot("edit-entropy");
            studio.click("Continuations");
            screenshot("edit-continuations");
            studio.click("choice 2");
            assertThat(tiles()).doesNotContain(-1).isNotEqualTo(whole);
            studio.click("Snapshots");
            studio.click("choice 1");
            assertThat(tiles()).isEqualTo(whole);
        }
    }

    @Test
    void aPolicyWithholdsTheToolsAndTheWorkshop() throws IOException {
        try (StudioDriver driver = open(generator.withPolicy(Policy.shipped("children")))) {
            assertThat(driver.shows("Green")).isFalse();
            studio.click("Biomes");
            assertThat(Stream.of("Mend", "Workshop", "timeline", "Snapshots")).noneMatch(studio::shows);
            studio.click("One cell");
            assertThat(tiles()).contains(-1);
        }
    }

    @Test
    void theWorkshopHasNoOtherWayToAWithheldTool() throws IOException {
        Policy policy = Policy.builder()
                .withhold(Feature.WEIGHTS, Feature.PENCIL, Feature.RESET)
                .build();
        try (StudioDriver driver = open(generator.withPolicy(policy))) {
            driver.click("Workshop");
            List<Integer> before = tiles();
            assertThat(Stream.of("On and off", "Clear")).noneMatch(studio::shows);
            studio.window.press("n");
            assertThat(said()).contains("does not let you");
            assertThat(tiles()).isEqualTo(before);
        }
    }

    @Test
    void aModderDrawsSteersAndSavesAStructureIntoTheLiveWorld() throws IOException {
        try (StudioDriver driver = open(generator)) {
            driver.click("Workshop");
            int patterns = ask(board -> board.kit().tiles().size());
            screenshot("workshop");
            studio.click("ink Platform");
            studio.drag("sample", 0.12, 0.18, 0.13, 0.18);
            assertThat(this.<Integer>ask(board -> board.kit().tiles().size())).isGreaterThan(patterns);
            studio.window.press("ctrl+z");
            studio.click("Flips");
            assertThat(this.<Integer>ask(board -> board.kit().tiles().size())).isLessThan(patterns);
            studio.window.press("ctrl+z");
            studio.click("On and off");
            studio.click("switch pattern 12");
            screenshot("workshop-patterns");
            studio.click("Done");
            assertThat(tiles()).doesNotContain(11, -1);

            studio.window.press("e");
            studio.drag("board", 0.3, 0.3, 0.7, 0.3);
            assertThat(this.<List<String>>ask(board -> board.path(cell(board, 0.51, 0.3))))
                    .isEmpty();
            studio.click("Clear");
            studio.window.press("b");
            studio.click("Platform");
            studio.click("board", 0.5, 0.5, TestWindow.LEFT);
            studio.moveTo("board", 0.4, 0.55);
            assertThat(studio.window.read(() -> studio.parts().status.hover())).startsWith("Undecided. May be: ");
            screenshot("workshop-undecided");
            studio.click("Solve");

            scatterObjects();
            visitFamiliesBetweenExportAndImport();

            studio.click("Save as a structure");

            studio.replaceText("pack folder", folder.resolve("mod").toString());
            assertThat(studio.text("kept")).contains("the painted and kept cells");
            studio.click("Save it");
            studio.window.await(
                    "the pack is in use",
                    () -> studio.parts().session.pack().name().equals("mod"));
            assertThat(folder.resolve("mod/structures.json"))
                    .content()
                    .contains("my-structure", "fixed", "weights", "region");
            assertThat(objects("structure:my-structure"::equals)).as(said()).isNotEmpty();
            assertThat(said()).contains("this world has");
            assertThat(studio.shows("notes"))
                    .as("the chests, drawn in a floor, found their places on it")
                    .isFalse();
            screenshot("workshop-saved");
        }
    }

    @Test
    void copiesOfAStructureThatFindNoRoomAreCountedWhenItIsSaved() throws IOException {
        try (StudioDriver driver = open(generator)) {
            driver.click("Workshop");
            studio.click("Tiles");
            studio.click("Output width", 0.4, 0.5, TestWindow.LEFT);
            studio.click("Save as a structure");
            studio.replaceText("structure name", "Gem Vault");
            studio.replaceText("pack folder", folder.resolve("mod").toString());
            studio.click("copies", 0.99, 0.5, TestWindow.LEFT);
            assertThat(studio.text("expected")).contains("768x384", "about 3");
            // Crowds the world, so that some copies find no room whatever its terrain.
            driver.window.run(
                    () -> driver.parts().session.change(driver.studio().recipe().with("structures.amount", 4)));
            studio.click("Save it");
            studio.awaitDialog("Saved, with fewer than you asked for");
            int built = objects("structure:Gem Vault"::equals).size();
            screenshot("workshop-fewer");
            assertThat(studio.text(null))
                    .contains("This world has " + built, " of the structure 'Gem Vault'")
                    .doesNotContain("was skipped");
        }
    }

    private void scatterObjects() throws IOException {
        studio.window.press("o");
        studio.enter("new object", "chest");
        studio.drag("board", 0.1, 0.5, 0.4, 0.5);
        List<Integer> chests = ask(board -> board.placedProps().get("chest"));
        assertThat(chests).hasSize(5).allMatch(cell -> cell % 44 < 19);
        studio.click("Place again");
        assertThat(this.<List<Integer>>ask(board -> board.placedProps().get("chest")))
                .isNotEqualTo(chests);
        screenshot("workshop-objects");
    }

    private void visitFamiliesBetweenExportAndImport() throws IOException {
        String board = ask(BoardFile::write);
        studio.click("Export...");
        studio.chooseFile(folder.resolve("mine.board"));
        studio.click("Families");
        studio.click("layers");
        studio.click("Layer of vaults");
        studio.window.press("b");
        ask(Board::isSolved);
        studio.click("Vaults");
        studio.click("board", 0.53, 0.55, TestWindow.LEFT);
        assertThat(this.<List<String>>ask(made -> made.path(cell(made, 0.53, 0.55))))
                .startsWith("vaults");
        studio.click("piece tile-2");
        studio.click("sample", 0.8, 0.85, TestWindow.LEFT);
        assertThat(this.<Integer>ask(made ->
                        made.kit().family("vaults").orElseThrow().members().size()))
                .isEqualTo(2);
        screenshot("workshop-families");
        studio.click("Import...");
        studio.chooseFile(folder.resolve("mine.board"));
        assertThat(this.<String>ask(BoardFile::write)).isEqualTo(board);
    }
}
