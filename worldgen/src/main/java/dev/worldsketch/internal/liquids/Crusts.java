package dev.worldsketch.internal.liquids;

import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;

/** Chooses the block for a tile of crust from the liquids on either side of it. */
public final class Crusts {
    /** A crust is three tiles thick, and more at a corner. */
    private static final int REACH = 5;

    private final Legend legend;
    private final short[] liquids;
    private final int width;
    private final short fallback;

    /** @param fallback the pack's crust */
    public Crusts(Legend legend, short[] liquids, int width, short fallback) {
        this.legend = legend;
        this.liquids = liquids;
        this.width = width;
        this.fallback = fallback;
    }

    public short blockAt(int x, int y) {
        Tile nearest = nearestApartFrom(Tile.EMPTY, x, y);
        Tile other = nearestApartFrom(nearest, x, y);
        String block = precedes(nearest, other) ? between(nearest, other) : between(other, nearest);
        return block.isEmpty() ? fallback : (short) legend.tileId(block);
    }

    /** So that both faces of a crust agree when each liquid names a block. */
    private static boolean precedes(Tile one, Tile other) {
        int byHarm =
                Double.compare(one.liquidTraits().harm(), other.liquidTraits().harm());
        return byHarm != 0 ? byHarm > 0 : one.name().compareTo(other.name()) < 0;
    }

    private static String between(Tile first, Tile second) {
        String paired = first.liquidTraits().meets().get(second.name());
        if (paired == null) paired = second.liquidTraits().meets().get(first.name());
        if (paired != null) return paired;
        return (first.liquidTraits().crust().isEmpty() ? second : first)
                .liquidTraits()
                .crust();
    }

    private Tile nearestApartFrom(Tile known, int x, int y) {
        Tile nearest = Tile.EMPTY;
        int least = Integer.MAX_VALUE;
        for (int row = Math.max(0, y - REACH); row <= Math.min(liquids.length / width - 1, y + REACH); row++) {
            for (int column = Math.max(0, x - REACH); column <= Math.min(width - 1, x + REACH); column++) {
                int distance = (row - y) * (row - y) + (column - x) * (column - x);
                short id = liquids[row * width + column];
                if (id == 0 || distance >= least) continue;
                Tile tile = legend.tiles().get(id);
                if (!tile.liquid() || tile.mixesWith(known)) continue;
                least = distance;
                nearest = tile;
            }
        }
        return nearest;
    }
}
