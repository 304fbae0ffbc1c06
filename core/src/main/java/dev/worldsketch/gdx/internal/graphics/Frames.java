package dev.worldsketch.gdx.internal.graphics;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Numbers the frames of all tiles, and picks the one for a place: a variant by position, and an outline by which
 * neighbours it joins.
 *
 * <pre>
 *     1
 *   8 # 2
 *     4
 * </pre>
 */
public final class Frames {
    private static final int JOINS = 16;

    /** Variants repeat after this many tiles, too far apart to notice and near enough for a map to compress. */
    private static final int PERIOD = 32;

    private final int[] first;
    private final int[] variants;
    private final boolean[] outlined;
    /** Tiles of one group join each other. */
    private final int[] group;

    private final byte[] luck = new byte[PERIOD * PERIOD];

    Frames(Legend legend, IntPredicate hasOutlines, IntUnaryOperator variantsOf) {
        int tiles = legend.tiles().size();
        first = new int[tiles + 1];
        variants = new int[tiles];
        outlined = new boolean[tiles];
        group = new int[tiles];
        Map<String, Integer> groups = new HashMap<>();
        for (int id = 1; id < tiles; id++) {
            Tile tile = legend.tiles().get(id);
            variants[id] = variantsOf.applyAsInt(id);
            outlined[id] = hasOutlines.test(id);
            group[id] = groups.computeIfAbsent(
                    tile.kind() == Tile.Kind.DECOR ? tile.joins() : " " + tile.kind(), unseen -> groups.size() + 1);
            first[id + 1] = first[id] + variants[id] * (outlined[id] ? JOINS : 1);
        }
        for (int i = 0; i < luck.length; i++) luck[i] = (byte) (Hash.at(1, i, 0) >>> 57);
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
        int variant = luck[y % PERIOD * PERIOD + x % PERIOD] % variants[id];
        if (!outlined[id]) return first[id] + variant;
        int own = group[id];
        boolean roofed = joins(world, layer, x, y + 1, own) || (layer == TileLayer.LIQUIDS && world.isSolid(x, y + 1));
        int outline = (roofed ? 1 : 0)
                | (joins(world, layer, x + 1, y, own) ? 2 : 0)
                | (joins(world, layer, x, y - 1, own) ? 4 : 0)
                | (joins(world, layer, x - 1, y, own) ? 8 : 0);
        return first[id] + variant * JOINS + outline;
    }

    private boolean joins(World world, TileLayer layer, int x, int y, int own) {
        return world.contains(x, y) ? group[world.tileId(layer, x, y)] == own : layer != TileLayer.DECOR;
    }
}
