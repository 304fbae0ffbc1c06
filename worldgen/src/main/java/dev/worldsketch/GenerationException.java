package dev.worldsketch;

/** The input was sound, but no world could be made from it. The message says why. */
public final class GenerationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message says what could not be made, and why. */
    public GenerationException(String message) {
        super(message);
    }
}
