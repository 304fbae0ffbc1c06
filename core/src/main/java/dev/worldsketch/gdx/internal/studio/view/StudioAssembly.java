package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.worldsketch.gdx.internal.input.LabelledKeys;
import dev.worldsketch.gdx.internal.studio.state.PackChoice;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.SeedStrip;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.ShownOverlays;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.Toggles;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.gdx.internal.studio.state.board.Templates;
import dev.worldsketch.gdx.internal.studio.state.sketch.BrushTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.state.workshop.DesignEditor;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.view.biomes.BiomesStep;
import dev.worldsketch.gdx.internal.studio.view.board.WeightPictures;
import dev.worldsketch.gdx.internal.studio.view.common.Navigation;
import dev.worldsketch.gdx.internal.studio.view.common.Page;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.studio.view.common.Toasts;
import dev.worldsketch.gdx.internal.studio.view.files.Exports;
import dev.worldsketch.gdx.internal.studio.view.files.FileCommands;
import dev.worldsketch.gdx.internal.studio.view.files.FileTasks;
import dev.worldsketch.gdx.internal.studio.view.files.Opening;
import dev.worldsketch.gdx.internal.studio.view.files.PackDialog;
import dev.worldsketch.gdx.internal.studio.view.files.Recovery;
import dev.worldsketch.gdx.internal.studio.view.files.RemakeQuestion;
import dev.worldsketch.gdx.internal.studio.view.files.ShareDialog;
import dev.worldsketch.gdx.internal.studio.view.files.StarterDialog;
import dev.worldsketch.gdx.internal.studio.view.files.WatchedPack;
import dev.worldsketch.gdx.internal.studio.view.play.Playing;
import dev.worldsketch.gdx.internal.studio.view.settings.SettingsPanel;
import dev.worldsketch.gdx.internal.studio.view.sketch.SketchPage;
import dev.worldsketch.gdx.internal.studio.view.workshop.SaveStructureDialog;
import dev.worldsketch.gdx.internal.studio.view.workshop.WorkshopFiles;
import dev.worldsketch.gdx.internal.studio.view.workshop.WorkshopStep;
import dev.worldsketch.gdx.internal.studio.view.world.WorldPage;
import dev.worldsketch.gdx.internal.studio.view.world.WorldPane;
import dev.worldsketch.gdx.internal.studio.view.world.WorldView;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Targets;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.play.PlayScreen;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.World;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The studio's composition root: it makes every part, gives each its collaborators, and runs the frame. Only the public
 * screen holds it, and no part refers back to it.
 */
public final class StudioAssembly implements Disposable {
    /** In seconds. A longer frame does not make animations jump. */
    private static final float MAX_FRAME_TIME = 0.1f;

    /** The widgets hold no state, and are made again when either of these changes. */
    private record LayoutInputs(Ui ui, Generator generator) {}

    public final StudioStage stage = new StudioStage();
    public final Status status = new Status(stage::requestFrames);
    public final Navigation navigation = new Navigation();
    public final SeedStrip seeds = new SeedStrip(StudioStage::requestOneFrame);
    public final Session session;
    public final SketchEditor editor;
    public final FileTasks fileTasks;
    public final PackChoice packs;
    public final Opening opening;
    public final FileCommands files;
    public final Recovery recovery;
    public final WatchedPack watchedPack;
    public final Playing playing;
    public final ShareDialog share;
    public final BiomesStep biomes;

    public final LabelledKeys input;

    private final RecentFiles recent = new RecentFiles(null);
    private final Templates templates = new Templates();
    private final ShownOverlays overlaysShown = new ShownOverlays();
    private final Toggles settingsUnfolded = new Toggles();
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private final WeightPictures weightPictures;
    private final StarterDialog starters;
    private final HelpDialog help;
    private final RemakeQuestion remakeQuestion;
    private final FileMenu fileMenu;
    private final Shortcuts shortcuts;

    private TopBar.@Nullable Finish finish;
    private @Nullable Path dataFolder;
    private @Nullable WorkshopStep workshop;
    private @Nullable StudioLayout layout;
    private @Nullable LayoutInputs layoutInputs;
    /** False while the studio is hidden, when the keyboard and mouse are the host's. */
    private boolean hasInput;

    private boolean disposed;
    private Language language = Language.english();
    /** The pack whose names the stage has in that language. */
    private @Nullable Pack translated;

    public StudioAssembly(Generator generator) {
        session = new Session(generator, Starter.example(generator), StudioStage::requestOneFrame);
        editor = new SketchEditor(session);
        watchedPack = new WatchedPack(session, editor, status);
        fileTasks = new FileTasks(stage, session);
        packs = new PackChoice(generator);
        PackDialog packDialog = new PackDialog(stage, session, fileTasks, packs, status);
        opening = new Opening(stage, session, fileTasks, packs, packDialog, status);
        files = new FileCommands(stage, session, fileTasks, opening, recent, status);
        recovery = new Recovery(stage, session, fileTasks, files, opening, status);
        playing = new Playing(session, fileTasks, recent, status, this::keyName, this::playStartedOrStopped);
        playing.styleWith(this::style);
        Exports exports = new Exports(session, fileTasks, recent, status);
        weightPictures = new WeightPictures(fileTasks, exports, recent, status);
        biomes = new BiomesStep(session, templates, weightPictures, editor::biome);
        starters = new StarterDialog(stage, session, files, this::startSketching);
        share = new ShareDialog(stage, session, files, opening, status);
        help = new HelpDialog(stage, session, editor, navigation);
        remakeQuestion = new RemakeQuestion(stage, session, () -> biomes.map.setLooping(false));
        fileMenu = new FileMenu(session, files, exports, recent, starters, packDialog);
        shortcuts = new Shortcuts(stage, fileTasks::isBusy, this::layout);
        input = new LabelledKeys(shortcuts, stage);

        files.divertTo(
                file -> navigation.isAt(Step.WORKSHOP) && workshop().files.tryOpen(file));
        new KeyBindings(shortcuts)
                .undo(() -> layout().page().undoStack())
                .files(files, exports, starters, share)
                .world(session, this::playIfOffered)
                .steps(navigation, session)
                .help(help);
    }

    /** Adds the host's button, which hands over a copy of the finished world. */
    public void onFinished(String buttonText, Consumer<World> callback) {
        packs.handOverWorlds();
        finish = new TopBar.Finish(
                buttonText,
                () -> fileTasks.enterWorld(world -> {
                    World theirs = world.copy();
                    recovery.dismissWork();
                    callback.accept(theirs);
                }));
    }

    public void speak(Language chosen) {
        language = chosen;
        translated = null;
        translatePack();
    }

    private void translatePack() {
        Pack pack = session.generator().pack();
        if (pack.equals(translated)) return;
        translated = pack;
        stage.styling.setLanguage(language.with(pack));
    }

    public void keepDataIn(Path folder) {
        dataFolder = folder;
        templates.keepIn(folder);
        recent.keepIn(folder);
        packs.recent.keepIn(folder);
        recovery.keepCopiesIn(folder);
        later(recovery::offerLeftBehind);
    }

    /** Made when it is first needed, since most players never go there. */
    public WorkshopStep workshop() {
        if (workshop != null) return workshop;
        DesignEditor drawing = new DesignEditor(new Workshop(session));
        WorkshopStep made = new WorkshopStep(
                drawing,
                new WorkshopFiles(stage, session, fileTasks, recent, status, drawing),
                new SaveStructureDialog(stage, session, fileTasks, watchedPack, packs, recent, status),
                templates,
                weightPictures,
                status);
        workshop = made;
        Path folder = dataFolder;
        if (folder != null) stage.ui().attempt(() -> made.keepIn(folder));
        return made;
    }

    private StudioLayout layout() {
        translatePack();
        LayoutInputs inputs = new LayoutInputs(stage.ui(), session.generator());
        if (layout != null && inputs.equals(layoutInputs)) return layout;
        watchedPack.update();
        if (layout != null) layout.dispose();
        layoutInputs = inputs;
        layout = newLayout(inputs.ui);
        return layout;
    }

    private StudioLayout newLayout(Ui ui) {
        WorldView world = new WorldView(
                stage,
                session,
                status,
                ui.offersPlay ? Optional.of(playing::from) : Optional.empty(),
                key -> navigation.isAt(Step.WORLD) ? overlaysShown.tint(key) : OptionalInt.empty());
        StudioLayout made = new StudioLayout(ui, navigation, this::newPage, world);
        TopBar.Commands commands = new TopBar.Commands(
                playing::fromSpawn,
                help::show,
                share.isOffered() ? Optional.of(share::show) : Optional.empty(),
                Optional.ofNullable(finish));
        StudioLayout.Parts parts = new StudioLayout.Parts(
                new WorldPane(stage, session, watchedPack::problem, world, !ui.form.isCompact()),
                session.policy().offers(Feature.SETTINGS_PANEL)
                        ? Optional.of(new SettingsPanel(stage, session, status, settingsUnfolded))
                        : Optional.empty());
        Supplier<UndoStack> undoStack = () -> made.page().undoStack();
        if (ui.form.isCompact()) {
            CompactBar bar = new CompactBar(ui, session, navigation, undoStack, fileMenu, commands);
            Toasts notices =
                    new Toasts(ui, () -> StatusBar.news(status, fileTasks).orElseGet(status::hover));
            made.showOn(
                    stage, new CompactFrame(ui, made, navigation, parts, bar, notices.withProgress(session.preview)));
        } else {
            TopBar top = new TopBar(ui, session, navigation, undoStack, fileMenu, commands);
            StatusBar bottom = new StatusBar(
                    ui, status, session.preview, fileTasks, () -> made.page().hint());
            made.showOn(stage, new WideFrame(ui, made, navigation, parts, top, bottom));
        }
        return made;
    }

    private Page newPage(Step step) {
        return switch (step) {
            case SKETCH ->
                new SketchPage(stage, session, editor, biomes.map, status, starters::show, files::chooseAndImport);
            case BIOMES -> biomes.newPage(stage, status);
            case WORLD -> new WorldPage(stage.ui(), session, seeds, overlaysShown);
            case WORKSHOP -> workshop().newPage(stage, session, status);
        };
    }

    private void playIfOffered() {
        if (stage.ui().offersPlay) playing.fromSpawn();
    }

    private void style(PlayScreen screen) {
        screen.theme(stage.styling.theme()).language(language);
        if (stage.ui().form.isTouch()) screen.touchControls(true);
    }

    private @Nullable String keyName(int key) {
        return input.layout().names().apply(key);
    }

    private void startSketching() {
        navigation.goTo(Step.SKETCH);
        editor.use(editor.tool(BrushTool.class));
    }

    private void playStartedOrStopped() {
        seeds.pause();
        biomes.map.setLooping(false);
        stage.cancelTouchFocus();
        stage.unfocusAll();
        if (hasInput) takeInput();
    }

    /** Gives the keyboard and mouse to the play screen if there is one, and otherwise to the widgets. */
    public void takeInput() {
        hasInput = true;
        shortcuts.forgetHeldKeys();
        playing.screen().ifPresentOrElse(PlayScreen::show, () -> Gdx.input.setInputProcessor(input));
        stage.requestFrames();
    }

    public void releaseInput() {
        hasInput = false;
        playing.screen().ifPresent(PlayScreen::hide);
        if (input.equals(Gdx.input.getInputProcessor())) Gdx.input.setInputProcessor(null);
    }

    /** Ends whatever is half done, and autosaves it. */
    public void pause() {
        stage.cancelTouchFocus();
        stage.setKeyboardFocus(null);
        shortcuts.forgetHeldKeys();
        playing.pause();
        recovery.flush();
        if (workshop != null) workshop.flush();
    }

    public void resume() {
        playing.screen().ifPresent(PlayScreen::resume);
        stage.requestFrames();
    }

    public boolean needsFrames() {
        return playing.isOn()
                || fileTasks.isBusy()
                || session.preview.isWorking()
                || session.needsConsent()
                || recovery.isDue()
                || (workshop != null && workshop.isDue())
                || stage.needsFrames();
    }

    /** Runs a command at the start of a frame in which no file is being read or written. */
    public void later(Runnable command) {
        pending.add(command);
        StudioStage.requestOneFrame();
    }

    /** Runs what is due. Any command may end in a host's callback, which may dispose of the studio. */
    public void update() {
        stage.ui().attempt(fileTasks::update);
        while (!disposed && !pending.isEmpty() && !fileTasks.isBusy()) {
            playing.stop();
            stage.ui().attempt(pending.remove());
            stage.requestFrames();
        }
        if (disposed) return;
        remakeQuestion.update();
        watchedPack.update();
        recovery.update();
        if (workshop != null) workshop.update();
    }

    public void render(float delta) {
        if (playing.render(delta)) return;
        stage.followScreen();
        layout();

        // This shows in the safe insets, which are dimmed with the rest while a dialog is open.
        Theme theme = stage.ui().theme;
        ScreenUtils.clear(theme.colour(Role.PANEL)
                .lerp(theme.colour(Role.SHADE), Modal.topmost(stage) == null ? 0 : Modal.DIMMING));
        stage.ui().attempt(() -> stage.act(Math.min(delta, MAX_FRAME_TIME)));
        if (stage.ui().form.isTouch()) Targets.enlarge(stage.getRoot());
        status.setHover("");
        stage.draw();
    }

    @Override
    public void dispose() {
        disposed = true;
        if (layout != null) layout.dispose();
        playing.stop();
        watchedPack.close();
        fileTasks.close();
        if (workshop != null) workshop.close();
        biomes.close();
        recovery.close();
        seeds.close();
        session.close();
        stage.dispose();
    }
}
