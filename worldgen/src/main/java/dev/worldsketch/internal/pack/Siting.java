package dev.worldsketch.internal.pack;

import dev.worldsketch.internal.io.Text;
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

        @Override
        public String toString() {
            String tiles = max == UNLIMITED ? "at least " + min : min == 0 ? "at most " + max : min + " to " + max;
            return tiles + " tiles from " + (from.equals(SPAWN) ? "the spawn" : "'" + from + "'");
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
