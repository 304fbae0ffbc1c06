package dev.worldsketch.gdx.internal.ui;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Event;
import com.badlogic.gdx.scenes.scene2d.EventListener;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.theme.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A dialog over a dimmed studio. While it is on top it has the keyboard, and no key or wheel reaches what is behind it.
 * Esc cancels it, and Enter takes its main choice.
 */
public final class Modal extends Table {
    private static final Set<InputEvent.Type> FOCUSED_INPUT =
            Set.of(InputEvent.Type.keyDown, InputEvent.Type.keyTyped, InputEvent.Type.scrolled);

    /** How opaque the shade behind a dialog is. */
    public static final float DIMMING = 0.6f;

    private static final float MARGIN = 6;

    /** The scroll bar lies in the card's padding, beside the body. */
    private static final float BAR_ROOM = 9;

    /** The least width at which the buttons fit beside the title. */
    private static final float LOW_WIDTH = 620;

    public final Table body = new Table();

    private final Ui ui;
    private final Table card = new Table();
    private final Label title;
    private final Button closer;
    private final float width;
    private final List<Button> buttons = new ArrayList<>();
    private Actor content;

    /** The size of the stage for which the card was arranged. */
    private final Vector2 arrangedFor = new Vector2();

    private final List<Disposable> owned = new ArrayList<>();
    private final EventListener barrier = this::stopIfBehind;
    private @Nullable Runnable mainChoice;
    private @Nullable TextBox lastFocused;

    /** @param width of the body, where the screen has room for it */
    public Modal(Ui ui, CharSequence title, float width) {
        this.ui = ui;
        this.width = width;
        this.title = Ui.wrapped(ui.label(title));
        closer = ui.iconButton(Icon.CLOSE, message("studio.closeTip"), this::close);
        content = ui.scroll(
                new Container<>(body).top().fillX().minWidth(0).prefWidth(0).padRight(BAR_ROOM));
        setName(title.toString());
        setFillParent(true);
        setTouchable(Touchable.enabled);
        setBackground(ui.theme.flat(Role.SHADE, DIMMING));
        pad(MARGIN).add(card).minSize(0);
        addListener(new InputListener() {
            @Override
            public boolean keyDown(InputEvent event, int key) {
                return isTopmost() && press(key);
            }
        });
    }

    /** For a body that fits any height by itself, since it has a list that scrolls. */
    public Modal unscrolled() {
        content = new Container<>(body).fill().minSize(0).prefWidth(0).padRight(BAR_ROOM);
        return this;
    }

    /** On a low screen the buttons go beside the title, and on a narrow one they share the width or are stacked. */
    private void arrange(Stage stage) {
        arrangedFor.set(stage.getWidth(), stage.getHeight());
        boolean low =
                ui.form.isTouch() && stage.getHeight() < Form.HEIGHT_FOR_TWO_MAPS && stage.getWidth() >= LOW_WIDTH;
        boolean narrow = stage.getWidth() < LOW_WIDTH;
        card.clearChildren();
        card.setBackground(ui.theme.framed(Role.PANEL, Role.EDGE, low || narrow ? 12 : 20, low || narrow ? 8 : 16));
        Table head = new Table();
        head.add(title).growX();
        if (low) head.add(buttonRow()).padRight(4);
        head.add(closer);
        card.defaults().growX().minWidth(0);
        card.add(head).row();
        card.add(ui.rule()).padTop(low || narrow ? 4 : 8).row();
        card.add(content)
                .prefWidth(BAR_ROOM + (low ? Math.max(width, LOW_WIDTH) : width))
                .minHeight(0)
                .growY()
                .pad(low || narrow ? 8 : 14, 0, low ? 4 : 0, -BAR_ROOM)
                .row();
        if (!low && !buttons.isEmpty())
            card.add(narrow ? buttonColumns() : buttonRow()).padTop(14).padBottom(narrow ? 4 : 0);
    }

    private Table buttonRow() {
        Table row = new Table().right();
        for (Button button : buttons)
            row.add(button)
                    .minWidth(Math.max(84, button.getPrefWidth()))
                    .height(32)
                    .padLeft(8);
        return row;
    }

    private Columns buttonColumns() {
        float widest =
                (float) buttons.stream().mapToDouble(Button::getPrefWidth).max().orElse(0);
        Columns columns = new Columns(widest, buttons.size(), 8);
        buttons.forEach(columns::add);
        return columns;
    }

    /** The dialog on top of a stage, if any. */
    public static @Nullable Modal topmost(Stage stage) {
        for (int i = stage.getActors().size - 1; i >= 0; i--) {
            if (stage.getActors().get(i) instanceof Modal modal) return modal;
        }
        return null;
    }

    /** Closes the dialogs of a stage that are drawn in some themes. */
    public static void closeAll(Stage stage, Predicate<Theme> themes) {
        for (int i = stage.getActors().size - 1; i >= 0; i--) {
            if (stage.getActors().get(i) instanceof Modal modal && themes.test(modal.ui.theme)) modal.close();
        }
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
        buttons.add(ui.filled(ui.button(look, command), null, text));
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
        arrange(stage);
        if (ui.form.isTouch()) Targets.enlarge(card);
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
        Stage stage = getStage();
        if (stage == null) return;
        if (!arrangedFor.epsilonEquals(stage.getWidth(), stage.getHeight())) arrange(stage);
        if (ui.form.isTouch()) Targets.enlarge(card);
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
        if (key == Input.Keys.ESCAPE || key == Input.Keys.BACK) ui.attempt(this::close);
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
