package dev.worldsketch.gdx.internal.graphics;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.HashMap;
import java.util.Map;

/**
 * Numbers the frames of all tiles, and picks the one for a place: a variant by position, and an outline by the 4-bit
 * autotiling mask of the neighbours that it joins.
 *
 * <pre>
 *     1
 *   8 # 2
 *     4
 * </pre>
 */
public final class Frames {
    /** Keeps a {@link TileSheet} of all frames under 2 GiB, the most that a pixmap can hold. */
    private static final int MAX_FRAMES = 1_650_000;

    private static final int JOINS = 16;

    /** Variants repeat after this many tiles, too far apart to notice and near enough for a map to compress. */
    private static final int PERIOD = 32;

    private final int[] first;
    private final int[] variants;
    private final boolean[] autotiled;
    /** Tiles of one group join each other. */
    private final int[] group;

    private final byte[] variantRolls = new byte[PERIOD * PERIOD];

    /** Refuses art that is past the limit, from the pictures' headers alone. */
    public Frames(Legend legend, Pack pack) {
        int tiles = legend.tiles().size();
        first = new int[tiles + 1];
        variants = new int[tiles];
        autotiled = new boolean[tiles];
        group = new int[tiles];
        Map<String, Integer> groups = new HashMap<>();
        for (int id = 1; id < tiles; id++) {
            Tile tile = legend.tiles().get(id);
            TileArt.Layout art = TileArt.layoutOf(pack, tile);
            variants[id] = art.variants();
            autotiled[id] = art.autotiled();
            group[id] = groups.computeIfAbsent(
                    tile.kind() == Tile.Kind.DECOR ? tile.joins() : " " + tile.kind(), unseen -> groups.size() + 1);
            first[id + 1] = first[id] + variants[id] * (autotiled[id] ? JOINS : 1);
        }
        if (count() > MAX_FRAMES) {
            throw new BadInputException("the art of the pack '" + pack.name() + "' has " + count()
                    + " frames of 16x16 pixels, and at most " + MAX_FRAMES
                    + " are allowed; use fewer tiles, or fewer variants (rows) in their pictures");
        }
        for (int i = 0; i < variantRolls.length; i++) variantRolls[i] = (byte) (Hash.at(1, i, 0) >>> 57);
    }

    public int count() {
        return first[first.length - 1];
    }

    /** A tile's frames run from this up to the next tile's first. */
    public int first(int tileId) {
        return first[tileId];
    }

    /** The frame that a place shows, or -1 if it is empty. */
    public int at(World world, TileLayer layer, int x, int y) {
        int id = world.tileId(layer, x, y);
        if (id == 0) return -1;
        int variant = variantRolls[y % PERIOD * PERIOD + x % PERIOD] % variants[id];
        if (!autotiled[id]) return first[id] + variant;
        int own = group[id];
        boolean roofed = joins(world, layer, x, y + 1, own) || (layer == TileLayer.LIQUIDS && world.isSolid(x, y + 1));
        int neighbours = (roofed ? 1 : 0)
                | (joins(world, layer, x + 1, y, own) ? 2 : 0)
                | (joins(world, layer, x, y - 1, own) ? 4 : 0)
                | (joins(world, layer, x - 1, y, own) ? 8 : 0);
        return first[id] + variant * JOINS + neighbours;
    }

    private boolean joins(World world, TileLayer layer, int x, int y, int own) {
        return world.contains(x, y) ? group[world.tileId(layer, x, y)] == own : layer != TileLayer.DECOR;
    }
}
