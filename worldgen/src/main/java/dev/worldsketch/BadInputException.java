package dev.worldsketch;

import dev.worldsketch.text.Message;

/** A file, setting or argument cannot be used. The message names the cause in words fit to show a player. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Message message;

    /** The message names the cause, and the cure if there is one. */
    public BadInputException(String message) {
        this(Message.of(String.valueOf(message)));
    }

    /** The same, keeping the exception that showed the fault. */
    public BadInputException(String message, Throwable cause) {
        this(Message.of(String.valueOf(message)), cause);
    }

    /** The same fault, said of the file or option that it was found in. */
    public BadInputException in(String source) {
        return new BadInputException(Message.join(": ", source, message), this);
    }

    /**
     * The same with a message that can be translated.
     *
     * @since 0.2.0
     */
    public BadInputException(CharSequence message) {
        this.message = Message.of(message);
    }

    /**
     * The same, keeping the exception that showed the fault.
     *
     * @since 0.2.0
     */
    public BadInputException(CharSequence message, Throwable cause) {
        super(null, cause);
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
