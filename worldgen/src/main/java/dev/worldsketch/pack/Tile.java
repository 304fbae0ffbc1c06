package dev.worldsketch.pack;

import dev.worldsketch.data.CustomProperties;

/**
 * A kind of tile.
 *
 * @param colour its colour on maps, as 0xRRGGBB
 * @param light the colour that it glows with, or 0
 * @param prize what digging it up counts as, such as "crystal", or empty
 * @param joins the group of decor whose art it joins; its own name if it joins only its like
 * @param properties a game's own data, from the pack or the tile's tile set (since 0.2.0)
 * @param liquidTraits how it behaves as a liquid; {@link LiquidTraits#NONE} if it is none (since 0.2.0)
 */
public record Tile(
        String name,
        Kind kind,
        int colour,
        int light,
        boolean climbable,
        String prize,
        String joins,
        CustomProperties properties,
        LiquidTraits liquidTraits) {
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

    /** A tile with no custom properties. */
    public Tile(String name, Kind kind, int colour, int light, boolean climbable, String prize, String joins) {
        this(name, kind, colour, light, climbable, prize, joins, CustomProperties.EMPTY);
    }

    /**
     * A tile with the liquid traits of its kind.
     *
     * @since 0.2.0
     */
    public Tile(
            String name,
            Kind kind,
            int colour,
            int light,
            boolean climbable,
            String prize,
            String joins,
            CustomProperties properties) {
        this(name, kind, colour, light, climbable, prize, joins, properties, LiquidTraits.of(kind));
    }

    /**
     * Whether both are liquids that share a pool, as those do that differ only in looks. A crust parts any others.
     *
     * @since 0.2.0
     */
    public boolean mixesWith(Tile other) {
        return liquid() && kind == other.kind && liquidTraits.behavesLike(other.liquidTraits);
    }

    /** Whether it stops a body from every side. A platform does not. */
    public boolean solid() {
        return kind == Kind.BLOCK;
    }

    /** Whether it is a liquid, whatever its traits. */
    public boolean liquid() {
        return kind == Kind.WATER || kind == Kind.LAVA;
    }

    /** Leaves out empty properties and default traits, since packs' fingerprints are made of this text and must not change. */
    @Override
    public String toString() {
        return "Tile[name=" + name + ", kind=" + kind + ", colour=" + colour + ", light=" + light + ", climbable="
                + climbable + ", prize=" + prize + ", joins=" + joins
                + (properties.isEmpty() ? "" : ", properties=" + properties)
                + (liquidTraits.equals(LiquidTraits.of(kind)) ? "" : ", liquid=" + liquidTraits) + "]";
    }
}
