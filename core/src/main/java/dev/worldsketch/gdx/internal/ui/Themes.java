package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.theme.UiTheme;
import java.util.ArrayList;
import java.util.List;

/** The themes that have been made ready. An earlier one is kept, because an open dialog may still draw with it. */
public final class Themes implements Disposable {
    private static final int MOST_RESOLUTION = 4;

    private final List<Theme> made = new ArrayList<>();

    /** The theme for a screen with so many of its pixels to a unit of the layout. */
    public Theme of(UiTheme source, float pixelsPerUnit) {
        int resolution = pixelsPerUnit == 1 ? 1 : MathUtils.clamp(Math.round(pixelsPerUnit), 2, MOST_RESOLUTION);
        for (Theme theme : made) {
            if (theme.isOf(source, resolution)) return theme;
        }
        Theme theme = new Theme(source, resolution);
        made.add(theme);
        return theme;
    }

    boolean contains(Theme theme) {
        return made.contains(theme);
    }

    @Override
    public void dispose() {
        made.forEach(Theme::dispose);
        made.clear();
    }
}
