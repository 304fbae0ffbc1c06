package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.scenes.scene2d.Action;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.ChangeListener;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Scaling;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.gdx.theme.Role;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes widgets in the theme. A widget shows state by asking for it each frame, and so can never be out of date. */
public final class Ui {
    public static final float ROW = 30;

    /** How a button looks at rest. */
    public enum Look {
        PLAIN,
        FLAT,
        ACCENT,
        GO
    }

    public final Theme theme;

    public final Language language;
    public final Form form;
    /** False if the host has taken the play screen out of the studio. */
    public final boolean offersPlay;

    private final Consumer<RuntimeException> onFailure;
    private final Wording touchWording = new Wording("controls.");
    private final Wording noPlayWording = new Wording("controls.noPlay.");

    /** Whatever a widget's command throws goes to {@code onFailure}, and the studio carries on. */
    public Ui(Theme theme, Language language, Form form, boolean offersPlay, Consumer<RuntimeException> onFailure) {
        this.theme = theme;
        this.language = language;
        this.form = form;
        this.offersPlay = offersPlay;
        this.onFailure = onFailure;
    }

    /** For text that is drawn or measured directly. Labels, tips and buttons translate a message themselves. */
    public String text(CharSequence text) {
        CharSequence worded = offersPlay ? text : noPlayWording.of(text);
        return language.text(form.isTouch() ? touchWording.of(worded) : worded);
    }

    public void attempt(Runnable command) {
        try {
            command.run();
        } catch (RuntimeException failure) {
            onFailure.accept(failure);
        }
    }

    /** Runs {@code refresh} now and on every frame while the actor is on the stage. */
    public static <T extends Actor> T bind(T widget, Consumer<T> refresh) {
        refresh.accept(widget);
        widget.addAction(new Action() {
            @Override
            public boolean act(float delta) {
                refresh.accept(widget);
                return false;
            }
        });
        return widget;
    }

    /** A table that is filled again whenever the key changes. Use a record for a key of several values. */
    public static Table rebuilt(Supplier<?> key, Consumer<Table> fill) {
        Object[] shown = {new Object()};
        return bind(new Table(), table -> {
            Object now = key.get();
            if (Objects.equals(now, shown[0])) return;
            shown[0] = now;
            table.clearChildren();
            fill.accept(table);
        });
    }

    /** A message names it in English, so that names are the same in every language. */
    public static <T extends Actor> T named(CharSequence name, T actor) {
        actor.setName(name.toString());
        return actor;
    }

    public static <T extends Button> T enabledWhen(BooleanSupplier enabled, T button) {
        return bind(button, self -> {
            self.setDisabled(!enabled.getAsBoolean());
            self.getColor().a = self.isDisabled() ? 0.35f : 1;
        });
    }

    public Label label(CharSequence text) {
        return new TextLabel(this, text, theme.font, () -> Role.TEXT);
    }

    public Label small(CharSequence text, Role role) {
        return small(text, () -> role);
    }

    /** Its colour is asked for on every frame. */
    public Label small(CharSequence text, Supplier<Role> role) {
        return new TextLabel(this, text, theme.smallFont, role);
    }

    public Label hint(CharSequence text) {
        return wrapped(small(text, Role.MUTED));
    }

    public Label heading(CharSequence text) {
        return small(text(text).toUpperCase(language.locale()), Role.MUTED);
    }

    public static Label showing(Supplier<? extends CharSequence> text, Label label) {
        return bind(label, self -> self.setText(text.get()));
    }

    /** Its cell must give it a width. */
    public static Label wrapped(Label label) {
        label.setWrap(true);
        return label;
    }

    /** Its cell must give it a width, or {@code minWidth(0)}. */
    public static Label clipped(Label label) {
        label.setEllipsis("...");
        return label;
    }

    public Image image(Icon icon, Role role, float size) {
        return new IconImage(theme, icon, role, size);
    }

    /** A white icon, for a colour that is data and no part of the theme. */
    public Image tintable(Icon icon, float size) {
        return new Image(Theme.sized(new TextureRegionDrawable(theme.icon(icon)), size, size), Scaling.fit);
    }

    /** An empty button, to be filled like a table. */
    public Button button(Look look, Runnable command) {
        Role rest = switch (look) {
            case PLAIN, FLAT -> Role.RAISED;
            case ACCENT -> Role.ACCENT;
            case GO -> Role.GO;
        };
        Button.ButtonStyle style = new Button.ButtonStyle();
        style.up = theme.box(Theme.colour(theme.rgb(rest), look == Look.FLAT ? 0 : 1), 6, 5, 4);
        style.over = theme.box(theme.mix(rest, Role.TEXT, 22), 5, 4);
        style.down = theme.box(theme.mix(rest, Role.SHADE, 50), 5, 4);
        style.disabled = style.up;
        Button button = new ThemedButton(style, form, rest != Role.RAISED);
        button.setProgrammaticChangeEvents(false);
        onChange(button, () -> {
            button.setChecked(false);
            command.run();
        });
        return button;
    }

    /** An empty button that is lit while something holds. */
    public Button toggle(Look look, BooleanSupplier lit, Runnable command) {
        Button button = button(look, command);
        button.getStyle().checked = theme.box(Role.ACCENT, 5, 4);
        button.getStyle().checkedDown = theme.box(theme.mix(Role.ACCENT, Role.SHADE, 50), 5, 4);
        return bind(button, self -> self.setChecked(lit.getAsBoolean()));
    }

    /** Fills a button with an icon, a text or both, and names it by the text. */
    public Button filled(Button button, @Nullable Icon icon, CharSequence text) {
        if (icon != null) button.add(image(icon, Role.TEXT, Icon.SIZE)).padLeft(text.length() == 0 ? 0 : 3);
        if (text.length() > 0) button.add(label(text)).padLeft(6).padRight(6);
        return named(text, button);
    }

    public Button button(CharSequence text, Runnable command) {
        return filled(button(Look.PLAIN, command), null, text);
    }

    public Button button(Icon icon, CharSequence text, Runnable command) {
        return filled(button(Look.PLAIN, command), icon, text);
    }

    public Button iconButton(Icon icon, CharSequence tip, Runnable command) {
        return withIcon(button(Look.FLAT, command), icon, tip);
    }

    public Button iconToggle(Icon icon, CharSequence tip, BooleanSupplier lit, Runnable command) {
        return withIcon(toggle(Look.PLAIN, lit, command), icon, tip);
    }

    /** The tip names it too, up to its first bracket or colon. */
    private Button withIcon(Button button, Icon icon, CharSequence tip) {
        return Tips.tip(tip, named(tip.toString().replaceFirst(" ?[(:].*", ""), filled(button, icon, "")));
    }

    public Button checkBox(CharSequence text, BooleanSupplier checked, Runnable flip) {
        Button button = named(text, button(Look.FLAT, flip));
        Container<Image> box = new Container<>(
                bind(image(Icon.CHECK, Role.ON_ACCENT, 16), tick -> tick.setVisible(checked.getAsBoolean())));
        Drawable on = theme.box(theme.colour(Role.ACCENT), 4, 0, 0);
        Drawable off = theme.framed(Role.BACKDROP, Role.EDGE, 0, 0);
        button.add(bind(box, self -> self.setBackground(checked.getAsBoolean() ? on : off)))
                .size(form.isTouch() ? 20 : 16);
        button.add(clipped(small(text, Role.TEXT))).padLeft(8).growX().minWidth(0);
        return button;
    }

    /** Scrolls up and down: by wheel or bar while the pointer is over it, or by a flick of the finger. */
    public ScrollPane scroll(Actor content) {
        return Scrolling.upAndDown(this, content);
    }

    public void onChange(Actor actor, Runnable command) {
        actor.addListener(new ChangeListener() {
            @Override
            public void changed(ChangeEvent event, Actor source) {
                if (source == actor) attempt(command);
            }
        });
    }

    public Image rule() {
        return new Image(Theme.sized(theme.flat(Role.RAISED, 1), 1, 1));
    }

    /** A square of a colour with its sign. */
    public Container<Image> swatch(int rgb, Icon sign, float size) {
        Image ink = tintable(sign, size * 0.8f);
        ink.setColor(Theme.colour(theme.inkOn(rgb)));
        Container<Image> swatch = new Container<>(ink).size(size * 0.8f);
        swatch.setBackground(theme.box(Theme.colour(rgb), 4, size * 0.1f, size * 0.1f));
        return swatch;
    }
}
