package dev.worldsketch.gdx.internal.graphics;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where a cave's back wall fades to show the backdrop. Only the walls of biomes fade, never those that were built, and they
 * fade with the chamfer distance from the nearest block, built wall or open sky.
 */
public final class WallFade {
    /** The distance across a tile's side, and across its diagonal. */
    private static final int SIDE = 5;

    private static final int DIAGONAL = 7;
    /** In tiles: how far from the rock a wall is gone. */
    private static final int REACH = 4;

    private static final int FAR = REACH * SIDE;

    private final boolean[] natural;
    /** For each corner of a tile. */
    private int[] distances = new int[0];

    private int left;
    private int bottom;
    private int columns;
    private int rows;

    /** For worlds with these tiles, which the pack's biomes may name. */
    public WallFade(List<Tile> tiles, Pack pack) {
        Set<String> walls = new HashSet<>();
        for (BiomeStyle style : pack.internals(PackData.class).content().styles()) {
            if (style.materials().wall() != 0)
                walls.add(pack.legend().tiles().get(style.materials().wall()).name());
        }
        natural = new boolean[tiles.size()];
        for (int id = 0; id < natural.length; id++)
            natural[id] = walls.contains(tiles.get(id).name());
    }

    /** Makes every wall opaque. */
    public void clear() {
        columns = 0;
    }

    /** Measures the tiles from (x0, y0) up to (x1, y1). */
    public void compute(World world, int x0, int y0, int x1, int y1) {
        left = x0 - REACH - 1;
        bottom = y0 - REACH - 1;
        columns = x1 - left + REACH + 2;
        rows = y1 - bottom + REACH + 2;
        if (distances.length < columns * rows) distances = new int[columns * rows];
        Arrays.fill(distances, 0, columns * rows, FAR);
        for (int row = 0; row < rows - 1; row++) {
            for (int column = 0; column < columns - 1; column++) {
                int wall = world.tileId(TileLayer.WALLS, left + column, bottom + row);
                if (natural[wall] && !world.isSolid(left + column, bottom + row)) continue;
                // A wall's art is ragged where it meets the sky, so there it stays whole for one tile more.
                int start = wall == 0 ? -DIAGONAL : 0;
                for (int corner = 0; corner < 4; corner++) {
                    int at = (row + corner / 2) * columns + column + corner % 2;
                    distances[at] = Math.min(distances[at], start);
                }
            }
        }
        for (int at = columns + 1; at < columns * rows; at++) relax(at, -1);
        for (int at = columns * (rows - 1) - 2; at >= 0; at--) relax(at, 1);
    }

    /** A row's ends count as neighbours, which is harmless as they are out of reach of what is drawn. */
    private void relax(int at, int way) {
        int beyond = at + way * columns;
        int bySide = Math.min(distances[at + way], distances[beyond]) + SIDE;
        int byCorner = Math.min(distances[beyond - 1], distances[beyond + 1]) + DIAGONAL;
        distances[at] = Math.min(distances[at], Math.min(bySide, byCorner));
    }

    /** From 0 to 1: how much of the backdrop shows at the bottom left corner of a tile. It is 0 where nothing was measured. */
    public float openness(int x, int y) {
        if (x <= left || x >= left + columns - 1 || y <= bottom || y >= bottom + rows - 1) return 0;
        float near = 1 - Math.max(0, distances[(y - bottom) * columns + x - left]) / (float) FAR;
        return 1 - near * near;
    }

    /** Whether any of the backdrop shows through a tile's wall. */
    public boolean fades(int x, int y) {
        return openness(x, y) + openness(x + 1, y) + openness(x, y + 1) + openness(x + 1, y + 1) > 0;
    }
}
