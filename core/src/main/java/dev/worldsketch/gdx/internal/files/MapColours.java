package dev.worldsketch.gdx.internal.files;

import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;

/** The colour of each tile on a map of the world, as 0xRRGGBBAA. */
public final class MapColours {
    public static final int HIGH_SKY = 0x4F8FE6;
    public static final int LOW_SKY = 0xC4E6FA;

    private final World world;
    private final TileColours colours;
    private final short[][] rows;

    public MapColours(World world) {
        this.world = world;
        colours = new TileColours(world.legend(), world.height(), seaLevel(world));
        rows = new short[TileLayer.values().length][world.width()];
    }

    /** The sky at a height, as 0xRRGGBB. */
    public static int sky(int y, int worldHeight) {
        return mix(HIGH_SKY, LOW_SKY, Math.min(256, 600 * (worldHeight - 1 - y) / worldHeight));
    }

    /** Thread-safe. */
    public int at(int x, int y) {
        int block = world.tileId(TileLayer.BLOCKS, x, y);
        if (block != 0) return colours.of(0, block, 0, 0, y);
        return colours.of(
                world.tileId(TileLayer.WALLS, x, y),
                0,
                world.tileId(TileLayer.LIQUIDS, x, y),
                world.tileId(TileLayer.DECOR, x, y),
                y);
    }

    /** Not thread-safe: it reuses its row buffers. */
    public void row(int y, int[] into) {
        for (TileLayer layer : TileLayer.values()) world.copyRow(layer, y, rows[layer.ordinal()]);
        for (int x = 0; x < world.width(); x++) into[x] = colours.of(rows[0][x], rows[1][x], rows[2][x], rows[3][x], y);
    }

    /** The top of the highest open water at the edges or the middle of the world, below which seas darken. */
    private static int seaLevel(World world) {
        for (int y = world.height() - 1; y > 0; y--) {
            for (int x : new int[] {0, world.width() / 2, world.width() - 1}) {
                if (world.tileId(TileLayer.LIQUIDS, x, y) != 0
                        && world.tileId(TileLayer.WALLS, x, y) == 0
                        && world.tileId(TileLayer.LIQUIDS, x, y - 16) != 0) return y;
            }
        }
        return 0;
    }

    /** Interpolates between two colours; {@code amount} runs from 0 to 256. */
    public static int mix(int from, int to, int amount) {
        int redBlue = ((from & 0xFF00FF) * (256 - amount) + (to & 0xFF00FF) * amount) >>> 8 & 0xFF00FF;
        return redBlue | (((from & 0xFF00) * (256 - amount) + (to & 0xFF00) * amount) >>> 8 & 0xFF00);
    }
}
