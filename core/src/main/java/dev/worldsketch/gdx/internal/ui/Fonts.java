package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import dev.worldsketch.gdx.internal.files.Pictures;
import java.text.Normalizer;
import java.util.Objects;
import java.util.stream.Stream;

/** Fits VisUI's fonts to the studio's scale, and to whatever text a player brings. */
final class Fonts {
    private Fonts() {}

    /** The skin disposes of it. */
    static BitmapFont prepared(Skin skin, String name, int resolution) {
        BitmapFont font = skin.getFont(name);
        font.getData().setScale(1f / resolution);
        // A name such as "[RED]" is text and not markup.
        font.getData().markupEnabled = false;
        for (char letter = '\u00c0'; letter < '\u0250'; letter++) {
            // A letter without its accent reads better than a question mark.
            BitmapFont.Glyph plain = font.getData()
                    .getGlyph(Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD)
                            .charAt(0));
            if (font.getData().getGlyph(letter) == null && plain != null)
                font.getData().setGlyph(letter, plain);
        }
        font.getData().missingGlyph = font.getData().getGlyph('?');
        if (resolution > 1) skin.add(name, spreadGlyphs(font), Texture.class);
        font.setUseIntegerPositions(resolution == 1);
        font.getRegion().getTexture().setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        return font;
    }

    /**
     * The glyphs lie edge to edge in their picture. Scaled, one would pick up a sliver of its neighbour or lose its own
     * top row. This moves them apart, on a texture of their own, and gives each a clear border.
     */
    private static Texture spreadGlyphs(BitmapFont font) {
        TextureRegion page = font.getRegion();
        TextureData data = page.getTexture().getTextureData();
        if (!data.isPrepared()) data.prepare();
        Pixmap packed = data.consumePixmap();
        Pixmap spread =
                Pictures.blank(2 * page.getRegionWidth() + 2, 2 * page.getRegionHeight() + 2, Pixmap.Format.RGBA8888);
        spread.setColor(Theme.white(0));
        spread.fill();
        Stream.of(font.getData().glyphs)
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .filter(glyph -> glyph != null && glyph.width > 0 && glyph.height > 0)
                .distinct()
                .forEach(glyph -> move(glyph, page, packed, spread));
        Texture texture = new Texture(spread);
        spread.dispose();
        if (data.disposePixmap()) packed.dispose();
        font.getRegions().set(0, new TextureRegion(texture));
        return texture;
    }

    private static void move(BitmapFont.Glyph glyph, TextureRegion page, Pixmap packed, Pixmap spread) {
        int fromX = Math.round(glyph.u * packed.getWidth());
        int fromY = Math.round(glyph.v2 * packed.getHeight());
        int x = 2 * (fromX - page.getRegionX());
        int y = 2 * (fromY - page.getRegionY());
        spread.drawPixmap(packed, x + 1, y + 1, fromX, fromY, glyph.width, glyph.height);
        glyph.width += 2;
        glyph.height += 2;
        glyph.xoffset--;
        glyph.yoffset--;
        glyph.u = (float) x / spread.getWidth();
        glyph.u2 = (float) (x + glyph.width) / spread.getWidth();
        glyph.v2 = (float) y / spread.getHeight();
        glyph.v = (float) (y + glyph.height) / spread.getHeight();
    }
}
