package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.kotcrab.vis.ui.FocusManager;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.PackReloader;
import dev.worldsketch.gdx.internal.studio.state.SeedStrip;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.Templates;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.World;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What every part of the studio shares: the session, the stage, and the ways of telling the player something. */
final class Desk implements Disposable {
    /** The host's way out. */
    record Finish(String text, Consumer<World> callback) {}

    private static final long LIVELY_NANOS = 900_000_000;
    private static final long MESSAGE_NANOS = 7_000_000_000L;

    final Session session;
    final SketchEditor editor;
    final Stage stage = new Stage(new ScreenViewport());
    final FileCommands files;
    final Recovery recovery;
    final Exports exports = new Exports(this);
    final Templates templates = new Templates();
    final BiomeMapSession map;
    final BoardEditor mapEditor;
    final FileTasks fileTasks = new FileTasks(this);
    final Playing playing = new Playing(this);
    final SeedStrip seeds = new SeedStrip(Desk::wake);
    /** What is folded out or ticked, by name, so that it outlasts the widgets. */
    final Set<String> opened = new HashSet<>();

    Ui ui;
    Step step = Step.SKETCH;

    @Nullable
    Finish finish;

    @Nullable
    Path dataFolder;

    /** The folder of the pack in use, if it is being watched. */
    @Nullable
    Path packFolder;
    /** What is under the pointer; views set it anew in each frame. */
    String hover = "";
    /** Why the pack that is being edited cannot be loaded, or empty. */
    String packProblem = "";
    /** The keys of the page on show; true for one that it took. */
    IntPredicate pageKeys = key -> false;

    private final Shortcuts shortcuts = new Shortcuts(this);
    private final InputMultiplexer input;
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private final List<Theme> themes = new ArrayList<>();
    private @Nullable WorkshopDesk workshop;
    private @Nullable PackReloader reloader;
    private String message = "";
    private long messageAt;
    private long stirredAt = System.nanoTime();
    private boolean disposed;

    Desk(Generator generator) {
        session = new Session(
                generator,
                generator.adapt(
                        generator.newRecipe(Starter.first(generator.pack()).sketch())),
                Desk::wake);
        editor = new SketchEditor(session);
        map = new BiomeMapSession(session);
        mapEditor = new BoardEditor(map, templates);
        files = new FileCommands(this);
        recovery = new Recovery(this);
        ui = uiAt(1);
        stage.setActionsRequestRendering(false);
        input = new InputMultiplexer(shortcuts, stage);
    }

    private static void wake() {
        if (Gdx.graphics != null) Gdx.graphics.requestRendering();
    }

    private Ui uiAt(int resolution) {
        // Both are kept, since an open dialog may still draw with the one before.
        if (themes.stream().noneMatch(theme -> theme.resolution() == resolution)) themes.add(new Theme(resolution));
        return new Ui(
                themes.stream()
                        .filter(theme -> theme.resolution() == resolution)
                        .findFirst()
                        .orElseThrow(),
                this::problem);
    }

    boolean offers(Feature feature) {
        return session.policy().offers(feature);
    }

    /** A larger window gets larger widgets too, but mostly more room. */
    void resize(int width, int height) {
        float room = Math.min(width / 1280f, height / 720f);
        float scale = room >= 1.9f ? 2 : room >= 1.4f ? 1.25f : Math.min(1, Math.max(0.5f, room / 0.85f));
        int resolution = scale * Gdx.graphics.getBackBufferWidth() / Math.max(1, Gdx.graphics.getWidth()) == 1 ? 1 : 2;
        if (resolution != ui.theme.resolution()) ui = uiAt(resolution);
        ((ScreenViewport) stage.getViewport()).setUnitsPerPixel(1 / scale);
        stage.getViewport().update(width, height, true);
        Dropdown.closeAny(stage);
        requestFrames();
    }

    void takeInput() {
        shortcuts.forgetHeldKeys();
        if (!playing.takeInput()) Gdx.input.setInputProcessor(input);
        requestFrames();
    }

    @SuppressWarnings("ReferenceEquality")
    void releaseInput() {
        playing.releaseInput();
        if (Gdx.input.getInputProcessor() == input) Gdx.input.setInputProcessor(null);
    }

    /** Keeps frames coming for a moment. */
    void requestFrames() {
        stirredAt = System.nanoTime();
        wake();
    }

    boolean needsFrames() {
        return playing.isOn()
                || fileTasks.isBusy()
                || session.preview.isWorking()
                || recovery.isDue()
                || (workshop != null && workshop.isDue())
                || System.nanoTime() - stirredAt < LIVELY_NANOS;
    }

    /** Runs a command at the start of a frame in which no file is being read or written. */
    void later(Runnable command) {
        pending.add(command);
        wake();
    }

    /** Any command may end in a host's callback, which may dispose of the studio. */
    void update() {
        ui.attempt(fileTasks::update);
        while (!disposed && !pending.isEmpty() && !fileTasks.isBusy()) {
            playing.stop();
            ui.attempt(pending.remove());
            requestFrames();
        }
        if (disposed) return;
        recovery.update();
        if (workshop != null) workshop.update();
    }

    boolean renderPlay(float delta) {
        return playing.render(delta);
    }

    void render(float delta) {
        stage.getViewport().apply();
        ScreenUtils.clear(Theme.colour(Theme.BACKDROP));
        ui.attempt(() -> stage.act(Math.min(delta, 0.1f)));
        hover = "";
        stage.draw();
    }

    /** Says something in the status bar for a few seconds. */
    void tell(String text) {
        message = text;
        messageAt = System.nanoTime();
        requestFrames();
    }

    String message() {
        return System.nanoTime() - messageAt < MESSAGE_NANOS ? message : "";
    }

    void inform(String title, String text) {
        if (stage.getRoot().findActor(title) instanceof Modal same) same.close();
        new Modal(ui, title, 480).text(text).mainChoice("OK", () -> {}).showOn(stage);
        requestFrames();
    }

    void problem(Throwable failure) {
        if (!(failure instanceof BadInputException || failure instanceof UncheckedIOException))
            Gdx.app.error("Worldsketch", "a command failed", failure);
        inform("That did not work", Messages.explain(failure));
    }

    /** Made when it is first wanted, since most players never go there. */
    WorkshopDesk workshop() {
        if (workshop == null) workshop = new WorkshopDesk(this);
        return workshop;
    }

    boolean isInWorkshop() {
        return step == Step.WORKSHOP;
    }

    boolean canUndo() {
        return isInWorkshop() ? workshop().workshop.canUndo() : session.canUndo();
    }

    boolean canRedo() {
        return isInWorkshop() ? workshop().workshop.canRedo() : session.canRedo();
    }

    void undo() {
        if (isInWorkshop()) workshop().workshop.undo();
        else session.undo();
    }

    void redo() {
        if (isInWorkshop()) workshop().workshop.redo();
        else session.redo();
    }

    void watchPack(Path folder) {
        if (reloader != null) reloader.close();
        packFolder = folder;
        reloader = new PackReloader(
                folder,
                session.generator(),
                (generator, problem) -> Gdx.app.postRunnable(() -> packReloaded(generator, problem)));
    }

    void packReloaded(@Nullable Generator generator, String problem) {
        packProblem = problem;
        message = "";
        requestFrames();
        if (generator == null) return;
        session.useGenerator(generator);
        editor.keepChoiceValid();
        tell("The pack was loaded again.");
    }

    void flip(String key) {
        if (!opened.remove(key)) opened.add(key);
    }

    void newSeed() {
        if (session.policy().seed().isEmpty())
            session.change(session.recipe().withSeed(new Random().nextInt(1_000_000)));
    }

    @Override
    public void dispose() {
        disposed = true;
        playing.stop();
        if (reloader != null) reloader.close();
        fileTasks.close();
        if (workshop != null) workshop.close();
        map.close();
        recovery.close();
        seeds.close();
        session.close();
        for (Modal open = Modal.topmost(stage); open != null; open = Modal.topmost(stage)) open.close();
        // VisUI remembers the last field in a static, which would keep the studio and its worlds in memory.
        if (FocusManager.getFocusedWidget() instanceof Actor field
                && (field.getStage() == null || stage.equals(field.getStage()))) FocusManager.resetFocus(stage);
        stage.dispose();
        for (int i = themes.size() - 1; i >= 0; i--) themes.get(i).dispose();
    }
}
