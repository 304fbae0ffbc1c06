package dev.worldsketch.internal.shell;

/** Opens a {@link Shell}. It stands apart so that no API class inherits the method. */
public final class Inside {
    private Inside() {}

    public static <T> T of(Shell<T> shell) {
        return shell.inside;
    }
}
