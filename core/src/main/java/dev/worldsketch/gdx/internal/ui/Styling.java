package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.gdx.theme.UiTheme;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the host has chosen and what the screen needs, from which the {@link Ui} is made. It is made again after any change. */
public final class Styling implements Disposable {
    private final Consumer<RuntimeException> onFailure;
    private final Themes themes = new Themes();
    private UiTheme theme = UiTheme.dark();
    private Language language = Language.english();
    private boolean touch = Form.hasTouchScreen();
    private boolean offersPlay = true;
    private boolean fitted;
    private Form form = Form.DESKTOP;
    private float pixelsPerUnit = 1;
    private @Nullable Ui ui;

    /** Whatever a widget's command throws goes to {@code onFailure}. */
    public Styling(Consumer<RuntimeException> onFailure) {
        this.onFailure = onFailure;
    }

    public Ui ui() {
        if (ui == null) ui = new Ui(themes.of(theme, pixelsPerUnit), language, form, offersPlay, onFailure);
        return ui;
    }

    public UiTheme theme() {
        return theme;
    }

    public void setTheme(UiTheme other) {
        theme = other;
        ui = null;
    }

    public void setLanguage(Language other) {
        language = other;
        ui = null;
    }

    public void withholdPlay() {
        offersPlay = false;
        ui = null;
    }

    public boolean isTouch() {
        return touch;
    }

    public void setTouch(boolean other) {
        touch = other;
        fitted = false;
    }

    /** Whether the form has to be worked out again. */
    public boolean isUnfitted() {
        return !fitted;
    }

    /** Says what kind of screen it is, and how many of its pixels make a unit of the layout. */
    public void fit(Form otherForm, float otherPixelsPerUnit) {
        fitted = true;
        form = otherForm;
        pixelsPerUnit = otherPixelsPerUnit;
        if (ui != null && (ui.form != form || !ui.theme.equals(themes.of(theme, pixelsPerUnit)))) ui = null;
    }

    /** Whether a theme is one of those that go when this is disposed of. */
    public boolean made(Theme other) {
        return themes.contains(other);
    }

    @Override
    public void dispose() {
        themes.dispose();
    }
}
