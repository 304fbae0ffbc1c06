package dev.worldsketch.internal.pack;

import java.util.Set;

/**
 * Where an entry of loot.json applies. Each set is of folded names, and an empty one allows anything.
 *
 * @param places structures and landmarks
 * @param rooms the roles of rooms
 */
public record Condition(
        Set<String> biomes, Range depth, Range danger, Set<Surroundings> in, Set<String> places, Set<String> rooms) {
    /** The kind of place that a spot is in. */
    public enum Surroundings {
        STRUCTURE,
        LANDMARK,
        WILD
    }

    /**
     * What conditions ask about one tile.
     *
     * @param depth in percent of the world's height from the top
     * @param place empty in the wild
     * @param room empty outside rooms
     */
    public record Spot(String biome, int depth, int danger, Surroundings in, String place, String room) {}

    public boolean holds(Spot spot) {
        return allowsDepth(spot.depth())
                && spot.danger() >= danger.least()
                && spot.danger() <= danger.most()
                && allowsBiome(spot.biome())
                && allowsPlace(spot.in(), spot.place())
                && allows(rooms, spot.room());
    }

    public boolean allowsDepth(int percent) {
        return percent >= depth.least() && percent <= depth.most();
    }

    public boolean allowsBiome(String biome) {
        return allows(biomes, biome);
    }

    public boolean allowsPlace(Surroundings kind, String place) {
        return allows(in, kind) && allows(places, place);
    }

    private static <T> boolean allows(Set<T> allowed, T value) {
        return allowed.isEmpty() || allowed.contains(value);
    }
}
