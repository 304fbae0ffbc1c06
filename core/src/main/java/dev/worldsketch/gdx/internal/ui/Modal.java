package dev.worldsketch.gdx.internal.ui;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Event;
import com.badlogic.gdx.scenes.scene2d.EventListener;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A dialog over a dimmed studio. While it is on top it has the keyboard, and no key or wheel reaches what is behind it.
 * Esc cancels it, and Enter takes its main choice.
 */
public final class Modal extends Table {
    private static final Set<InputEvent.Type> FOCUSED_INPUT =
            Set.of(InputEvent.Type.keyDown, InputEvent.Type.keyTyped, InputEvent.Type.scrolled);

    public final Table body = new Table();

    private final Ui ui;
    private final Table buttons = new Table();
    private final List<Disposable> owned = new ArrayList<>();
    private final EventListener barrier = this::stopIfBehind;
    private @Nullable Runnable mainChoice;
    private @Nullable TextBox lastFocused;

    public Modal(Ui ui, CharSequence title, float width) {
        this.ui = ui;
        setName(title.toString());
        setFillParent(true);
        setTouchable(Touchable.enabled);
        setBackground(ui.theme.flat(0, 0.6f));
        Table card = new Table();
        card.setBackground(ui.theme.framed(Theme.PANEL, Theme.EDGE, 20, 16));
        card.add(Ui.clipped(ui.label(title))).growX().minWidth(0);
        card.add(ui.iconButton(Icon.CLOSE, message("studio.closeTip"), this::close))
                .row();
        card.add(ui.rule()).colspan(2).growX().padTop(8).row();
        card.add(body).colspan(2).width(width).padTop(14).row();
        card.add(buttons).colspan(2).right();
        add(card);
    }

    /** The dialog on top of a stage, if any. */
    public static @Nullable Modal topmost(Stage stage) {
        for (int i = stage.getActors().size - 1; i >= 0; i--) {
            if (stage.getActors().get(i) instanceof Modal modal) return modal;
        }
        return null;
    }

    public Modal text(CharSequence text) {
        body.add(Ui.wrapped(ui.label(text))).growX().padBottom(6).row();
        return this;
    }

    /** A button that closes the dialog and then acts. */
    public Modal choice(CharSequence text, Runnable command) {
        return button(text, Ui.Look.PLAIN, () -> {
            close();
            command.run();
        });
    }

    public Modal mainChoice(CharSequence text, Runnable command) {
        return mainStep(text, () -> {
            close();
            command.run();
        });
    }

    /** A main button that leaves closing to its command, which may first check what was typed. */
    public Modal mainStep(CharSequence text, Runnable command) {
        mainChoice = command;
        return button(text, Ui.Look.ACCENT, command);
    }

    public Modal cancellable() {
        return button(message("studio.cancel"), Ui.Look.PLAIN, this::close);
    }

    private Modal button(CharSequence text, Ui.Look look, Runnable command) {
        buttons.add(ui.filled(ui.button(look, command), null, text))
                .minWidth(84)
                .height(32)
                .padLeft(8)
                .padTop(14);
        return this;
    }

    /** Disposes of something when the dialog closes. */
    public <T extends Disposable> T owning(T resource) {
        owned.add(resource);
        return resource;
    }

    /** Opens it, with the keyboard in its first text field if it has one. */
    public Modal showOn(Stage stage) {
        stage.cancelTouchFocus();
        stage.unfocusAll();
        Dropdown.closeAny(stage);
        stage.addActor(this);
        stage.addCaptureListener(barrier);
        takeKeyboard();
        return this;
    }

    private boolean isTopmost() {
        return getStage() != null && equals(topmost(getStage()));
    }

    private void takeKeyboard() {
        if (!isTopmost()) return;
        Actor focused = getStage().getKeyboardFocus();
        if (focused != null && focused.isDescendantOf(this)) {
            if (focused instanceof TextBox field) lastFocused = field;
            return;
        }
        List<TextBox> fields = TextBox.within(this);
        if (fields.isEmpty()) getStage().setKeyboardFocus(this);
        else if (lastFocused != null && fields.contains(lastFocused)) lastFocused.focus();
        else fields.get(0).focus();
    }

    /** The focus can be lost again if the dialog opened while the stage was moving it. */
    @Override
    public void act(float delta) {
        super.act(delta);
        takeKeyboard();
    }

    /** Clicks need no barrier, since the dialog covers the stage. Keys and the wheel go to whatever has their focus. */
    private boolean stopIfBehind(Event event) {
        if (!(event instanceof InputEvent input) || !FOCUSED_INPUT.contains(input.getType()) || !isTopmost())
            return false;
        Actor target = event.getTarget();
        if (!target.isDescendantOf(this) && target.firstAscendant(Dropdown.class) == null) event.cancel();
        return false;
    }

    /** True if the key was one of the dialog's own. */
    public boolean press(int key) {
        if (Dropdown.isOpen(getStage())) return true;
        if (key == Input.Keys.ESCAPE) ui.attempt(this::close);
        else if ((key == Input.Keys.ENTER || key == Input.Keys.NUMPAD_ENTER) && mainChoice != null)
            ui.attempt(mainChoice);
        else return false;
        return true;
    }

    public void close() {
        Stage stage = getStage();
        if (stage != null) {
            if (isTopmost()) Dropdown.closeAny(stage);
            stage.removeCaptureListener(barrier);
            remove();
            Modal beneath = topmost(stage);
            if (beneath != null) beneath.takeKeyboard();
        }
        owned.forEach(Disposable::dispose);
        owned.clear();
    }
}
