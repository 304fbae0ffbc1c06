package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import java.util.List;

/** A sketch to begin from. */
public record Starter(String name, Sketch sketch) {
    private static final List<String> FILES = List.of(
            "classic",
            "meadow",
            "archipelago",
            "volcano",
            "canyon",
            "fjord",
            "sinkhole",
            "hollow-earth",
            "islands",
            "caldera");

    /** Those that ship in the jar. Under another pack each colour becomes the nearest of its biomes. */
    public static List<Starter> all(Pack pack) {
        return FILES.stream().map(file -> read(file, pack)).toList();
    }

    public static Starter first(Pack pack) {
        return read(FILES.get(0), pack);
    }

    private static Starter read(String file, Pack pack) {
        byte[] picture = Shipped.read("sketches/" + file + ".png").orElseThrow();
        return new Starter(
                Messages.title(file), Importer.open(picture, pack).recipe().sketch());
    }
}
