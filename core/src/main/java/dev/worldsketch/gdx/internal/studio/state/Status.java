package dev.worldsketch.gdx.internal.studio.state;

/** The texts of the status bar: a message that lasts a few seconds, and what is under the pointer. */
public final class Status {
    private static final long MESSAGE_NANOS = 7_000_000_000L;

    private final Runnable onMessage;
    private CharSequence message = "";
    private long messageAt;
    private CharSequence hover = "";

    public Status(Runnable onMessage) {
        this.onMessage = onMessage;
    }

    /** Shows a message. An empty one clears the last. */
    public void tell(CharSequence text) {
        message = text;
        messageAt = System.nanoTime();
        onMessage.run();
    }

    public CharSequence message() {
        return System.nanoTime() - messageAt < MESSAGE_NANOS ? message : "";
    }

    /** It is cleared before each frame, and the view under the pointer sets it while drawing. */
    public void setHover(CharSequence text) {
        hover = text;
    }

    public CharSequence hover() {
        return hover;
    }
}
