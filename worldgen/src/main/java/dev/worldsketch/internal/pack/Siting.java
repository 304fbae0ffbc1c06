package dev.worldsketch.internal.pack;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a structure asks of its site, besides its place, biomes and depth.
 *
 * @param exactly how many every world must have; if empty, the count scales with the world
 * @param namesBiomes whether its entry lists biomes, rather than taking any land
 */
public record Siting(OptionalInt exactly, List<Distance> distances, boolean namesBiomes) {
    /** The name in a {@link Distance} that stands for the spawn. */
    public static final String SPAWN = "spawn";

    /**
     * A straight line in tiles, between the middles of structures. It is at least {@code min} to each one of the other
     * kind, and at most {@code max} to the nearest.
     *
     * @param from {@link #SPAWN}, or the folded name of a structure
     */
    public record Distance(String from, int min, int max) {
        public static final int UNLIMITED = 100_000;

        public Message describe() {
            Message other = from.equals(SPAWN)
                    ? message("generator.structures.spawn")
                    : Phrases.quoted(Names.STRUCTURE.plain(from));
            if (max == UNLIMITED) return message("generator.structures.atLeast", min, other);
            return min == 0
                    ? message("generator.structures.atMost", max, other)
                    : message("generator.structures.between", min, max, other);
        }

        @Override
        public String toString() {
            return describe().toString();
        }
    }

    /** Whether a world without it is a failure. */
    public boolean isRequired() {
        return exactly.orElse(0) > 0;
    }

    public boolean measuresFrom(String name) {
        return distances.stream().anyMatch(distance -> Text.same(distance.from, name));
    }
}
