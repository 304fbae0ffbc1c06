package dev.worldsketch.world;

/** Something at one tile that is not a tile itself. A host's passes may add types of their own. */
public record WorldObject(String type, int x, int y) {
    /** The open tile under the left of the player's body, just above the floor. */
    public static final String SPAWN = "spawn";
    /** A buried block, straight below its marker. */
    public static final String TREASURE = "treasure";
}
