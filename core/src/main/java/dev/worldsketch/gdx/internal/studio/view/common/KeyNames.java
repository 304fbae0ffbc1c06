package dev.worldsketch.gdx.internal.studio.view.common;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import dev.worldsketch.text.Message;

/** Keys as the player knows them. */
public final class KeyNames {
    private KeyNames() {}

    /** A letter with Ctrl, or on a Mac with Cmd. */
    public static Message control(char letter) {
        return Message.join("+", modifier(), String.valueOf(letter));
    }

    public static Message controlShift(char letter) {
        return Message.join("+", modifier(), message("studio.key.shift"), String.valueOf(letter));
    }

    private static Message modifier() {
        return UIUtils.isMac ? message("studio.key.command") : message("studio.key.control");
    }

    /** Whether a key code is that of a capital letter. */
    public static boolean isLetter(int key, char letter) {
        return key == Input.Keys.A + letter - 'A';
    }
}
