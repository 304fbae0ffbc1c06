package dev.worldsketch.internal.pack;

/**
 * The open space that a land biome makes by its drawn shape.
 *
 * @param hollow whether all of it is one open cave
 * @param formations how many stalactites and stalagmites of rock that cave has
 * @param backColumns the wall of the distant columns behind that cave, or 0
 * @param conduits whether it fills with its liquid where it is drawn as the core of a mountain
 */
public record Openings(boolean hollow, double formations, short backColumns, boolean conduits) {
    public static final Openings NONE = new Openings(false, 1, (short) 0, false);
}
