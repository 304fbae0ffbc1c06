package dev.worldsketch.pack;

import dev.worldsketch.internal.content.Content;
import dev.worldsketch.internal.noise.Hash;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The tiles and biomes that worlds are made of, with their art. Immutable, and safe to share between threads. */
public final class Pack {
    /** Reads a file by its path inside a pack. */
    interface Source {
        Optional<byte[]> read(String path);
    }

    private final String name;
    private final Legend legend;
    private final Content content;
    private final Source source;

    Pack(String name, Legend legend, Content content, Source source) {
        this.name = name;
        this.legend = legend;
        this.content = content;
        this.source = source;
    }

    /** The pack that ships in the jar. */
    public static Pack standard() {
        return Standard.PACK;
    }

    public String name() {
        return name;
    }

    /** Differs between packs that could give different worlds. */
    public String fingerprint() {
        return name + "-" + Long.toHexString(Hash.ofText(legend + " " + content));
    }

    public Legend legend() {
        return legend;
    }

    /** The PNG file of a tile's art, if it has any. */
    public Optional<byte[]> art(String tile) {
        return file("art/" + tile + ".png");
    }

    /** A file of the pack by its path inside it, with / between folders. */
    public Optional<byte[]> file(String path) {
        return source.read(path);
    }

    /** For the built-in passes only; what it returns is not API. */
    public Content content() {
        return content;
    }

    private static final class Standard {
        static final Pack PACK = PackReader.read(Standard::resource);

        private static Optional<byte[]> resource(String path) {
            try (InputStream in = Pack.class.getResourceAsStream("/dev/worldsketch/assets/packs/default/" + path)) {
                return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }
}
