package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Cursor;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.utils.FocusListener;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * libGDX's text field, with a Tab that stays inside its dialog, and clipboard keys that survive a slow frame. VisUI's
 * field would not do: it calls a method that libGDX 1.14.1 removed, and keeps its focus in a static.
 */
final class TextBox extends TextField {
    /** Tracked from events, because after a slow frame libGDX would report a Ctrl as already released. */
    private final Set<Integer> held = new HashSet<>();

    private final boolean touch;

    /** What the field is for, or empty. */
    CharSequence title = "";

    /** Called when the player has finished typing. */
    Runnable onEntered = () -> {};

    TextBox(String text, TextFieldStyle style, Form form) {
        super("", style);
        touch = form.isTouch();
        setOnlyFontChars(false);
        setText(text);
        setProgrammaticChangeEvents(true);
        addListener(new FocusListener() {
            @Override
            public void keyboardFocusChanged(FocusEvent event, Actor actor, boolean focused) {
                held.clear();
            }
        });
    }

    /** The fields under an actor that can be typed in, in the order in which they were added. */
    static List<TextBox> within(Actor actor) {
        List<TextBox> found = new ArrayList<>();
        if (!actor.isVisible()) return found;
        if (actor instanceof TextBox field && !field.isDisabled()) found.add(field);
        if (actor instanceof Group group) {
            for (int i = 0; i < group.getChildren().size; i++) found.addAll(within(group.getChild(i)));
        }
        return found;
    }

    /** Takes the keyboard, so that typing replaces the text. */
    void focus() {
        getStage().setKeyboardFocus(this);
        selectAll();
    }

    private void focusNeighbour(int direction) {
        Modal dialog = firstAscendant(Modal.class);
        List<TextBox> fields = within(dialog == null ? getStage().getRoot() : dialog);
        if (fields.isEmpty()) return;
        TextBox next = fields.get(Math.floorMod(fields.indexOf(this) + direction, fields.size()));
        Set<Integer> stillHeld = new HashSet<>(held);
        next.focus();
        next.held.addAll(stillHeld);
    }

    void pasteClipboard() {
        String copied = Gdx.app.getClipboard().getContents();
        if (copied != null) type(copied.replaceAll("\\p{Cntrl}", ""));
    }

    /** Puts text in place of the selection, or at the cursor. */
    void type(String typed) {
        int from = hasSelection ? Math.min(cursor, selectionStart) : cursor;
        int to = hasSelection ? Math.max(cursor, selectionStart) : cursor;
        setText(text.substring(0, from) + typed + text.substring(to));
        setCursorPosition(from + typed.length());
    }

    void backspace() {
        if (!hasSelection && cursor > 0) setSelection(text.offsetByCodePoints(cursor, -1), cursor);
        type("");
    }

    private boolean control() {
        // With Alt it is AltGr, which types a character.
        if (held.contains(Input.Keys.ALT_RIGHT)) return false;
        return UIUtils.isMac
                ? held.contains(Input.Keys.SYM)
                : held.contains(Input.Keys.CONTROL_LEFT) || held.contains(Input.Keys.CONTROL_RIGHT);
    }

    private boolean shift() {
        return UIUtils.shift() || held.contains(Input.Keys.SHIFT_LEFT) || held.contains(Input.Keys.SHIFT_RIGHT);
    }

    @Override
    protected InputListener createInputListener() {
        return new Keys();
    }

    private final class Keys extends TextFieldClickListener {
        /** A finger that lands on a field may have come to scroll. A tap opens the {@link Keypad}. */
        @Override
        public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
            return !touch && super.touchDown(event, x, y, pointer, button);
        }

        @Override
        public boolean keyDown(InputEvent event, int key) {
            held.add(key);
            if (isDisabled() || !control() || UIUtils.ctrl()) return super.keyDown(event, key);
            switch (key) {
                case Input.Keys.V -> pasteClipboard();
                case Input.Keys.C -> copy();
                case Input.Keys.X -> cut();
                case Input.Keys.A -> selectAll();
                default -> super.keyDown(event, key);
            }
            return true;
        }

        @Override
        public boolean keyUp(InputEvent event, int key) {
            held.remove(key);
            return super.keyUp(event, key);
        }

        @Override
        public boolean keyTyped(InputEvent event, char character) {
            if (character != '\t') return super.keyTyped(event, character);
            focusNeighbour(shift() ? -1 : 1);
            return true;
        }

        @Override
        public void enter(InputEvent event, float x, float y, int pointer, @Nullable Actor from) {
            super.enter(event, x, y, pointer, from);
            if (pointer == -1 && !isDisabled()) Gdx.graphics.setSystemCursor(Cursor.SystemCursor.Ibeam);
        }

        @Override
        public void exit(InputEvent event, float x, float y, int pointer, @Nullable Actor to) {
            super.exit(event, x, y, pointer, to);
            if (pointer == -1) Gdx.graphics.setSystemCursor(Cursor.SystemCursor.Arrow);
        }
    }
}
