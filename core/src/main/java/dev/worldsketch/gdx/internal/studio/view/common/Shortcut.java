package dev.worldsketch.gdx.internal.studio.view.common;

/** A key with its modifiers. {@code control} is Cmd on macOS. */
public record Shortcut(int key, boolean control, boolean shift) {
    public static Shortcut plain(int key) {
        return new Shortcut(key, false, false);
    }

    public static Shortcut control(int key) {
        return new Shortcut(key, true, false);
    }

    public Shortcut withShift(boolean held) {
        return new Shortcut(key, control, held);
    }
}
