package dev.worldsketch.internal.pack;

import dev.worldsketch.data.CustomProperties;
import java.util.List;

/** What a step does to the tiles of its shape. */
public sealed interface Action {
    /** Reshapes the terrain, and leaves the materials to the biome. */
    enum Fill implements Action {
        /** Digs, and keeps the back wall. */
        AIR,
        /** Takes the ground away, back wall and all. */
        SKY,
        /** Adds ground. */
        LAND
    }

    /** The layers of a world, whose own type cannot be named here without a cycle of packages. */
    enum Target {
        BLOCKS,
        WALLS,
        LIQUIDS,
        DECOR
    }

    record Lay(Target layer, Material material) implements Action {}

    /** Grows plants. There is a list for each of the landmark's palettes, or just one if it has none. */
    record Sow(List<List<Decor>> plants) implements Action {}

    /** Places objects. {@code needs} is "digging" or "flight" if no route need lead to them, or else empty. */
    record Put(String type, Quantity count, String needs, CustomProperties properties) implements Action {}

    /** Keeps passages out, until a later step digs or builds there. */
    record Seal() implements Action {}

    /** Asks for a passage from the caves. */
    record Entrance() implements Action {}
}
