package dev.worldsketch.gdx.internal.studio.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.board.Board;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.ResetTool;
import dev.worldsketch.gdx.internal.studio.state.board.Templates;
import dev.worldsketch.gdx.internal.studio.state.sketch.BrushTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.EllipseTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.EraserTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.FillTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.PickerTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.RectangleTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.SpawnTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.TunnelTool;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The studio's state and commands, with no window. */
@Timeout(120)
class SessionTest {
    private static final Recipe BLANK = Recipe.of(Sketch.blank(10, 5)).withSize(new Size(160, 80));

    private final Session session = new Session(Generator.standard(), BLANK, () -> {});
    private final SketchEditor editor = new SketchEditor(session);

    @AfterEach
    void close() {
        session.close();
    }

    private void stroke(Class<? extends SketchTool> tool, double... places) {
        editor.use(editor.tool(tool));
        editor.press(places[0], places[1], false);
        for (int i = 2; i < places.length; i += 2) editor.drag(places[i], places[i + 1]);
        editor.release();
    }

    /** The first letter of each cell's biome. */
    private String drawing() {
        Sketch sketch = session.recipe().sketch();
        StringBuilder text = new StringBuilder();
        for (int y = sketch.height() - 1; y >= 0; y--) {
            for (int x = 0; x < sketch.width(); x++)
                text.append(
                        Objects.requireNonNullElse(sketch.biomeAt(x, y), ".").charAt(0));
            text.append('\n');
        }
        return text.toString();
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
            LockSupport.parkNanos(1_000_000);
        }
    }

    private World world() {
        await(() -> !session.preview.isWorking());
        return session.preview.current().orElseThrow();
    }

    private void save(Path file) {
        Session.Saving saving = session.startSaving();
        saving.wrote(saving.work(), file);
    }

    @Test
    void aFastStrokeLeavesNoGapForAFillToLeakThrough() {
        editor.setSize(1);
        stroke(BrushTool.class, -3, -1.5, 12, 6);
        editor.choose("desert");
        editor.press(9, 0, true);
        editor.release();
        assertThat(drawing()).isEqualTo("""
                .......ggg
                .....gggdd
                ....ggdddd
                ..gggddddd
                gggddddddd
                """);
    }

    @Test
    void aShapeFollowsThePointerAndIsOneStepToUndo() {
        stroke(RectangleTool.class, 0, 0, 9, 4, 2, 1);
        editor.choose("lava");
        stroke(EllipseTool.class, 9, 4, 0, 0, 4, 0);
        assertThat(drawing()).isEqualTo("""
                .....llll.
                ....llllll
                ....llllll
                ggg.llllll
                ggg..llll.
                """);
        session.undo();
        session.undo();
        assertThat(session.recipe()).isEqualTo(BLANK);
        assertThat(session.canUndo()).isFalse();
        assertThat(session.isUnsaved()).isFalse();
        session.redo();
        assertThat(drawing()).endsWith("ggg.......\n");
    }

    @Test
    void thePickerTakesABiomeAndHandsBackTheTool() {
        stroke(FillTool.class, 1, 1);
        editor.choose("lava");
        stroke(PickerTool.class, 1, 1);
        assertThat(editor.biome()).isEqualTo("grassland");
        assertThat(editor.tool()).isInstanceOf(FillTool.class);
    }

    @Test
    void theEraserTakesATunnelBeforeThePaintUnderIt() {
        stroke(FillTool.class, 1, 1);
        stroke(TunnelTool.class, 0.5, 2.5, 9.5, 2.5);
        stroke(SpawnTool.class, 1, 4.5);
        stroke(SpawnTool.class, 8, 4.5);
        assertThat(session.recipe().marks()).map(Mark::kind).containsExactly("tunnel", "spawn");
        editor.setSize(1);
        stroke(EraserTool.class, 5, 2);
        assertThat(session.recipe().marks()).containsExactly(Mark.pin(Mark.SPAWN, 0.8, 0.9));
        assertThat(drawing()).doesNotContain(".");
        stroke(EraserTool.class, 5, 2);
        assertThat(drawing()).contains("ggggg.gggg");
    }

    @Test
    void resizingTheCanvasStretchesTheDrawing() {
        stroke(RectangleTool.class, 0, 0, 4, 4);
        editor.resize(4, 2);
        assertThat(drawing()).isEqualTo("gg..\ngg..\n");
    }

    @Test
    void aSliderDraggedBackToWhereItBeganIsNoStep() {
        session.drag(BLANK.with("caves.amount", 0.9));
        session.drag(BLANK);
        session.change(BLANK);
        assertThat(session.canUndo()).isFalse();
    }

    @Test
    void afterAnyFlurryOfChangesThePictureIsOfTheLastRecipe() {
        Random random = new Random(3);
        for (int flurry = 0; flurry < 8; flurry++) {
            for (int change = 0; change < 10; change++) {
                switch (random.nextInt(4)) {
                    case 0 ->
                        stroke(
                                BrushTool.class,
                                random.nextInt(10),
                                random.nextInt(5),
                                random.nextInt(10),
                                random.nextInt(5));
                    case 1 -> session.drag(session.recipe().with("caves.amount", random.nextDouble()));
                    case 2 -> session.change(session.recipe().withSeed(random.nextInt(3)));
                    default -> session.undo();
                }
            }
            assertThat(world().hash())
                    .isEqualTo(Generator.standard().generate(session.recipe()).hash());
        }
    }

    @Test
    void everyPresetAndStarterObeysEveryShippedPolicy() {
        assertThat(Starter.all(Pack.standard())).hasSizeGreaterThanOrEqualTo(8);
        List<String> keys =
                Generator.standard().settings().stream().map(Setting::key).toList();
        for (String policy : Policy.shippedNames()) {
            Generator generator = Generator.standard().withPolicy(Policy.shipped(policy));
            for (Starter starter : Starter.all(generator.pack())) {
                for (Preset preset : Preset.ALL) {
                    assertThat(keys).containsAll(preset.values().keySet());
                    assertThat(generator.violations(
                                    preset.applyTo(generator.adapt(generator.newRecipe(starter.sketch())), generator)))
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void theSolveThatIsWatchedEndsInTheWorldsOwnMap() {
        session.change(Recipe.of(Starter.first(Pack.standard()).sketch())
                .withSize(new Size(900, 500))
                .withSeed(8)
                .with("biomes.seedOffset", 2));
        BiomeMap map = world().biomeMap();
        try (BiomeMapSession bench = new BiomeMapSession(session)) {
            bench.prepareToPlay();
            Board board = bench.board().orElseThrow();
            assertThat(board.isSolved()).isFalse();
            board.timeline().seek(board.timeline().length());
            for (int cell = 0; cell < map.width() * map.height(); cell++)
                assertThat(board.kit().tiles().get(board.tileAt(cell)))
                        .isEqualTo(map.biomeAt(cell % map.width(), cell / map.width())
                                .name());
        }
    }

    @Test
    void aResetGivesSomethingNewInEachRunOfTheStudio() {
        session.change(Recipe.of(Starter.first(Pack.standard()).sketch()).withSize(new Size(900, 500)));
        for (int run = 0; run < 3; run++) {
            BiomeMap before = world().biomeMap();
            try (BiomeMapSession bench = new BiomeMapSession(session)) {
                bench.prepareToPlay();
                Board board = bench.board().orElseThrow();
                board.timeline().seek(board.timeline().length());
                BoardEditor editor = new BoardEditor(bench, new Templates());
                editor.use(editor.tool(ResetTool.class));
                editor.setBrushSize(BoardEditor.LARGEST_BRUSH);
                editor.press(board, 28, 12, false);
                editor.release();
            }
            assertThat(world().biomeMap()).as("run %d", run).isNotEqualTo(before);
        }
    }

    @Test
    void anAutosaveIsOfferedOnlyOnceItsStudioHasGone(@TempDir Path folder) {
        Autosave first = new Autosave(folder, failure -> {});
        try (Autosave second = new Autosave(folder, failure -> {})) {
            first.keep(Optional.of(Saved.of(BLANK)));
            await(() -> Arrays.stream(folder.toFile().list()).anyMatch(name -> name.endsWith(".worldsketch")));
            assertThat(second.leftBehind()).isEmpty();
            first.close();
            assertThat(Importer.open(second.leftBehind().orElseThrow(), Pack.standard())
                            .recipe())
                    .isEqualTo(BLANK);
        }
    }

    @Test
    void aCrashsCopyStaysIfTheRecoveredWorkCannotBeWritten(@TempDir Path folder) throws IOException {
        Path copy = Files.createFile(folder.resolve("unsaved-1.worldsketch"));
        List<Exception> failures = new CopyOnWriteArrayList<>();
        try (Autosave blocked = new Autosave(copy.resolve("no folder"), failures::add)) {
            blocked.takeOver(copy, Saved.of(BLANK));
        }
        assertThat(failures).isNotEmpty();
        assertThat(copy).exists();
        try (Autosave working = new Autosave(folder, failure -> {})) {
            working.takeOver(copy, Saved.of(BLANK));
        }
        assertThat(copy).doesNotExist();
        assertThat(folder).isDirectoryContaining("glob:**.worldsketch");
    }

    @Test
    void undoingPastAnOpeningLetsGoOfTheOpenedFile(@TempDir Path folder) {
        save(folder.resolve("first"));
        session.open(Saved.of(BLANK.withSeed(2)), folder.resolve("second"), false);
        session.undo();
        assertThat(session.file()).contains(folder.resolve("first"));
        assertThat(session.isUnsaved()).isFalse();
        session.redo();
        assertThat(session.file()).contains(folder.resolve("second"));

        save(folder.resolve("first"));
        session.undo();
        assertThat(session.isUnsaved()).as("its file now holds the other").isTrue();
    }

    @Test
    void aSaveThatWaitsTakesInLaterChangesButNotOtherWork(@TempDir Path folder) {
        Session.Saving saving = session.startSaving();
        session.change(BLANK.withSeed(2));
        assertThat(saving.work().recipe().seed()).isEqualTo(2);
        session.open(Saved.of(BLANK.withSeed(3)), null, true);
        assertThat(saving.work().recipe().seed()).isEqualTo(2);
        saving.wrote(saving.work(), folder.resolve("mine"));
        assertThat(session.file()).isEmpty();
        assertThat(session.isUnsaved()).isTrue();
    }

    @Test
    void whatWasDugIsUnsavedAgainOnceItsFileHoldsOnlyTheSketch(@TempDir Path folder) {
        session.keepChangesTo(world());
        save(folder.resolve("mine"));
        assertThat(session.isUnsaved()).isFalse();
        session.startSaving().wrote(Saved.of(BLANK), folder.resolve("mine"));
        assertThat(session.isUnsaved()).isTrue();
    }

    @Test
    void whatIsDugWhileSeedsAreLoopingCanBeHadBack() {
        session.browse(BLANK.withSeed(2));
        World dug = world();
        session.keepChangesTo(dug);
        session.browse(BLANK.withSeed(3));
        session.undo();
        assertThat(world()).isSameAs(dug);
    }

    @Test
    void undoLetsGoOfTheOldestWorldsBeforeTheyFillTheMemory() {
        Saved opened = Saved.of(Generator.standard().generate(BLANK.withSize(new Size(1024, 512))));
        for (int opening = 0; opening < 80; opening++) session.open(opened, null, false);
        int steps = 0;
        for (; session.canUndo(); steps++) session.undo();
        assertThat(steps + 1).as("worlds, a quarter of the default size each").isEqualTo(4 * 4);
    }

    @Test
    void aPackThatArrivesAfterClosingStartsNoWork() {
        World last = world();
        session.close();
        session.useGenerator(Generator.standard().withThreads(1));
        assertThat(session.preview.current()).containsSame(last);
    }

    @Test
    void recentFilesOutlastTheStudio(@TempDir Path folder) throws IOException {
        Path one = Files.createFile(folder.resolve("R&D 'one'.png"));
        Path two = Files.createFile(folder.resolve("two.png"));
        RecentFiles recent = new RecentFiles(folder);
        Stream.of(one, two, folder.resolve("gone.png"), one).forEach(recent::add);
        assertThat(new RecentFiles(folder).files()).containsExactly(one, two);
    }
}
