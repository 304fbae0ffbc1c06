package dev.worldsketch.gdx.internal.ui;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Locale;

/**
 * Edits a field by touch. Numbers get keys of our own. Words get the system's text dialog, which has every script and which
 * its keyboard never covers, or plain letters where the system has none.
 */
final class Keypad {
    private static final String DIGITS = "123456789-0.";
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz-_./ ";
    private static final Icon SPACE = new Icon("l 4 10 4 14 16 14 16 10");
    private static final float WIDTH = 340;
    private static final float DIGIT_WIDTH = 88;
    private static final float GAP = 4;

    private enum Keys {
        DIGITS,
        LETTERS,
        CAPITALS
    }

    private final Ui ui;
    private final TextBox target;
    private final TextBox typed;
    private final Modal modal;
    private Keys keys;

    private Keypad(Ui ui, TextBox target, Keys first) {
        this.ui = ui;
        this.target = target;
        keys = first;
        typed = Ui.named("typed", Fields.box(ui, target.getText()));
        typed.setTouchable(Touchable.disabled);
        modal = new Modal(ui, titleOf(target), WIDTH);
    }

    static void edit(Ui ui, TextBox field) {
        boolean number = field.getText().matches("-?[\\d.,]+");
        if (!number && systemHasKeyboard()) askSystem(ui, field);
        else new Keypad(ui, field, number ? Keys.DIGITS : Keys.LETTERS).show();
    }

    private static CharSequence titleOf(TextBox field) {
        if (field.title.length() > 0) return field.title;
        return field.getMessageText() == null ? message("controls.keypad.title") : field.getMessageText();
    }

    private static boolean systemHasKeyboard() {
        return Gdx.input.isPeripheralAvailable(Input.Peripheral.OnscreenKeyboard);
    }

    private static void askSystem(Ui ui, TextBox field) {
        Input.TextInputListener listener = new Input.TextInputListener() {
            @Override
            public void input(String text) {
                Gdx.app.postRunnable(() -> enter(field, text));
            }

            @Override
            public void canceled() {
                // The field keeps its text.
            }
        };
        Gdx.input.getTextInput(listener, ui.text(titleOf(field)), field.getText(), "");
    }

    private static void enter(TextBox field, String text) {
        field.setText(text);
        field.onEntered.run();
    }

    private void show() {
        Table line = new Table();
        line.add(typed).growX().minWidth(0).prefWidth(0);
        line.add(ui.iconButton(Icon.BACKSPACE, message("controls.keypad.backspace"), typed::backspace))
                .padLeft(GAP);
        modal.body.add(line).growX().row();
        modal.body.add(Ui.rebuilt(() -> keys, this::addKeys)).growX();
        modal.cancellable()
                .mainChoice(message("studio.ok"), () -> enter(target, typed.getText()))
                .showOn(target.getStage());
    }

    private void addKeys(Table holder) {
        Columns grid = new Columns(keys == Keys.DIGITS ? DIGIT_WIDTH : Form.TARGET, LETTERS.length(), GAP);
        String characters =
                keys == Keys.DIGITS ? DIGITS : keys == Keys.LETTERS ? LETTERS : LETTERS.toUpperCase(Locale.ROOT);
        for (String key : characters.split("", characters.length()))
            grid.add(Ui.named(
                    "key " + key,
                    key.equals(" ")
                            ? ui.button(SPACE, "", () -> typed.type(key))
                            : ui.button(key, () -> typed.type(key))));
        if (keys != Keys.DIGITS)
            grid.add(ui.iconToggle(
                    Icon.UP,
                    message("controls.keypad.capitals"),
                    () -> keys == Keys.CAPITALS,
                    () -> keys = keys == Keys.CAPITALS ? Keys.LETTERS : Keys.CAPITALS));
        holder.defaults().growX().padTop(2 * GAP);
        holder.add(grid).colspan(2).row();
        holder.defaults().uniformX();
        holder.add(ui.button(
                        keys == Keys.DIGITS ? message("controls.keypad.letters") : message("controls.keypad.digits"),
                        this::switchKeys))
                .padRight(GAP);
        holder.add(ui.button(message("controls.keypad.paste"), typed::pasteClipboard));
    }

    private void switchKeys() {
        if (keys == Keys.DIGITS && systemHasKeyboard()) {
            modal.close();
            askSystem(ui, target);
        } else {
            keys = keys == Keys.DIGITS ? Keys.LETTERS : Keys.DIGITS;
        }
    }
}
