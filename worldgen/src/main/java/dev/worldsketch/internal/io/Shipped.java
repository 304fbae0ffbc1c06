package dev.worldsketch.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The packs, policies and schemas inside the jar. */
public final class Shipped {
    private Shipped() {}

    /** A file by its path under the assets folder. */
    public static Optional<byte[]> read(String path) {
        try (InputStream in = Shipped.class.getResourceAsStream("/dev/worldsketch/assets/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
