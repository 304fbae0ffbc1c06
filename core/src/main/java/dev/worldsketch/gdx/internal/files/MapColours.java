package dev.worldsketch.gdx.internal.files;

import dev.worldsketch.pack.LiquidTraits;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.List;
import java.util.stream.IntStream;

/** The colour of each tile on a map of the world, as 0xRRGGBBAA. */
public final class MapColours {
    public static final int HIGH_SKY = 0x4F8FE6;
    public static final int LOW_SKY = 0xC4E6FA;
    private static final int DEEP_WATER = 0x0B2E78;

    private final World world;
    private final int[] colours;
    private final double[] opacity;
    /** Ropes and vines fill little of their tiles. */
    private final boolean[] thin;

    private final short[][] rows;
    private final int seaLevel;
    private final int[] skies;

    public MapColours(World world) {
        this.world = world;
        seaLevel = seaLevel(world);
        skies = IntStream.range(0, world.height())
                .map(y -> sky(y, world.height()))
                .toArray();
        List<Tile> tiles = world.legend().tiles();
        colours = tiles.stream().mapToInt(Tile::colour).toArray();
        opacity = tiles.stream()
                .mapToDouble(tile -> tile.liquidTraits().opacity())
                .toArray();
        thin = new boolean[colours.length];
        for (int id = 0; id < thin.length; id++) thin[id] = tiles.get(id).climbable();
        rows = new short[TileLayer.values().length][world.width()];
    }

    /** The sky at a height, as 0xRRGGBB. */
    public static int sky(int y, int worldHeight) {
        return mix(HIGH_SKY, LOW_SKY, Math.min(256, 600 * (worldHeight - 1 - y) / worldHeight));
    }

    /** Thread-safe. */
    public int at(int x, int y) {
        int block = world.tileId(TileLayer.BLOCKS, x, y);
        if (block != 0) return colours[block] << 8 | 0xFF;
        return colour(
                world.tileId(TileLayer.WALLS, x, y),
                0,
                world.tileId(TileLayer.LIQUIDS, x, y),
                world.tileId(TileLayer.DECOR, x, y),
                y);
    }

    /** Not thread-safe: it reuses its row buffers. */
    public void row(int y, int[] into) {
        for (TileLayer layer : TileLayer.values()) world.copyRow(layer, y, rows[layer.ordinal()]);
        for (int x = 0; x < world.width(); x++) into[x] = colour(rows[0][x], rows[1][x], rows[2][x], rows[3][x], y);
    }

    private int colour(int wall, int block, int liquid, int decor, int y) {
        int rgb;
        if (block != 0) rgb = colours[block];
        else if (liquid != 0 && opacity[liquid] == 1) rgb = colours[liquid];
        else if (liquid != 0)
            rgb = mix(
                    colours[liquid],
                    decor != 0 ? colours[decor] : wall != 0 ? colours[wall] : DEEP_WATER,
                    showing(liquid, decor != 0 ? 170 : wall != 0 ? 40 : Math.max(10, Math.min(140, seaLevel - y))));
        // Dimmed underground, or a fringe of stalactites would read as rock.
        else if (decor != 0)
            rgb = mix(colours[decor], wall == 0 ? skies[y] : colours[wall], thin[decor] ? 135 : wall == 0 ? 0 : 70);
        else rgb = wall != 0 ? colours[wall] : skies[y];
        return rgb << 8 | 0xFF;
    }

    /** How much of what is behind a liquid shows, out of 256, given how much would through water. */
    private int showing(int liquid, int throughWater) {
        return (int)
                Math.min(256, Math.round(throughWater * (1 - opacity[liquid]) / (1 - LiquidTraits.WATER.opacity())));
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
