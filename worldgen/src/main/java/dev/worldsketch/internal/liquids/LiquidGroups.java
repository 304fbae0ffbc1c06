package dev.worldsketch.internal.liquids;

import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A legend's liquids in groups that mix, numbered from the least harmful. Where two meet, the lower gives way. */
public final class LiquidGroups {
    private final int[] groupOf;
    private final List<Tile> firsts = new ArrayList<>();

    public LiquidGroups(Legend legend) {
        List<Tile> tiles = legend.tiles();
        for (Tile tile : tiles) {
            if (tile.liquid() && firsts.stream().noneMatch(tile::mixesWith)) firsts.add(tile);
        }
        firsts.sort(Comparator.comparingDouble(tile -> tile.liquidTraits().harm()));
        groupOf = new int[tiles.size()];
        for (int id = 0; id < groupOf.length; id++) {
            for (int group = 0; group < firsts.size(); group++) {
                if (tiles.get(id).mixesWith(firsts.get(group))) groupOf[id] = group;
            }
        }
    }

    /** At least 1, even with no liquids. */
    public int count() {
        return Math.max(1, firsts.size());
    }

    /** The group of a tile id; 0 if it is no liquid. */
    public int of(int tile) {
        return groupOf[tile];
    }
}
