package dev.worldsketch.gdx.internal.session;

import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** A sketch to begin from. */
public record Starter(String name, Sketch sketch) {
    private static final List<String> FILES = List.of(
            "classic", "meadow", "archipelago", "volcano", "canyon", "fjord", "sinkhole", "hollow-earth", "islands");

    /** Those that ship in the jar. Under another pack each colour becomes the nearest of its biomes. */
    public static List<Starter> all(Pack pack) {
        return FILES.stream().map(file -> read(file, pack)).toList();
    }

    public static Starter first(Pack pack) {
        return read(FILES.get(0), pack);
    }

    private static Starter read(String file, Pack pack) {
        try (InputStream in = Objects.requireNonNull(
                Starter.class.getResourceAsStream("/dev/worldsketch/assets/sketches/" + file + ".png"), file)) {
            return new Starter(
                    Words.title(file),
                    Importer.open(in.readAllBytes(), pack).recipe().sketch());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
