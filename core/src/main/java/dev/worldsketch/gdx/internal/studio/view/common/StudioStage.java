package dev.worldsketch.gdx.internal.studio.view.common;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.glutils.HdpiUtils;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Styling;
import dev.worldsketch.gdx.internal.ui.Ui;
import org.jspecify.annotations.Nullable;

/**
 * The studio's stage. It covers the safe part of the window, at a scale and in a {@link Form} that suit the screen, and knows
 * whether more frames are needed.
 */
public final class StudioStage extends Stage implements Surface {
    /** The window that the widgets are laid out for. */
    private static final float DESIGN_WIDTH = 1280;

    private static final float DESIGN_HEIGHT = 720;
    /** The window's size, relative to the design size, from which each scale applies. */
    private static final float ROOM_FOR_FULL = 0.85f;

    private static final float ROOM_FOR_LARGE = 1.4f;
    private static final float ROOM_FOR_DOUBLE = 1.9f;

    private static final float LARGE_SCALE = 1.25f;
    /** How long frames keep coming after a request: long enough for a tip to appear. */
    private static final long ACTIVE_NANOS = 900_000_000;

    /** All that the scale and the form depend on. */
    private record Screen(int width, int height, int left, int right, int bottom, int top, float pixelRatio) {
        /** The insets can change with no resize, as when a phone is turned upside down. */
        static Screen now(int width, int height) {
            Graphics graphics = Gdx.graphics;
            return new Screen(
                    width,
                    height,
                    graphics.getSafeInsetLeft(),
                    graphics.getSafeInsetRight(),
                    graphics.getSafeInsetBottom(),
                    graphics.getSafeInsetTop(),
                    graphics.getBackBufferWidth() / (float) Math.max(1, graphics.getWidth()));
        }
    }

    public final Styling styling = new Styling(this::problem);

    private @Nullable Screen screen;
    private long requestedAt = System.nanoTime();

    public StudioStage() {
        super(new ScreenViewport());
        setActionsRequestRendering(false);
    }

    @Override
    public Ui ui() {
        return styling.ui();
    }

    @Override
    public Stage stage() {
        return this;
    }

    public void resize(int width, int height) {
        Screen now = Screen.now(width, height);
        screen = now;
        int safeWidth = Math.max(1, width - now.left - now.right);
        int safeHeight = Math.max(1, height - now.bottom - now.top);
        // A logical pixel is a 160th of an inch on a touch screen, and a pixel of the window elsewhere.
        float logical = styling.isTouch() ? Math.max(1, Gdx.graphics.getDensity() / now.pixelRatio) : 1;
        Form form = Form.of(safeWidth / logical, safeHeight / logical, styling.isTouch());
        float scale = form.isTouch() ? logical : desktopScale(safeWidth, safeHeight);
        styling.fit(form, scale * now.pixelRatio);
        getViewport().setScreenBounds(now.left, now.bottom, safeWidth, safeHeight);
        getViewport().setWorldSize(safeWidth / scale, safeHeight / scale);
        getViewport().apply(true);
        restoreViewport();
        Dropdown.closeAny(this);
        requestFrames();
    }

    @Override
    public void draw() {
        getViewport().apply();
        super.draw();
        restoreViewport();
    }

    /** Play, and the host's next screen, draw on the whole window and not only on its safe part. */
    private static void restoreViewport() {
        HdpiUtils.glViewport(0, 0, Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    }

    /** Call it on every frame. */
    public void followScreen() {
        if (screen != null && (styling.isUnfitted() || !screen.equals(Screen.now(screen.width, screen.height))))
            resize(screen.width, screen.height);
    }

    /**
     * Widgets shrink in a window under 85% of the design size. They grow only in two steps, at about 1920x1080 and
     * 2560x1440, so that a larger window mostly gives more room.
     */
    private static float desktopScale(int width, int height) {
        float room = Math.min(width / DESIGN_WIDTH, height / DESIGN_HEIGHT);
        return room >= ROOM_FOR_DOUBLE ? 2 : room >= ROOM_FOR_LARGE ? LARGE_SCALE : Math.min(1, room / ROOM_FOR_FULL);
    }

    /** Asks for one frame. Any thread may call it. */
    public static void requestOneFrame() {
        if (Gdx.graphics != null) Gdx.graphics.requestRendering();
    }

    @Override
    public void requestFrames() {
        requestedAt = System.nanoTime();
        requestOneFrame();
    }

    public boolean needsFrames() {
        return System.nanoTime() - requestedAt < ACTIVE_NANOS;
    }

    @Override
    public void dispose() {
        Modal.closeAll(this, styling::made);
        super.dispose();
        styling.dispose();
    }
}
