package dev.worldsketch.gdx.internal.studio.state;

/** The texts of the status bar: a message that lasts a few seconds, and what is under the pointer. */
public final class Status {
    private static final long MESSAGE_NANOS = 7_000_000_000L;

    private final Runnable onMessage;
    private String message = "";
    private long messageAt;
    private String hover = "";

    public Status(Runnable onMessage) {
        this.onMessage = onMessage;
    }

    /** Shows a message. An empty one clears the last. */
    public void tell(String text) {
        message = text;
        messageAt = System.nanoTime();
        onMessage.run();
    }

    public String message() {
        return System.nanoTime() - messageAt < MESSAGE_NANOS ? message : "";
    }

    /** It is cleared before each frame, and the view under the pointer sets it while drawing. */
    public void setHover(String text) {
        hover = text;
    }

    public String hover() {
        return hover;
    }
}
