package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits VisUI's fonts to the studio's scale, and to whatever text a player brings. */
final class Fonts {
    private Fonts() {}

    static BitmapFont prepared(BitmapFont font, int resolution) {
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
        if (resolution > 1) keepInsideGlyphs(font);
        font.setUseIntegerPositions(resolution == 1);
        font.getRegion().getTexture().setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        return font;
    }

    /** The glyphs lie edge to edge in their picture, so a scaled one would pick up a sliver of its neighbour. */
    private static void keepInsideGlyphs(BitmapFont font) {
        float halfAcross = 0.5f / font.getRegion().getTexture().getWidth();
        float halfUp = 0.5f / font.getRegion().getTexture().getHeight();
        Set<BitmapFont.Glyph> glyphs = Stream.of(font.getData().glyphs)
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        for (BitmapFont.Glyph glyph : glyphs) {
            glyph.u += halfAcross;
            glyph.u2 -= halfAcross;
            glyph.v -= halfUp;
            glyph.v2 += halfUp;
        }
    }
}
