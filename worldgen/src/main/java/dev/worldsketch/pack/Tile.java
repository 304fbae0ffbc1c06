package dev.worldsketch.pack;

/**
 * A kind of tile.
 *
 * @param colour its colour on maps, as 0xRRGGBB
 * @param light the colour that it glows with, or 0
 * @param prize what digging it up counts as, such as "crystal", or empty
 * @param joins the group of decor whose art it joins; its own name if it joins only its like
 */
public record Tile(String name, Kind kind, int colour, int light, boolean climbable, String prize, String joins) {
    /** What an empty place holds. Its id is 0 in every legend. */
    public static final Tile EMPTY = new Tile("empty", Kind.EMPTY, 0, 0, false, "", "empty");

    /** How a tile behaves. */
    public enum Kind {
        EMPTY,
        BLOCK,
        /** Holds up what lands on it, and lets everything else through. */
        PLATFORM,
        WALL,
        WATER,
        LAVA,
        DECOR
    }

    public boolean solid() {
        return kind == Kind.BLOCK;
    }

    public boolean liquid() {
        return kind == Kind.WATER || kind == Kind.LAVA;
    }
}
