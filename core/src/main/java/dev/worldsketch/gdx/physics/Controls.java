package dev.worldsketch.gdx.physics;

/** The buttons that are held during one step. Up and down climb and swim; down also drops through platforms. */
public record Controls(boolean left, boolean right, boolean up, boolean down, boolean jump) {
    /** No button at all. */
    public static final Controls NONE = new Controls(false, false, false, false, false);

    int across() {
        return (right ? 1 : 0) - (left ? 1 : 0);
    }

    int upward() {
        return (up ? 1 : 0) - (down ? 1 : 0);
    }
}
