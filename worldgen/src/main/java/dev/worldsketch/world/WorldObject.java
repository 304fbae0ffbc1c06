package dev.worldsketch.world;

/** Something at one tile that is not a tile itself. A host's passes may add types of their own. */
public record WorldObject(String type, int x, int y) {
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

    public static final int MAX_DOOR_HEIGHT = 8;
}
