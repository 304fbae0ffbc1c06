package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.graphics.PlayArt;

/** Draws panels and plain text over the game, with the origin at the bottom left. Text is never read as markup. */
final class Pen implements Disposable {
    static final int PANEL = 0x12141FD0;
    static final int TEXT = 0xF2F0E8FF;
    static final int FAINT = 0xFFFFFF50;
    static final int ACCENT = 0xFFD257FF;
    static final int LINE = 20;

    final SpriteBatch batch = new SpriteBatch();
    float width;
    float height;

    private final BitmapFont font = new BitmapFont();
    private final GlyphLayout layout = new GlyphLayout();
    private final Texture white = PlayArt.white();
    private final Color tint = new Color();

    void begin() {
        // In steps of a half, of which the whole ones keep the font crisp.
        int halves = Math.max(2, Gdx.graphics.getHeight() / 340);
        float scale = halves / 2f;
        Texture.TextureFilter filter = halves % 2 == 0 ? Texture.TextureFilter.Nearest : Texture.TextureFilter.Linear;
        font.getRegion().getTexture().setFilter(filter, filter);
        width = Gdx.graphics.getWidth() / scale;
        height = Gdx.graphics.getHeight() / scale;
        batch.getProjectionMatrix().setToOrtho2D(0, 0, width, height);
        batch.begin();
    }

    void box(float x, float y, float across, float high, int colour) {
        batch.setColor(tint.set(colour));
        batch.draw(white, x, y, across, high);
        batch.setColor(Color.WHITE);
    }

    /** A line two pixels thick just outside a box. */
    void frame(float x, float y, float across, float high, int colour) {
        box(x - 2, y - 2, across + 4, 2, colour);
        box(x - 2, y + high, across + 4, 2, colour);
        box(x - 2, y, 2, high, colour);
        box(x + across, y, 2, high, colour);
    }

    void text(String text, float x, float top, int colour) {
        font.setColor(tint.set(colour));
        font.draw(batch, text, x, top);
    }

    float widthOf(String text) {
        layout.setText(font, text);
        return layout.width;
    }

    /** One line on a close-fitting strip, centred on a point. */
    void caption(String text, float x, float y) {
        float across = widthOf(text);
        float left = Math.round(x - across / 2);
        box(left - 3, Math.round(y) - 9, across + 6, 18, PANEL);
        text(text, left, Math.round(y) + 6, TEXT);
    }

    /** Centred text on a panel of its own, wrapped to the window. */
    void label(String text, float middle, float bottom, int colour) {
        layout.setText(font, text, tint.set(colour), width - 60, Align.center, true);
        box(middle - layout.width / 2 - 10, bottom, layout.width + 20, layout.height + 16, PANEL);
        font.draw(batch, layout, middle - (width - 60) / 2, bottom + layout.height + 9);
    }

    @Override
    public void dispose() {
        batch.dispose();
        font.dispose();
        white.dispose();
    }
}
