package dev.worldsketch.internal.pack;

import dev.worldsketch.data.CustomProperties;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a pack's loot.json declares, apart from its items. Names that are keys or in sets are folded.
 *
 * @param containers the table of each type of object that holds loot
 * @param relics the table that is rolled once for each major place, or empty
 */
public record Rewards(
        Map<String, Table> tables,
        Map<String, String> containers,
        String relics,
        Danger danger,
        List<Marker> markers,
        List<Clue> clues) {
    /** The greatest depth and the greatest danger. */
    public static final int SCALE = 100;

    /** Whether an entry of the table of relics lists this place by name. */
    public boolean hasRelicFor(String place) {
        Table table = tables.get(relics);
        return table != null
                && table.entries().stream()
                        .anyMatch(entry -> entry.when().places().contains(place));
    }

    /** Gives its {@code always} entries, and then draws among the others by weight, {@code rolls} times. */
    public record Table(Range rolls, List<Entry> entries) {}

    /**
     * One outcome of a table.
     *
     * @param item the name of an item as it is defined, or empty
     * @param table a table to roll {@code count} times, or empty
     * @param fallback whether it is drawn only where no other entry fits
     * @param growth what the count of an item gains, as a multiple of itself, for each {@link #SCALE} of depth and danger
     */
    public record Entry(
            String item,
            String table,
            double weight,
            boolean always,
            boolean fallback,
            Range count,
            double growth,
            Condition when) {}

    /** What each biome, place and room role adds to the danger of a spot. */
    public record Danger(Map<String, Integer> biomes, Map<String, Integer> places, Map<String, Integer> rooms) {}

    /** What a marker needs of its tile. */
    public enum Footing {
        FLOOR,
        AIR,
        LIQUID,
        CEILING
    }

    /**
     * An object for the host to turn into an enemy or a character.
     *
     * @param chance of a group in each room, place or square of the wild that suits it
     * @param count the size of that group
     * @param harmful whether the liquid that it lives in is one that harms
     */
    public record Marker(
            String name,
            String type,
            Footing on,
            boolean harmful,
            double chance,
            Range count,
            Condition when,
            CustomProperties properties) {}

    /**
     * Flecks of a block in the rock round objects and places.
     *
     * @param density the share of the rock that is flecked right beside one. It falls to 0 at {@code radius}
     */
    public record Clue(String name, short tile, Set<String> objects, int radius, double density, Condition when) {}
}
