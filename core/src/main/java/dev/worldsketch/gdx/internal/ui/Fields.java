package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.utils.FocusListener;
import com.kotcrab.vis.ui.widget.VisTextField;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes text fields in the theme. */
public final class Fields {
    private Fields() {}

    public static VisTextField plain(Ui ui, String text) {
        VisTextField.VisTextFieldStyle style = new VisTextField.VisTextFieldStyle(
                ui.theme.font,
                Theme.colour(Theme.TEXT),
                Theme.sized(ui.theme.flat(Theme.TEXT, 1), 1, 0),
                ui.theme.flat(Theme.ACCENT, 0.6f),
                ui.theme.framed(Theme.BACKDROP, Theme.RAISED, 7, 3));
        style.focusedBackground = ui.theme.framed(Theme.BACKDROP, Theme.ACCENT, 7, 3);
        style.disabledFontColor = Theme.colour(Theme.MUTED);
        style.messageFontColor = Theme.colour(Theme.MUTED, 0.7f);
        VisTextField field = new VisTextField(text, style);
        field.setOnlyFontChars(false);
        return field;
    }

    /** A field that shows a value while it is not being typed in, and hands over its text on Enter or on leaving. */
    public static VisTextField bound(Ui ui, Supplier<String> value, Consumer<String> commit) {
        VisTextField field = plain(ui, value.get());
        selectsAllOnFocus(field);
        field.addListener(new FocusListener() {
            @Override
            public void keyboardFocusChanged(FocusEvent event, Actor actor, boolean focused) {

                if (!focused && !field.getText().equals(value.get())) ui.attempt(() -> commit.accept(field.getText()));
            }
        });
        field.addListener(new InputListener() {
            @Override
            public boolean keyDown(InputEvent event, int key) {
                if (key == Input.Keys.ESCAPE) field.setText(value.get());
                if (key != Input.Keys.ENTER && key != Input.Keys.NUMPAD_ENTER && key != Input.Keys.ESCAPE) return false;
                event.getStage().setKeyboardFocus(null);
                return true;
            }
        });
        return Ui.bind(field, self -> {
            if (!self.hasKeyboardFocus() && !self.getText().equals(value.get())) self.setText(value.get());
        });
    }

    public static void selectsAllOnFocus(VisTextField field) {
        field.addListener(new FocusListener() {
            @Override
            public void keyboardFocusChanged(FocusEvent event, Actor actor, boolean focused) {
                // After the click that gave the focus has placed its cursor.
                if (focused) Gdx.app.postRunnable(field::selectAll);
                else field.clearSelection();
            }
        });
    }
}
