package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.Toggles;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.view.common.Panes;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.studio.view.common.Surface;
import dev.worldsketch.gdx.internal.studio.view.common.Toasts;
import dev.worldsketch.gdx.internal.studio.view.settings.SettingsPanel;
import dev.worldsketch.gdx.internal.studio.view.sketch.SketchCanvas;
import dev.worldsketch.gdx.internal.studio.view.sketch.SketchToolsPanel;
import dev.worldsketch.gdx.internal.studio.view.world.WorldPane;
import dev.worldsketch.gdx.internal.studio.view.world.WorldView;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Styling;
import dev.worldsketch.gdx.internal.ui.Targets;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The composition root of the widgets that a host places on its own stage. They share one {@link Session}. */
public final class HostedParts implements Surface, Disposable {
    private static final float MAP_WIDTH = 480;
    private static final float MAP_HEIGHT = 240;
    private static final float PANEL_HEIGHT = 480;

    public final Styling styling = new Styling(this::problem);
    public final Session session;
    public final Actor canvas;
    public final Actor palette;
    public final Actor preview;
    public final Actor settings;

    private final Status status = new Status(StudioStage::requestOneFrame);
    private final Toggles unfolded = new Toggles();
    private final SketchEditor editor;
    private final BiomeMapSession map;
    private final List<Slot> slots = new ArrayList<>();
    private final InputListener pressOutsideField = new InputListener() {
        @Override
        public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
            if (!event.getTarget().equals(event.getStage().getKeyboardFocus())) endTyping();
            return false;
        }
    };

    private @Nullable Stage stage;
    private @Nullable Tips tips;
    private @Nullable Ui tipsMadeWith;
    private volatile @Nullable Consumer<World> waiting;
    private boolean disposed;

    public HostedParts(Generator generator) {
        session = new Session(generator, Starter.example(generator), this::previewChanged);
        editor = new SketchEditor(session);
        map = new BiomeMapSession(session);
        speak(Language.english());
        canvas = new Slot(MAP_HEIGHT, ui -> MAP_WIDTH, this::newCanvas);
        preview = new Slot(MAP_HEIGHT, ui -> MAP_WIDTH, this::newPreview);
        palette = new Slot(PANEL_HEIGHT, Panes::toolsWidth, slot -> newPalette());
        settings = new Slot(
                PANEL_HEIGHT,
                Panes::settingsWidth,
                slot -> session.policy().offers(Feature.SETTINGS_PANEL)
                        ? Panes.panel(ui(), new SettingsPanel(this, session, status, unfolded))
                        : new Actor());
    }

    private Actor newCanvas(Slot slot) {
        SketchCanvas view = slot.owning(new SketchCanvas(this, session, editor, map, status));
        Table corner = new Table().top().right().pad(8);
        if (ui().form.isTouch()) corner.add(view.secondActionSwitch());
        return new Stack(view, corner, new Toasts(ui(), status::message));
    }

    private Actor newPreview(Slot slot) {
        WorldView view =
                slot.owning(new WorldView(this, session, status, Optional.empty(), key -> OptionalInt.empty()));
        return new Stack(
                Panes.squeezed(new WorldPane(this, session, () -> "", view, false)),
                new Toasts(ui(), () -> "").withProgress(session.preview));
    }

    private Actor newPalette() {
        Table history = new Table().right();
        TopBar.undoButtons(ui(), () -> session).forEach(history::add);
        return Panes.panel(ui(), new SketchToolsPanel(ui(), session, editor, history, false));
    }

    public void speak(Language language) {
        styling.setLanguage(language.with(session.pack()));
    }

    /** Replaces the work, within the policy. */
    public void start(Recipe recipe) {
        session.open(Saved.of(session.generator().adapt(recipe)), null, false);
        session.forgetHistory();
    }

    public void whenReady(Consumer<World> callback) {
        endTyping();
        waiting = callback;
        if (session.preview.wasCancelled()) session.refresh(false);
        previewChanged();
    }

    /** A value counts once its field loses the keyboard, which a host's stage does not see to. */
    private void endTyping() {
        Actor focused = stage == null ? null : stage.getKeyboardFocus();
        if (focused != null && focused.isDescendantOf(settings))
            focused.getStage().setKeyboardFocus(null);
    }

    /** Any thread may call it. */
    private void previewChanged() {
        StudioStage.requestOneFrame();
        if (waiting != null) Gdx.app.postRunnable(this::handOver);
    }

    private void handOver() {
        Consumer<World> callback = waiting;
        if (disposed || callback == null || session.preview.isWorking()) return;
        waiting = null;
        session.preview.failure().ifPresent(this::problem);
        session.preview.current().map(World::copy).ifPresent(callback);
    }

    @Override
    public Ui ui() {
        return styling.ui();
    }

    @Override
    public Stage stage() {
        return Objects.requireNonNull(stage, "none of the widgets has been on a stage");
    }

    @Override
    public void requestFrames() {
        StudioStage.requestOneFrame();
    }

    @Override
    public void inform(CharSequence title, CharSequence text) {
        if (stage == null) Gdx.app.error("Worldsketch", title + ": " + text);
        else Surface.super.inform(title, text);
    }

    /** Suits the widgets to the stage that they are on, and gives it their tips. */
    private void follow(Stage host) {
        if (!host.equals(stage)) {
            if (stage != null) stage.removeCaptureListener(pressOutsideField);
            host.addCaptureListener(pressOutsideField);
            stage = host;
        }
        float pixelsPerUnit = host.getViewport().getScreenWidth() / host.getWidth() * Gdx.graphics.getBackBufferScale();
        styling.fit(styling.isTouch() ? Form.of(host.getWidth(), host.getHeight(), true) : Form.DESKTOP, pixelsPerUnit);
        if (tips != null && host.equals(tips.getStage()) && ui().equals(tipsMadeWith)) return;
        if (tips != null) tips.remove();
        tipsMadeWith = ui();
        tips = new Tips(ui());
        host.addActor(tips);
    }

    @Override
    public void dispose() {
        if (disposed) return;
        disposed = true;
        if (stage != null) {
            Modal.closeAll(stage, styling::made);
            Dropdown.closeAny(stage);
            stage.removeCaptureListener(pressOutsideField);
        }
        if (tips != null) tips.remove();
        for (Slot slot : slots) {
            slot.empty();
            slot.remove();
        }
        map.close();
        session.close();
        styling.dispose();
    }

    /** The actor that a host holds. Its content is made once it is on a stage, and again whenever the {@link Ui} changes. */
    private final class Slot extends Container<Actor> {
        private final float height;
        private final Function<Ui, Float> width;
        private final Function<Slot, Actor> make;
        private @Nullable Ui madeWith;
        private @Nullable Disposable owned;

        Slot(float height, Function<Ui, Float> width, Function<Slot, Actor> make) {
            this.height = height;
            this.width = width;
            this.make = make;
            fill().minSize(0);
            setSize(getPrefWidth(), height);
            slots.add(this);
        }

        <T extends Disposable> T owning(T resource) {
            owned = resource;
            return resource;
        }

        void empty() {
            setActor(null);
            if (owned != null) owned.dispose();
            owned = null;
        }

        @Override
        public float getPrefWidth() {
            return width.apply(ui());
        }

        @Override
        public float getPrefHeight() {
            return height;
        }

        @Override
        public void act(float delta) {
            if (disposed || getStage() == null) return;
            follow(getStage());
            if (!ui().equals(madeWith)) {
                madeWith = ui();
                empty();
                setActor(make.apply(this));
            }
            ui().attempt(() -> super.act(delta));
            if (ui().form.isTouch()) Targets.enlarge(this);
        }

        /** The host's later actors expect the batch as they left it. */
        @Override
        public void draw(Batch batch, float parentAlpha) {
            float colour = batch.getPackedColor();
            super.draw(batch, parentAlpha);
            batch.setPackedColor(colour);
        }
    }
}
