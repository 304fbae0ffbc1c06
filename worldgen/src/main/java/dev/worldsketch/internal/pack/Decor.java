package dev.worldsketch.internal.pack;

/** A plant or rock formation, and where it grows. */
public record Decor(Place on, Shape shape, short tile, short crown, double chance, int minSize, int maxSize) {
    /** The kind of spot that it needs. */
    public enum Place {
        SURFACE,
        FLOOR,
        CEILING,
        SEABED
    }

    /** The form that it grows in. */
    public enum Shape {
        SINGLE,
        COLUMN,
        MOUND,
        CACTUS,
        BARE,
        ROUND,
        CONE,
        PALM,
        WEEPING,
        CANOPY,
        MUSHROOM
    }
}
