package dev.worldsketch.world;

import dev.worldsketch.data.CustomProperties;

/**
 * A named rectangle of a world. Regions may overlap: a room lies inside its structure.
 *
 * @param type {@link #STRUCTURE}, {@link #ROOM}, {@link #LANDMARK}, or a type of the host's own
 * @param name the pack's name for it
 * @since 0.2.0
 */
public record Region(String type, String name, TileRect bounds, CustomProperties properties) {
    /** A whole structure. */
    public static final String STRUCTURE = "structure";
    /** One room of a structure. */
    public static final String ROOM = "room";
    /** A feature that is found, not built, such as a chasm. */
    public static final String LANDMARK = "landmark";
    /** The property of a region that holds its name for players, as maps show it. */
    public static final String LABEL = "label";

    /** Refuses bounds that hold no tile. */
    public Region {
        if (bounds.isEmpty()) throw new IllegalArgumentException("the region '" + name + "' has no tile");
    }

    /** A region with no properties. */
    public Region(String type, String name, TileRect bounds) {
        this(type, name, bounds, CustomProperties.EMPTY);
    }
}
