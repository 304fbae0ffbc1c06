package dev.worldsketch.world;

import dev.worldsketch.pack.Tile;
import java.util.Locale;

/** The four layers of tiles in a world. */
public enum TileLayer {
    /** The background of every place underground. */
    WALLS,
    /** Solid blocks and platforms. */
    BLOCKS,
    LIQUIDS,
    /** Plants, ropes and the like, which never stop a body. */
    DECOR;

    /** Its name in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether this is where tiles of a kind belong. Any layer may be empty. */
    public boolean holds(Tile.Kind kind) {
        return switch (kind) {
            case EMPTY -> true;
            case BLOCK, PLATFORM -> this == BLOCKS;
            case WALL -> this == WALLS;
            case WATER, LAVA -> this == LIQUIDS;
            case DECOR -> this == DECOR;
        };
    }
}
