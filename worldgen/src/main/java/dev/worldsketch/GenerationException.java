package dev.worldsketch;

import dev.worldsketch.text.Message;

/** The input was sound, but no world could be made from it. The message says why. */
public final class GenerationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Message message;

    /** The message says what could not be made, and why. */
    public GenerationException(String message) {
        this(Message.of(String.valueOf(message)));
    }

    /**
     * The same with a message that can be translated.
     *
     * @since 0.2.0
     */
    public GenerationException(CharSequence message) {
        this.message = Message.of(message);
    }

    /**
     * What is wrong, to show in the player's language. {@link #getMessage} is its English.
     *
     * @since 0.2.0
     */
    public Message message() {
        return message;
    }

    @Override
    public String getMessage() {
        return message.toString();
    }
}
