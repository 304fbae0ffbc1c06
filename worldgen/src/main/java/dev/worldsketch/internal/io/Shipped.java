package dev.worldsketch.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The packs, policies and schemas inside the jar, and other files on a class path. */
public final class Shipped {
    /** The assets folder's place on the class path. */
    public static final String ROOT = "dev/worldsketch/assets/";

    private Shipped() {}

    /** A file by its path under the assets folder. */
    public static Optional<byte[]> read(String path) {
        try (InputStream in = open(Shipped.class.getClassLoader(), ROOT + path)) {
            return in == null ? Optional.empty() : Optional.of(Streams.readUpTo(in, Integer.MAX_VALUE));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /**
     * A resource, or null if there is none. Java takes the first "!/" of a resource's URL for the end of the jar's
     * path, so it cannot open resources of a jar under a folder whose name ends in "!" until that is escaped.
     */
    public static @Nullable InputStream open(ClassLoader loader, String resource) throws IOException {
        InputStream in = loader.getResourceAsStream(resource);
        URL url = in == null ? loader.getResource(resource) : null;
        if (url == null) return in;
        String address = url.toString();
        int endOfJar = address.lastIndexOf("!/");
        if (endOfJar < 0) return null;
        return URI.create(address.substring(0, endOfJar).replace("!", "%21") + address.substring(endOfJar))
                .toURL()
                .openStream();
    }
}
