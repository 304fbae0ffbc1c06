package dev.worldsketch.pack;

import dev.worldsketch.data.CustomProperties;

/**
 * Something that a player can paint with.
 *
 * @param colour its colour in sketches, as 0xRRGGBB
 * @param properties a game's own data, from the pack (since 0.2.0)
 */
public record Biome(String name, Kind kind, int colour, CustomProperties properties) {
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

    /** Leaves out empty properties, since packs' fingerprints are made of this text and must not change. */
    @Override
    public String toString() {
        return "Biome[name=" + name + ", kind=" + kind + ", colour=" + colour
                + (properties.isEmpty() ? "" : ", properties=" + properties) + "]";
    }
}
