package dev.worldsketch;

/** A file, setting or argument cannot be used. The message names the cause in words fit to show a player. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message names the cause, and the cure if there is one. */
    public BadInputException(String message) {
        super(message);
    }

    /** The same, keeping the exception that showed the fault. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault, said of the file or option that it was found in. */
    public BadInputException in(String source) {
        return new BadInputException(source + ": " + getMessage(), this);
    }
}
