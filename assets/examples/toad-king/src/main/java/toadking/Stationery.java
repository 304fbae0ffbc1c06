package toadking;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.NinePatch;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator.FreeTypeFontParameter;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.NinePatchDrawable;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.I18NBundle;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.gdx.theme.UiTheme;
import dev.worldsketch.pack.Pack;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What every screen is made with: the words, the fonts, the colours and the pictures. */
final class Stationery implements Disposable {
    static final Color INK = Color.valueOf("3D2645");
    static final Color CREAM = Color.valueOf("FFF6DC");
    static final Color BERRY = Color.valueOf("C2405A");

    /** DejaVu Serif where Debian, Fedora and Arch keep it, then Georgia on macOS and Windows. */
    private static final List<String> FONT_FILES = List.of(
            "/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf",
            "/usr/share/fonts/dejavu-serif-fonts/DejaVuSerif.ttf",
            "/usr/share/fonts/TTF/DejaVuSerif.ttf",
            "/System/Library/Fonts/Supplemental/Georgia.ttf",
            "C:/Windows/Fonts/georgia.ttf");

    private static final float BUILT_IN_FONT_SIZE = 15;
    private static final int CARD_CORNER = 15;

    final Sprites sprites = new Sprites();
    final Language language;
    final BitmapFont small;
    final BitmapFont plain;
    final BitmapFont large;
    private final BitmapFont studioFont;
    private final BitmapFont studioSmallFont;
    private final I18NBundle bundle = I18NBundle.createBundle(Gdx.files.internal("text"), Locale.GERMAN);
    private final List<BitmapFont> fonts = new ArrayList<>();
    private final @Nullable FreeTypeFontGenerator freeType;

    Stationery(Pack pack) {
        language = Language.of(Locale.GERMAN).with(bundle).with(pack);
        freeType = Stream.concat(Stream.ofNullable(System.getenv("TOAD_KING_FONT")), FONT_FILES.stream())
                .filter(path -> new File(path).isFile())
                .findFirst()
                .map(path -> new FreeTypeFontGenerator(Gdx.files.absolute(path)))
                .orElse(null);
        ToadKing.LOG.info("font " + (freeType == null ? "built in" : freeType));
        small = font(14);
        plain = font(20);
        large = font(60);
        studioFont = font(15);
        studioSmallFont = font(12);
    }

    /** With no font file, it is libGDX's own font, which has the umlauts too. */
    private BitmapFont font(int size) {
        BitmapFont font;
        if (freeType == null) {
            font = new BitmapFont();
            font.getData().setScale(size / BUILT_IN_FONT_SIZE);
            font.getRegion().getTexture().setFilter(TextureFilter.Linear, TextureFilter.Linear);
        } else {
            FreeTypeFontParameter parameter = new FreeTypeFontParameter();
            parameter.size = size;
            parameter.characters += "„“…–";
            parameter.minFilter = TextureFilter.Linear;
            parameter.magFilter = TextureFilter.Linear;
            font = freeType.generateFont(parameter);
        }
        fonts.add(font);
        return font;
    }

    /** The studio as a page of the book. */
    UiTheme theme() {
        UiTheme page = UiTheme.light()
                .with(Role.PANEL, CREAM)
                .with(Role.BACKDROP, Color.valueOf("F3E2BE"))
                .with(Role.RAISED, Color.valueOf("EDD5AC"))
                .with(Role.TRACK, Color.valueOf("DFC193"))
                .with(Role.EDGE, Color.valueOf("C49E74"))
                .with(Role.TEXT, INK)
                .with(Role.MUTED, Color.valueOf("70476B"))
                .with(Role.ACCENT, BERRY)
                .with(Role.ON_ACCENT, CREAM);
        return freeType == null ? page : page.withFonts(studioFont, studioSmallFont);
    }

    String text(String key, Object... arguments) {
        return bundle.format(key, arguments);
    }

    Label label(String text, BitmapFont font) {
        return new Label(text, new Label.LabelStyle(font, INK));
    }

    /** An empty table on a slip of paper. */
    Table card() {
        Table card = new Table();
        card.setBackground(
                new NinePatchDrawable(new NinePatch(sprites.card, CARD_CORNER, CARD_CORNER, CARD_CORNER, CARD_CORNER)));
        return card.pad(8, 18, 10, 18);
    }

    @Override
    public void dispose() {
        fonts.forEach(BitmapFont::dispose);
        if (freeType != null) freeType.dispose();
        sprites.dispose();
    }
}
