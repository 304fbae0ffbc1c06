package dev.worldsketch.world;

import dev.worldsketch.data.CustomProperties;
import java.util.List;

/**
 * Something at one tile that is not a tile itself. A host's passes may add types of their own.
 *
 * @param name tells it from others of its type, or is empty (since 0.2.0)
 * @param properties a game's own data (since 0.2.0)
 * @param id what properties of type {@code object} refer to it by, or 0 if nothing does (since 0.2.0)
 */
public record WorldObject(String type, int x, int y, String name, CustomProperties properties, int id) {
    /** The open tile under the left of the player's body, just above the floor. */
    public static final String SPAWN = "spawn";
    /** A buried block, straight below its marker. */
    public static final String TREASURE = "treasure";
    /** Stands in the open tile just above its floor, as a key and a door do. */
    public static final String CHEST = "chest";
    /** Opens any one door. */
    public static final String KEY = "key";
    /** Bars its own tile and the open ones above it, at most {@link #MAX_DOOR_HEIGHT}. Those tiles are not solid. */
    public static final String DOOR = "door";
    /** The most tiles that a door bars. */
    public static final int MAX_DOOR_HEIGHT = 8;

    /** Refuses a negative id. */
    public WorldObject {
        if (id < 0) throw new IllegalArgumentException("an object's id cannot be " + id);
    }

    /** An object with no name, properties or id. */
    public WorldObject(String type, int x, int y) {
        this(type, x, y, "", CustomProperties.EMPTY);
    }

    /**
     * An object with no id.
     *
     * @since 0.2.0
     */
    public WorldObject(String type, int x, int y, String name, CustomProperties properties) {
        this(type, x, y, name, properties, 0);
    }

    /**
     * The same object at another tile.
     *
     * @since 0.2.0
     */
    public WorldObject at(int otherX, int otherY) {
        return new WorldObject(type, otherX, otherY, name, properties, id);
    }

    /**
     * The same object with other properties.
     *
     * @since 0.2.0
     */
    public WorldObject withProperties(CustomProperties others) {
        return new WorldObject(type, x, y, name, others, id);
    }

    /** Itself; or, if it has only a type and a place and is not among the others, the first of them with its type. */
    WorldObject closestAmong(List<WorldObject> atItsTile) {
        if (atItsTile.contains(this) || !details().isEmpty()) return this;
        return atItsTile.stream()
                .filter(other -> other.type.equals(type))
                .findFirst()
                .orElse(this);
    }

    /** The name, properties and id as text, which is empty if it has none of them. */
    String details() {
        return (name.isEmpty() ? "" : ", name=" + name)
                + (properties.isEmpty() ? "" : ", properties=" + properties)
                + (id == 0 ? "" : ", id=" + id);
    }

    @Override
    public String toString() {
        return "WorldObject[type=" + type + ", x=" + x + ", y=" + y + details() + "]";
    }
}
