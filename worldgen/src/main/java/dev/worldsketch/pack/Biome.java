package dev.worldsketch.pack;

/**
 * Something that a player can paint with.
 *
 * @param colour its colour in sketches, as 0xRRGGBB
 */
public record Biome(String name, Kind kind, int colour) {
    /** What a biome is made of. */
    public enum Kind {
        LAND,
        AIR,
        SEA
    }
}
