package dev.worldsketch.internal.shell;

/**
 * An API class with an inside that only the library uses. Java can share a member between packages only by making it
 * public, which would be a promise; {@link Inside} reaches it without one.
 */
public abstract class Shell<T> {
    final T inside;

    protected Shell(T inside) {
        this.inside = inside;
    }
}
