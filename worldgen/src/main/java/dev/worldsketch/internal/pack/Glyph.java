package dev.worldsketch.internal.pack;

/**
 * What one character of a structure's picture stands for, in one biome. A tile of 0 leaves that layer alone,
 * except in a prefab, where it clears the layer.
 *
 * @param solid with no block, the terrain's own rock
 * @param object the type of an object that stands here, or empty
 * @param chance of the decor and the object
 */
public record Glyph(boolean solid, short block, short wall, short liquid, short decor, String object, double chance) {
    /** The number of a space, which is no part of the structure. */
    public static final int BLANK = 0;

    public static final Glyph NOTHING = new Glyph(false, (short) 0, (short) 0, (short) 0, (short) 0, "", 1);
}
