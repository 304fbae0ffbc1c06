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
        MUSHROOM;

        /** The least height at which a tree shows a stem at its foot, and its crown or an arm. */
        public int leastSize() {
            return switch (this) {
                case SINGLE, COLUMN, MOUND -> 1;
                case CONE, MUSHROOM -> 3;
                case CACTUS, BARE, PALM -> 4;
                case ROUND -> 5;
                case WEEPING -> 6;
                case CANOPY -> 7;
            };
        }
    }
}
