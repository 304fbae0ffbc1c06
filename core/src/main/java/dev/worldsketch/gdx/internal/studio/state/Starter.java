package dev.worldsketch.gdx.internal.studio.state;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.util.List;
import java.util.Map;

/** A sketch to begin from. */
public record Starter(Message name, Sketch sketch) {
    private static final List<Map.Entry<String, Message>> FILES = List.of(
            Map.entry("classic", message("studio.starter.classic")),
            Map.entry("meadow", message("studio.starter.meadow")),
            Map.entry("archipelago", message("studio.starter.archipelago")),
            Map.entry("volcano", message("studio.starter.volcano")),
            Map.entry("canyon", message("studio.starter.canyon")),
            Map.entry("fjord", message("studio.starter.fjord")),
            Map.entry("sinkhole", message("studio.starter.sinkhole")),
            Map.entry("hollow-earth", message("studio.starter.hollowEarth")),
            Map.entry("islands", message("studio.starter.islands")),
            Map.entry("caldera", message("studio.starter.caldera")));

    /** Those that ship in the jar. Under another pack each colour becomes the nearest of its biomes. */
    public static List<Starter> all(Pack pack) {
        return FILES.stream().map(file -> read(file, pack)).toList();
    }

    /** The work that a studio opens on. */
    public static Recipe example(Generator generator) {
        return generator.adapt(generator.newRecipe(first(generator.pack()).sketch()));
    }

    public static Starter first(Pack pack) {
        return read(FILES.get(0), pack);
    }

    private static Starter read(Map.Entry<String, Message> file, Pack pack) {
        byte[] picture = Shipped.read("sketches/" + file.getKey() + ".png").orElseThrow();
        return new Starter(
                file.getValue(), Importer.open(picture, pack).recipe().sketch());
    }
}
