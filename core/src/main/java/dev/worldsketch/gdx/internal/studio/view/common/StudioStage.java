package dev.worldsketch.gdx.internal.studio.view.common;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.text.Language;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The studio's stage. It scales to the window, shows notices, and knows whether more frames are needed. */
public final class StudioStage extends Stage {
    /** The window that the widgets are laid out for. */
    private static final float DESIGN_WIDTH = 1280;

    private static final float DESIGN_HEIGHT = 720;
    /** The window's size, relative to the design size, from which each scale applies. */
    private static final float ROOM_FOR_FULL = 0.85f;

    private static final float ROOM_FOR_LARGE = 1.4f;
    private static final float ROOM_FOR_DOUBLE = 1.9f;
    private static final float MIN_SCALE = 0.5f;
    private static final float LARGE_SCALE = 1.25f;
    /** How long frames keep coming after a request: long enough for a tip to appear. */
    private static final long ACTIVE_NANOS = 900_000_000;

    private final List<Theme> themes = new ArrayList<>();
    private Language language = Language.english();
    private Ui ui;
    private long requestedAt = System.nanoTime();

    public StudioStage() {
        super(new ScreenViewport());
        ui = uiAt(1);
        setActionsRequestRendering(false);
    }

    /** It changes with the screen's resolution and the language, so only widgets may keep it. */
    public Ui ui() {
        return ui;
    }

    /** Widgets that are made from now on are in this language. */
    public void speak(Language spoken) {
        language = spoken;
        ui = uiAt(ui.theme.resolution());
    }

    private Ui uiAt(int resolution) {
        // An earlier theme is kept, because an open dialog may still draw with it.
        if (themes.stream().noneMatch(theme -> theme.resolution() == resolution)) themes.add(new Theme(resolution));
        return new Ui(
                themes.stream()
                        .filter(theme -> theme.resolution() == resolution)
                        .findFirst()
                        .orElseThrow(),
                language,
                this::problem);
    }

    /**
     * Widgets shrink in a window under 85% of the design size. They grow only in two steps, at about 1920x1080 and
     * 2560x1440, so that a larger window mostly gives more room.
     */
    public void resize(int width, int height) {
        float room = Math.min(width / DESIGN_WIDTH, height / DESIGN_HEIGHT);
        float scale = room >= ROOM_FOR_DOUBLE
                ? 2
                : room >= ROOM_FOR_LARGE ? LARGE_SCALE : MathUtils.clamp(room / ROOM_FOR_FULL, MIN_SCALE, 1);
        float pixelsPerUnit = scale * Gdx.graphics.getBackBufferWidth() / Math.max(1, Gdx.graphics.getWidth());
        int resolution = pixelsPerUnit == 1 ? 1 : 2;
        if (resolution != ui.theme.resolution()) ui = uiAt(resolution);
        ((ScreenViewport) getViewport()).setUnitsPerPixel(1 / scale);
        getViewport().update(width, height, true);
        Dropdown.closeAny(this);
        requestFrames();
    }

    /** Asks for one frame. Any thread may call it. */
    public static void requestOneFrame() {
        if (Gdx.graphics != null) Gdx.graphics.requestRendering();
    }

    /** Keeps frames coming for a moment. */
    public void requestFrames() {
        requestedAt = System.nanoTime();
        requestOneFrame();
    }

    public boolean needsFrames() {
        return System.nanoTime() - requestedAt < ACTIVE_NANOS;
    }

    /** Shows a notice, in place of any with the same title. */
    public void inform(CharSequence title, CharSequence text) {
        if (getRoot().findActor(title.toString()) instanceof Modal same) same.close();
        new Modal(ui, title, 480)
                .text(text)
                .mainChoice(message("studio.ok"), () -> {})
                .showOn(this);
        requestFrames();
    }

    public void problem(Throwable failure) {
        if (!(failure instanceof BadInputException || failure instanceof UncheckedIOException))
            Gdx.app.error("Worldsketch", "a command failed", failure);
        inform(message("studio.problem.title"), Messages.explain(failure));
    }

    @Override
    public void dispose() {
        for (Modal open = Modal.topmost(this); open != null; open = Modal.topmost(this)) open.close();
        super.dispose();
        for (int i = themes.size() - 1; i >= 0; i--) themes.get(i).dispose();
    }
}
