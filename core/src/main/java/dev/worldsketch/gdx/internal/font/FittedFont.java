package dev.worldsketch.gdx.internal.font;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.utils.Array;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * A view of another font's glyphs with its own scale and colour, so that the other is never changed. It reads no markup,
 * and breaks lines by {@link LineBreaks}. It owns no texture, and needs no disposing of.
 */
public final class FittedFont extends BitmapFont.BitmapFontData {
    private static final String TYPOGRAPHIC = "„“”«»‚‘’–—";
    private static final String PLAIN = "\"\"\"\"\"'''--";

    private static final String WIDTH_SAMPLE = "The world follows as you draw";

    /** The mean advance of the sample's letters, in cap heights, that layouts leave room for. */
    private static final float WIDEST_ADVANCE = 0.75f;

    /** How far off its size a font may be, as a share, and still be drawn unscaled, which is sharper. */
    private static final float SMOOTH_TOLERANCE = 0.06f;

    /** Scaling spoils an unfiltered font, so it is left further off. */
    private static final float UNFILTERED_TOLERANCE = 0.25f;

    /** In cap heights. Many Japanese fonts leave no gap between lines. */
    private static final float LEAST_LINE_SPACING = 1.6f;

    private final BitmapFont.BitmapFontData source;
    private final GlyphLayout.GlyphRun scratch = new GlyphLayout.GlyphRun();

    private FittedFont(BitmapFont.BitmapFontData source) {
        this.source = source;
        padLeft = source.padLeft / source.scaleX;
        padRight = source.padRight / source.scaleX;
        spaceXadvance = source.spaceXadvance / source.scaleX;
        padTop = source.padTop / source.scaleY;
        padBottom = source.padBottom / source.scaleY;
        lineHeight = source.lineHeight / source.scaleY;
        capHeight = source.capHeight / source.scaleY;
        xHeight = source.xHeight / source.scaleY;
        ascent = source.ascent / source.scaleY;
        descent = source.descent / source.scaleY;
        down = Math.min(source.down / source.scaleY, -LEAST_LINE_SPACING * capHeight);
        blankLineScale = source.blankLineScale;
        cursorX = source.cursorX;
    }

    /** The font with capitals about so many units high; a wide one is made smaller, to take no more room than most. */
    public static BitmapFont of(BitmapFont font, float capHeight) {
        FittedFont data = new FittedFont(font.getData());
        float scale = capHeight / Math.max(data.capHeight, data.meanAdvance() / WIDEST_ADVANCE);
        boolean filtered = font.getRegion().getTexture().getMagFilter() != Texture.TextureFilter.Nearest;
        float whole = Math.max(1, Math.round(scale));
        if (Math.abs(whole / scale - 1) <= (filtered ? SMOOTH_TOLERANCE : UNFILTERED_TOLERANCE)) scale = whole;
        return scaled(font, scale);
    }

    /** The font at a multiple of the size of its glyphs. */
    public static BitmapFont scaled(BitmapFont font, float scale) {
        FittedFont data = new FittedFont(font.getData());
        data.setScale(scale);
        // The array of pages is shared, because an incremental font adds to it.
        BitmapFont fitted = new BitmapFont(data, font.getRegions(), scale == 1);
        // Set afterwards, or the constructor would work out its place in the texture again.
        data.missingGlyph = data.source.missingGlyph == null ? data.source.getGlyph('?') : data.source.missingGlyph;
        return fitted;
    }

    private float meanAdvance() {
        return (float) WIDTH_SAMPLE
                .chars()
                .mapToObj(letter -> source.getGlyph((char) letter))
                .mapToInt(glyph -> glyph == null ? 0 : glyph.xadvance)
                .average()
                .orElse(0);
    }

    /** A letter without its accent, or a plain quotation mark or dash, reads better than a question mark. */
    @Override
    public BitmapFont.@Nullable Glyph getGlyph(char letter) {
        BitmapFont.Glyph glyph = source.getGlyph(letter);
        if (glyph != null || letter < '\u00a0') return glyph;
        int mark = TYPOGRAPHIC.indexOf(letter);
        if (mark >= 0) return source.getGlyph(PLAIN.charAt(mark));
        return source.getGlyph(Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD)
                .charAt(0));
    }

    @Override
    public BitmapFont.Glyph getFirstGlyph() {
        return source.getFirstGlyph();
    }

    @Override
    public void getGlyphs(
            GlyphLayout.GlyphRun run, CharSequence text, int start, int end, BitmapFont.@Nullable Glyph last) {
        // An incremental font puts its new glyphs into its textures here.
        source.getGlyphs(scratch, text, start, end, null);
        scratch.reset();
        super.getGlyphs(run, text, start, end, last);
    }

    @Override
    public int getWrapIndex(Array<BitmapFont.Glyph> glyphs, int start) {
        int atSpace = super.getWrapIndex(glyphs, start);
        for (int next = start - 1; next > atSpace; next--) {
            if (LineBreaks.isAllowedBetween((char) glyphs.get(next - 1).id, (char) glyphs.get(next).id)) return next;
        }
        return atSpace;
    }
}
