package dev.worldsketch.pack;

import dev.worldsketch.data.CustomProperties;
import java.util.Locale;

/**
 * Something that a chest can hold, from a pack's loot.json.
 *
 * @param name what a chest's {@code loot} property calls it
 * @param label its name for players
 * @param value the worth of one, in a unit of the pack's choosing
 * @param colour 0xRRGGBB, for a list or an icon
 * @param icon the name of a tile of the pack whose art shows it, or empty
 * @param relic whether it is the prize of a structure or a major landmark, each of which holds one
 * @param properties a game's own data
 * @since 0.2.0
 */
public record Item(
        String name, String label, int value, int colour, String icon, boolean relic, CustomProperties properties) {
    static final int USUAL_COLOUR = 0xC8C0B0;

    /** A worthless item, labelled after its name. It stands for one that no pack defines, or whose pack is not at hand. */
    static Item unknown(String name) {
        return new Item(name, labelOf(name), 0, USUAL_COLOUR, "", false, CustomProperties.EMPTY);
    }

    static String labelOf(String name) {
        String words = name.replace('-', ' ').replace('_', ' ');
        int first = words.isEmpty() ? 0 : words.offsetByCodePoints(0, 1);
        return words.substring(0, first).toUpperCase(Locale.ROOT) + words.substring(first);
    }
}
