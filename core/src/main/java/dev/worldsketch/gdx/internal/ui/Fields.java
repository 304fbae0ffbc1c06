package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.scenes.scene2d.utils.FocusListener;
import dev.worldsketch.gdx.theme.Role;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes text fields in the theme. */
public final class Fields {
    private Fields() {}

    public static TextField plain(Ui ui, String text) {
        return box(ui, text);
    }

    static TextBox box(Ui ui, String text) {
        Theme theme = ui.theme;
        TextField.TextFieldStyle style = new TextField.TextFieldStyle(
                theme.font,
                theme.colour(Role.TEXT),
                Theme.sized(theme.flat(Role.TEXT, 1), 1, 0),
                theme.flat(Role.ACCENT, theme.isDark() ? 0.6f : 0.3f),
                theme.framed(Role.BACKDROP, theme.isDark() ? Role.RAISED : Role.TRACK, 7, 3));
        style.focusedBackground = theme.framed(Role.BACKDROP, Role.ACCENT, 7, 3);
        style.disabledFontColor = theme.colour(Role.MUTED);
        style.messageFontColor = Theme.colour(theme.rgb(Role.MUTED), 0.7f);
        TextBox field = new TextBox(text, style, ui.form);
        if (ui.form.isTouch())
            field.addListener(new ClickListener() {
                @Override
                public void clicked(InputEvent event, float x, float y) {
                    if (!field.isDisabled()) ui.attempt(() -> Keypad.edit(ui, field));
                }
            });
        return field;
    }

    /** Says what a field is for, above the keys that a finger types into it with. */
    public static TextField titled(CharSequence title, TextField field) {
        if (field instanceof TextBox box) box.title = title;
        return field;
    }

    /** A field that shows a value while it is not being typed in, and hands over its text on Enter or on leaving. */
    public static TextField bound(Ui ui, Supplier<String> value, Consumer<String> commit) {
        TextBox field = box(ui, value.get());
        selectsAllOnFocus(field);
        field.onEntered = () -> {
            String typed = field.getText();
            if (typed.equals(value.get())) return;
            // First, because a dialog that the commit opens takes the focus, and that would commit again.
            field.setText(value.get());
            ui.attempt(() -> commit.accept(typed));
        };
        field.addListener(new FocusListener() {
            @Override
            public void keyboardFocusChanged(FocusEvent event, Actor actor, boolean focused) {
                if (!focused) field.onEntered.run();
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
