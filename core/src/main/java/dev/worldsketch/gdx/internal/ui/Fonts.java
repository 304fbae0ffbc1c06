package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Disposable;
import com.kotcrab.vis.ui.VisUI;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.font.FittedFont;
import dev.worldsketch.gdx.theme.UiTheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The two fonts of a theme: the host's, or else those that come with VisUI. VisUI's global skin is never loaded, since it is
 * the host's.
 */
final class Fonts implements Disposable {
    /** In units of the layout. They are about those of VisUI's fonts. */
    private static final float CAP_HEIGHT = 11.5f;

    private static final float SMALL_CAP_HEIGHT = 9;

    final BitmapFont regular;
    final BitmapFont small;

    private final List<Disposable> owned = new ArrayList<>();
    private @Nullable TextureAtlas atlas;

    Fonts(UiTheme theme, int resolution) {
        boolean doubled = resolution > 1;
        regular =
                theme.font().map(font -> FittedFont.of(font, CAP_HEIGHT)).orElseGet(() -> builtIn("default", doubled));
        small = theme.smallFont()
                .map(font -> FittedFont.of(font, SMALL_CAP_HEIGHT))
                .orElseGet(() -> builtIn("font-small", doubled));
    }

    private BitmapFont builtIn(String name, boolean doubled) {
        FileHandle skin = (doubled ? VisUI.SkinScale.X2 : VisUI.SkinScale.X1).getSkinFile();
        if (atlas == null) {
            atlas = new TextureAtlas(skin.sibling("uiskin.atlas"));
            owned.add(atlas);
        }
        BitmapFont font = new BitmapFont(skin.sibling(name + ".fnt"), atlas.findRegion(name));
        if (doubled) spreadGlyphs(font);
        font.getRegion().getTexture().setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        return FittedFont.scaled(font, doubled ? 0.5f : 1);
    }

    /**
     * The glyphs lie edge to edge in their picture. Scaled, one would pick up a sliver of its neighbour or lose its own
     * top row. This moves them apart, on a texture of their own, and gives each a clear border.
     */
    private void spreadGlyphs(BitmapFont font) {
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
        Texture texture = Theme.managed(spread);
        owned.add(texture);
        owned.add(spread);
        if (data.disposePixmap()) packed.dispose();
        font.getRegions().set(0, new TextureRegion(texture));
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

    @Override
    public void dispose() {
        owned.forEach(Disposable::dispose);
    }
}
