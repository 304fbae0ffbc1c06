package dev.worldsketch.gdx.internal.graphics;

import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.TiledArt;
import dev.worldsketch.internal.tiled.TerrainCases;
import dev.worldsketch.internal.tiled.Tilesets;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Autotiling: picks the frame for a place from the neighbours that its tile joins, and a variant from its position. The
 * renderer, the Tiled view and the export all ask here. It keeps nothing of a world, so digging needs no update.
 *
 * <p>A tile's own picture has a column for each sum of the four neighbours on the left. A terrain of a tile set looks
 * at all eight, on the right.
 *
 * <pre>
 *     1      128  1  2
 *   8 # 2     64  #  4
 *     4       32 16  8
 * </pre>
 */
public final class TileChooser {
    /** Equally likely variants repeat after this many tiles: too far apart to notice, and near enough to compress. */
    private static final int PERIOD = 32;

    private static final long VARIANT_SEED = 1;

    /** The eight neighbours, clockwise from the top. */
    private static final int[] STEP_X = {0, 1, 1, 1, 0, -1, -1, -1};

    private static final int[] STEP_Y = {1, 1, 0, -1, -1, -1, 0, 1};

    /** Art from a tile set, and for each tile id the group that decides whether this art joins it. */
    private static final class Tiled {
        final List<List<TerrainCases.Choice>> cases;
        final int[] groups;

        Tiled(TiledArt art, int[] groups) {
            cases = art.cases();
            this.groups = groups;
        }
    }

    private final int[] firstGid;
    private final int[] variants;
    private final boolean[] autotiled;
    private final @Nullable Tiled[] tiled;

    /** Decor joins the decor of its group, and any other tile those of its kind. */
    private final int[] usualGroups;

    private final byte[] variantRolls = new byte[PERIOD * PERIOD];

    public TileChooser(Frames frames) {
        List<Tile> tiles = frames.legend().tiles();
        firstGid = new int[tiles.size()];
        variants = new int[tiles.size()];
        autotiled = new boolean[tiles.size()];
        tiled = new Tiled[tiles.size()];
        usualGroups = groups(tiles, tile -> tile.kind() == Tile.Kind.DECOR ? tile.joins() : " " + tile.kind());
        int[] namedGroups = groups(tiles, Tile::joins);
        for (int id = 1; id < tiles.size(); id++) {
            firstGid[id] = frames.first(id) + 1;
            Optional<TiledArt> art = frames.tiledArt(id);
            if (art.isPresent()) {
                boolean grouped =
                        frames.entryOf(id).flatMap(entry -> entry.find("joins")).isPresent();
                tiled[id] = new Tiled(art.get(), grouped ? namedGroups : usualGroups);
            } else {
                variants[id] = frames.layoutOf(id).variants();
                autotiled[id] = frames.layoutOf(id).autotiled();
            }
        }
        for (int i = 0; i < variantRolls.length; i++) variantRolls[i] = (byte) (Hash.at(VARIANT_SEED, i, 0) >>> 57);
    }

    /** Numbers the groups from 1, since the empty tile joins nothing. */
    private static int[] groups(List<Tile> tiles, Function<Tile, String> nameOf) {
        Map<String, Integer> numbers = new HashMap<>();
        int[] groups = new int[tiles.size()];
        for (int id = 1; id < groups.length; id++)
            groups[id] = numbers.computeIfAbsent(nameOf.apply(tiles.get(id)), unseen -> numbers.size() + 1);
        return groups;
    }

    /** The frame that a global id shows. */
    public static int frameOf(int gid) {
        return (gid & Tilesets.ID_BITS) - 1;
    }

    /** What a place shows, as a global id of the TMX export with Tiled's flip flags, or 0 if it is empty. */
    public int gidAt(World world, TileLayer layer, int x, int y) {
        int id = world.tileId(layer, x, y);
        if (id == 0) return 0;
        Tiled art = tiled[id];
        if (art != null) {
            int neighbours = art.cases.size() == 1 ? 0 : eightNeighbours(world, layer, x, y, art.groups, id);
            TerrainCases.Choice choice = weighted(art.cases.get(neighbours), x, y);
            return (firstGid[id] + choice.tile()) | choice.flips();
        }
        int variant = variantRolls[y % PERIOD * PERIOD + x % PERIOD] % variants[id];
        if (!autotiled[id]) return firstGid[id] + variant;
        int own = usualGroups[id];
        boolean roofed = joins(world, layer, x, y + 1, usualGroups, own)
                || (layer == TileLayer.LIQUIDS && world.isSolid(x, y + 1));
        int neighbours = (roofed ? 1 : 0)
                | (joins(world, layer, x + 1, y, usualGroups, own) ? 2 : 0)
                | (joins(world, layer, x, y - 1, usualGroups, own) ? 4 : 0)
                | (joins(world, layer, x - 1, y, usualGroups, own) ? 8 : 0);
        return firstGid[id] + variant * TileArt.JOINS + neighbours;
    }

    /** A liquid joins the blocks that hold it, so that only its surface has an edge. */
    private static int eightNeighbours(World world, TileLayer layer, int x, int y, int[] groups, int id) {
        int mask = 0;
        for (int part = 0; part < STEP_X.length; part++) {
            int nearX = x + STEP_X[part];
            int nearY = y + STEP_Y[part];
            if (joins(world, layer, nearX, nearY, groups, groups[id])
                    || (layer == TileLayer.LIQUIDS && world.isSolid(nearX, nearY))) mask |= 1 << part;
        }
        return mask;
    }

    private static boolean joins(World world, TileLayer layer, int x, int y, int[] groups, int own) {
        return world.contains(x, y) ? groups[world.tileId(layer, x, y)] == own : layer != TileLayer.DECOR;
    }

    private static TerrainCases.Choice weighted(List<TerrainCases.Choice> variants, int x, int y) {
        int last = variants.size() - 1;
        if (last == 0) return variants.get(0);
        double total = 0;
        for (int index = 0; index <= last; index++) total += variants.get(index).weight();
        double roll = Hash.unit(VARIANT_SEED, x, y) * total;
        for (int index = 0; index < last; index++) {
            roll -= variants.get(index).weight();
            if (roll < 0) return variants.get(index);
        }
        return variants.get(last);
    }
}
