package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.gdx.theme.UiTheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws panels, icons and text over the game in the host's theme and language, in logical pixels from the bottom left. */
final class Pen implements Disposable {
    static final int LINE = 20;
    /** Between things, and between a panel's edge and its text. */
    static final int GAP = 8;

    static final float PANEL_OPACITY = 0.86f;
    /** Each such height of the window enlarges everything by a half, as the whole steps keep the font crisp. */
    private static final int HALF_STEP_PIXELS = 340;

    private static final int CORNER = 6;

    final SpriteBatch batch = new SpriteBatch();
    /** The buttons of this frame. */
    final List<Target> targets = new ArrayList<>();
    /** The window without its notches, its rounded corners and a margin. */
    final Rectangle safe = new Rectangle();

    float width;
    float height;
    Language language = Language.english();

    private final GlyphLayout layout = new GlyphLayout();
    private final Color tint = new Color();
    private final Map<Integer, Drawable> panels = new HashMap<>();
    private UiTheme look = UiTheme.dark();
    private @Nullable Theme theme;
    private float scale = 1;
    private int resolution = 1;

    void use(UiTheme other) {
        look = other;
        dropTheme();
    }

    void begin(boolean touch) {
        Graphics graphics = Gdx.graphics;
        float pixelRatio = (float) graphics.getBackBufferWidth() / graphics.getWidth();
        scale = Math.max(2, Math.min(graphics.getWidth(), graphics.getHeight()) / HALF_STEP_PIXELS) / 2f;
        if (touch) scale = Math.max(scale, graphics.getDensity() / pixelRatio);
        // The touch buttons have large icons.
        int wanted = scale * pixelRatio == 1 && !touch ? 1 : 2;
        if (wanted != resolution) dropTheme();
        resolution = wanted;
        width = graphics.getWidth() / scale;
        height = graphics.getHeight() / scale;
        safe.setPosition(graphics.getSafeInsetLeft() / scale + GAP, graphics.getSafeInsetBottom() / scale + GAP);
        safe.setSize(
                width - graphics.getSafeInsetRight() / scale - GAP - safe.x,
                height - graphics.getSafeInsetTop() / scale - GAP - safe.y);
        targets.clear();
        batch.getProjectionMatrix().setToOrtho2D(0, 0, width, height);
        batch.begin();
    }

    private Theme theme() {
        if (theme == null) theme = new Theme(look, resolution);
        return theme;
    }

    float right() {
        return safe.x + safe.width;
    }

    float top() {
        return safe.y + safe.height;
    }

    float middle() {
        return safe.x + safe.width / 2;
    }

    /** A point of the window, as input reports it, in the pen's units. */
    Vector2 pointAt(int screenX, int screenY) {
        return new Vector2(screenX / scale, height - screenY / scale);
    }

    /** As 0xRRGGBBAA, which is how the other methods take colours. */
    int colour(Role role, float opacity) {
        return theme().rgb(role) << 8 | Math.round(0xFF * opacity);
    }

    int colour(Role role) {
        return colour(role, 1);
    }

    void box(float x, float y, float across, float high, int colour) {
        batch.setColor(tint.set(colour));
        batch.draw(theme().pixel, x, y, across, high);
        batch.setColor(Color.WHITE);
    }

    /** A line two pixels thick just outside a box. */
    void frame(float x, float y, float across, float high, int colour) {
        box(x - 2, y - 2, across + 4, 2, colour);
        box(x - 2, y + high, across + 4, 2, colour);
        box(x - 2, y, 2, high, colour);
        box(x + across, y, 2, high, colour);
    }

    /** A box with round corners. */
    void panel(float x, float y, float across, float high, int colour) {
        panels.computeIfAbsent(colour, rgba -> theme().box(new Color(rgba), CORNER, 0, 0))
                .draw(batch, x, y, across, high);
    }

    void panel(float x, float y, float across, float high) {
        panel(x, y, across, high, colour(Role.PANEL, PANEL_OPACITY));
    }

    /** Draws a button's face, and makes it one of the {@link #targets}. */
    void button(Rectangle box, int colour, PlayAction... actions) {
        panel(box.x, box.y, box.width, box.height, colour);
        targets.add(new Target(box, List.of(actions)));
    }

    /** Centred on a point, and turned anticlockwise by so many degrees. */
    void icon(Icon icon, float x, float y, float side, float degrees, int colour) {
        batch.setColor(tint.set(colour));
        batch.draw(theme().icon(icon), x - side / 2, y - side / 2, side / 2, side / 2, side, side, 1, 1, degrees);
        batch.setColor(Color.WHITE);
    }

    /** On one line. */
    float widthOf(CharSequence text) {
        layout.setText(theme().font, language.text(text));
        return layout.width;
    }

    /** Of so many whole lines as it takes when it is wrapped. */
    float heightOf(CharSequence text, float across) {
        lay(text, across, Align.left, 0);
        return layout.height + LINE - theme().font.getCapHeight();
    }

    private void lay(CharSequence text, float across, int align, int colour) {
        // The slack keeps text that was measured to fit from wrapping by a rounding error.
        layout.setText(theme().font, language.text(text), tint.set(colour), across + 1, align, true);
    }

    /** Wrapped to a width, below {@code top}. Returns the height of its lower edge. */
    float text(CharSequence text, float x, float top, float across, int align, Role role) {
        BitmapFont font = theme().font;
        lay(text, across, align, colour(role));
        float padding = LINE - font.getCapHeight();
        font.draw(batch, layout, Math.round(x), Math.round(top - padding / 2));
        return top - layout.height - padding;
    }

    /** One line on a close-fitting strip, centred on a point. */
    void caption(CharSequence text, float x, float y) {
        float across = widthOf(text);
        box(x - across / 2 - 3, y - LINE / 2f + 1, across + 6, LINE - 2, colour(Role.PANEL, PANEL_OPACITY));
        text(text, x - across / 2, y + LINE / 2f, across, Align.left, Role.TEXT);
    }

    /** Text on a panel of its own in the middle of the window, above {@code bottom}. Returns the height of its top. */
    float label(CharSequence text, float bottom, float widest, Role role) {
        float across = Math.min(widthOf(text), widest - 2 * GAP);
        float high = heightOf(text, across);
        panel(middle() - across / 2 - GAP, bottom, across + 2 * GAP, high + GAP);
        text(text, middle() - across / 2, bottom + high + GAP / 2f, across, Align.center, role);
        return bottom + high + GAP;
    }

    private void dropTheme() {
        if (theme != null) theme.dispose();
        theme = null;
        panels.clear();
    }

    @Override
    public void dispose() {
        batch.dispose();
        dropTheme();
    }
}
