package dev.worldsketch.painter;

/** What the painter needs to know about one tile of the pack. */
record Tile(String name, String kind, int colour) {
    static final int SIZE = 16;

    Ramp ramp(double contrast) {
        return new Ramp(colour, contrast);
    }

    Grain grain(int variant) {
        return new Grain(name.hashCode(), variant);
    }
}
