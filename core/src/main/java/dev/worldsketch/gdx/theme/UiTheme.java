package dev.worldsketch.gdx.theme;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The colours, fonts and icons that the studio and the play screen are drawn with. It is immutable:
 *
 * <pre>{@code
 * studio.theme(UiTheme.light().with(Role.ACCENT, Color.MAROON).withFont(font));
 * }</pre>
 *
 * <p>Fonts and icons stay the host's. They are never changed or disposed of, and must outlive the screens that use them.
 *
 * @since 0.2.0
 */
public final class UiTheme {
    private static final List<String> ICON_NAMES = List.of(String.join(
                    " ",
                    "backspace brush check chest close dice ellipse eraser export family file fill fit flag folded folder grid help",
                    "house landmark line lock logo loop menu minus more pause pencil picker picture play plus rectangle",
                    "redo reset save settings share sketch step step-back template tunnel undo unfolded up warning weights world")
            .split(" ", -1));

    /** As 0xRRGGBB, by the ordinal of the role. */
    private final int[] colours;

    private final @Nullable BitmapFont font;
    private final @Nullable BitmapFont smallFont;
    private final Map<String, TextureRegion> icons;

    private UiTheme(
            int[] colours,
            @Nullable BitmapFont font,
            @Nullable BitmapFont smallFont,
            Map<String, TextureRegion> icons) {
        this.colours = colours;
        this.font = font;
        this.smallFont = smallFont;
        this.icons = icons;
    }

    /** Light text on dark blue-grey, with the built-in font and icons. This is the default. */
    public static UiTheme dark() {
        return new UiTheme(
                Arrays.stream(Role.values()).mapToInt(role -> role.dark).toArray(), null, null, Map.of());
    }

    /** Dark text on white, with the built-in font and icons. */
    public static UiTheme light() {
        return new UiTheme(
                Arrays.stream(Role.values()).mapToInt(role -> role.light).toArray(), null, null, Map.of());
    }

    /**
     * A theme that matches a skin. The font and the text colour are those of its default label, and the other colours are
     * taken from its default window, text button and text field. Entries named {@code worldsketch-NAME} win: a colour for
     * a {@link Role} ({@code worldsketch-on-accent}), a region for an icon ({@code worldsketch-brush}), and the fonts
     * {@code worldsketch-font} and {@code worldsketch-small-font}. Call it on the render thread.
     */
    public static UiTheme of(Skin skin) {
        return new SkinReader(skin).theme();
    }

    /** The names of the icons that {@link #withIcon} can replace. */
    public static List<String> iconNames() {
        return ICON_NAMES;
    }

    /** A copy with another colour in one role. Its alpha is ignored. */
    public UiTheme with(Role role, Color colour) {
        int[] changed = colours.clone();
        changed[role.ordinal()] = Color.rgb888(colour);
        return new UiTheme(changed, font, smallFont, icons);
    }

    /**
     * A copy that draws all text in this font, scaled to fit the layout. A font of about 32 pixels with linear filtering
     * is sharp on most screens. An incremental FreeType font gains glyphs as they are needed.
     *
     * @throws IllegalArgumentException if the font is flipped for a y axis that points down
     */
    public UiTheme withFont(BitmapFont font) {
        return withFonts(font, font);
    }

    /** Like {@link #withFont}, with a second font for headings, hints and captions. */
    public UiTheme withFonts(BitmapFont font, BitmapFont smallFont) {
        if (font.isFlipped() || smallFont.isFlipped())
            throw new IllegalArgumentException("the font is flipped, but Scene2D draws with y up");
        return new UiTheme(colours, font, smallFont, icons);
    }

    /**
     * A copy with another picture for one icon. It is stretched to a square and tinted like text, so draw it in white.
     *
     * @throws IllegalArgumentException if the name is not one of {@link #iconNames}
     */
    public UiTheme withIcon(String name, TextureRegion picture) {
        if (!ICON_NAMES.contains(name))
            throw new IllegalArgumentException(
                    "there is no icon '" + name + "'; the icons are " + String.join(", ", ICON_NAMES));
        Map<String, TextureRegion> changed = new HashMap<>(icons);
        changed.put(name, picture);
        return new UiTheme(colours, font, smallFont, changed);
    }

    /** A new, opaque colour. */
    public Color colour(Role role) {
        return new Color(colours[role.ordinal()] << 8 | 0xFF);
    }

    /** The host's font, or none for the built-in one. */
    public Optional<BitmapFont> font() {
        return Optional.ofNullable(font);
    }

    /** The host's font for lesser text, or none for the built-in one. */
    public Optional<BitmapFont> smallFont() {
        return Optional.ofNullable(smallFont);
    }

    /** The host's picture for an icon, or none for the built-in one. */
    public Optional<TextureRegion> icon(String name) {
        return Optional.ofNullable(icons.get(name));
    }
}
