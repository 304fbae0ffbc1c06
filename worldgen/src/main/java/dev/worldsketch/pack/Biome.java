package dev.worldsketch.pack;

import dev.worldsketch.data.CustomProperties;

/**
 * Something that a player can paint with.
 *
 * @param colour its colour in sketches, as 0xRRGGBB
 * @param properties a game's own data, from the pack (since 0.2.0)
 * @param onlyIfDrawn whether it appears only where it is asked for: it is never the guess for an unknown colour, and
 *     never replaces a biome that a policy limits (since 0.2.0)
 */
public record Biome(String name, Kind kind, int colour, CustomProperties properties, boolean onlyIfDrawn) {
    /** What a biome is made of. */
    public enum Kind {
        LAND,
        AIR,
        SEA
    }

    /** A biome with no custom properties. */
    public Biome(String name, Kind kind, int colour) {
        this(name, kind, colour, CustomProperties.EMPTY);
    }

    /**
     * A biome that may be chosen for the player.
     *
     * @since 0.2.0
     */
    public Biome(String name, Kind kind, int colour, CustomProperties properties) {
        this(name, kind, colour, properties, false);
    }

    /** Leaves out what a version 1 pack cannot have, since packs' fingerprints are made of this text and must not change. */
    @Override
    public String toString() {
        return "Biome[name=" + name + ", kind=" + kind + ", colour=" + colour
                + (properties.isEmpty() ? "" : ", properties=" + properties) + (onlyIfDrawn ? ", onlyIfDrawn" : "")
                + "]";
    }
}
