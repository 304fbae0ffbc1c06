package dev.worldsketch.internal.pack;

import dev.worldsketch.data.CustomProperties;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One kind of landmark: where it may stand, and the steps that draw it.
 *
 * @param label its name on maps
 * @param drawing a group of steps, which carries the landmark's own variables and scale
 */
public record Landmark(
        String name,
        String label,
        Habitat habitat,
        boolean mirror,
        List<Palette> palettes,
        Step drawing,
        CustomProperties properties) {
    /** The longest side of a landmark, in tiles. */
    public static final int MAX_SIDE = 1024;

    /**
     * The sites that suit a kind, and its odds against the other kinds that suit one.
     *
     * @param biomes whether each biome is allowed, by id
     * @param major whether it competes for the few large plots, which are handed out first
     * @param chance the share of plots that it competes for
     * @param footing the width of ground that must be level, or 0 for half of its own
     * @param uneven how far that ground may lie above or below the origin
     */
    public record Habitat(
            Blueprint.Place place,
            List<Boolean> biomes,
            Range depth,
            boolean major,
            double weight,
            double chance,
            int footing,
            int uneven) {}

    /**
     * One meaning of the landmark's {@code $names}.
     *
     * @param biomes the ids of the biomes that it is for; none if it is for any
     */
    public record Palette(Set<Integer> biomes, Map<String, Short> tiles) {}
}
