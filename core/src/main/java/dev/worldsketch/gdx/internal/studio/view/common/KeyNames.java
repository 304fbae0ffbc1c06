package dev.worldsketch.gdx.internal.studio.view.common;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;

/** Keys as the player knows them. */
public final class KeyNames {
    private KeyNames() {}

    /** Rewrites a text that names keys for this system's keyboard. */
    public static String local(String text) {
        return UIUtils.isMac ? text.replace("Ctrl", "Cmd") : text;
    }

    /** Whether a key code is that of a capital letter. */
    public static boolean isLetter(int key, char letter) {
        return key == Input.Keys.A + letter - 'A';
    }
}
