package dev.worldsketch.gdx.theme;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import com.badlogic.gdx.scenes.scene2d.ui.TextButton;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.ui.Window;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the theme that {@link UiTheme#of} describes. */
final class SkinReader {
    private static final String PREFIX = "worldsketch-";

    /** The least difference in brightness, from 0 to 1, between text and a colour that it is written on. */
    private static final float LEGIBLE = 0.35f;

    /** The least difference in brightness at which a button or a selection stands out from a panel. */
    private static final float DISTINCT = 0.04f;

    private final Skin skin;

    SkinReader(Skin skin) {
        this.skin = skin;
    }

    UiTheme theme() {
        UiTheme theme = matchingColours();
        for (Role role : Role.values()) {
            Color named =
                    skin.optional(PREFIX + role.name().toLowerCase(Locale.ROOT).replace('_', '-'), Color.class);
            if (named != null) theme = theme.with(role, named);
        }
        for (String icon : UiTheme.iconNames()) {
            TextureRegion region = skin.optional(PREFIX + icon, TextureRegion.class);
            if (region != null) theme = theme.withIcon(icon, region);
        }
        Optional<BitmapFont> font = find(PREFIX + "font", BitmapFont.class)
                .or(() -> find("default", Label.LabelStyle.class).map(style -> style.font))
                .or(() -> find("default-font", BitmapFont.class))
                .or(() -> find("default", BitmapFont.class));
        if (font.isEmpty()) return theme;
        return theme.withFonts(
                font.get(),
                find(PREFIX + "small-font", BitmapFont.class)
                        .or(() -> find("small-font", BitmapFont.class))
                        .orElse(font.get()));
    }

    private UiTheme matchingColours() {
        Color text = find("default", Label.LabelStyle.class)
                .map(style -> style.fontColor)
                .orElseGet(() -> UiTheme.dark().colour(Role.TEXT));
        boolean isDark = brightness(text) > 0.5f;
        UiTheme base = isDark ? UiTheme.dark() : UiTheme.light();
        Color panel = colourOf(Window.WindowStyle.class, style -> style.background)
                .filter(found -> differ(found, text, LEGIBLE))
                .orElse(base.colour(Role.PANEL));
        Color raised = colourOf(TextButton.TextButtonStyle.class, style -> style.up)
                .filter(found -> differ(found, text, LEGIBLE) && differ(found, panel, DISTINCT))
                .orElse(panel.cpy().lerp(text, 0.1f));
        Color accent = colourOf(TextField.TextFieldStyle.class, style -> style.selection)
                .filter(found -> differ(found, panel, DISTINCT) && differ(found, raised, DISTINCT))
                .orElse(base.colour(Role.ACCENT));
        return base.with(Role.TEXT, text)
                .with(Role.PANEL, panel)
                .with(Role.RAISED, raised)
                .with(Role.ACCENT, accent)
                .with(Role.ON_ACCENT, brightness(accent) > 1 - LEGIBLE ? Color.BLACK : Color.WHITE)
                .with(Role.BACKDROP, panel.cpy().lerp(Color.BLACK, isDark ? 0.35f : 0.09f))
                .with(Role.TRACK, panel.cpy().lerp(text, 0.18f))
                .with(Role.EDGE, panel.cpy().lerp(text, 0.28f))
                .with(Role.MUTED, panel.cpy().lerp(text, 0.7f));
    }

    private <T> Optional<T> find(String name, Class<T> type) {
        return Optional.ofNullable(skin.optional(name, type));
    }

    private <T> Optional<Color> colourOf(Class<T> style, Function<T, @Nullable Drawable> part) {
        return find("default", style).map(part).flatMap(DrawableColour::of);
    }

    private static boolean differ(Color one, Color other, float least) {
        return Math.abs(brightness(one) - brightness(other)) >= least;
    }

    private static float brightness(Color colour) {
        return 0.3f * colour.r + 0.6f * colour.g + 0.1f * colour.b;
    }
}
