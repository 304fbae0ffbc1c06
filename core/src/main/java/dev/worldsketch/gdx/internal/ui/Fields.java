package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.utils.FocusListener;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes text fields in the theme. */
public final class Fields {
    private Fields() {}

    public static TextField plain(Ui ui, String text) {
        TextField.TextFieldStyle style = new TextField.TextFieldStyle(
                ui.theme.font,
                Theme.colour(Theme.TEXT),
                Theme.sized(ui.theme.flat(Theme.TEXT, 1), 1, 0),
                ui.theme.flat(Theme.ACCENT, 0.6f),
                ui.theme.framed(Theme.BACKDROP, Theme.RAISED, 7, 3));
        style.focusedBackground = ui.theme.framed(Theme.BACKDROP, Theme.ACCENT, 7, 3);
        style.disabledFontColor = Theme.colour(Theme.MUTED);
        style.messageFontColor = Theme.colour(Theme.MUTED, 0.7f);
        return new TextBox(text, style);
    }

    /** A field that shows a value while it is not being typed in, and hands over its text on Enter or on leaving. */
    public static TextField bound(Ui ui, Supplier<String> value, Consumer<String> commit) {
        TextField field = plain(ui, value.get());
        selectsAllOnFocus(field);
        field.addListener(new FocusListener() {
            @Override
            public void keyboardFocusChanged(FocusEvent event, Actor actor, boolean focused) {

                String typed = field.getText();
                if (focused || typed.equals(value.get())) return;
                // First, because a dialog that the commit opens takes the focus, and that would commit again.
                field.setText(value.get());
                ui.attempt(() -> commit.accept(typed));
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

    public static void selectsAllOnFocus(TextField field) {
        field.addListener(new FocusListener() {
            @Override
            public void keyboardFocusChanged(FocusEvent event, Actor actor, boolean focused) {
                if (!focused) field.clearSelection();
                // After the click that gave the focus has placed its cursor, unless typing has begun by then.
                String shown = field.getText();
                if (focused)
                    Gdx.app.postRunnable(() -> {
                        if (field.getText().equals(shown)) field.selectAll();
                    });
            }
        });
    }
}
