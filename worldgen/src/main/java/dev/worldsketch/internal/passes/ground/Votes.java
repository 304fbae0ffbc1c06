package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Field;

/** The biome at any place on a map. The four cells round it vote by their nearness, which rounds the cells' corners. */
final class Votes {
    /** How far past its own half a cell can win a vote, in cells. */
    private static final float OVERREACH = 0.2f;

    private final int columns;
    private final int rows;
    private final byte[] cells;

    /** For each cell, its biome if the three to its right and above have it too, and else -1. */
    private final byte[] agreed;

    Votes(int columns, int rows, byte[] cells) {
        this.columns = columns;
        this.rows = rows;
        this.cells = cells;
        agreed = new byte[cells.length];
        for (int cell = 0; cell + columns + 1 < cells.length; cell++) {
            byte own = cells[cell];
            agreed[cell] = own == cells[cell + 1] && own == cells[cell + columns] && own == cells[cell + columns + 1]
                    ? own
                    : -1;
        }
    }

    /** The biome that wins every vote in a patch, or -1.  */
    int unanimous(Warp.Patch patch, float jitter) {
        int left = Field.nearestCell(patch.minX - jitter - OVERREACH, columns);
        int right = Field.nearestCell(patch.maxX + jitter + OVERREACH, columns);
        int top = Field.nearestCell(patch.maxY + jitter + OVERREACH, rows);
        byte biome = cells[top * columns + left];
        for (int y = Field.nearestCell(patch.minY - jitter - OVERREACH, rows); y <= top; y++) {
            for (int x = left; x <= right; x++) {
                if (cells[y * columns + x] != biome) return -1;
            }
        }
        return biome;
    }

    byte at(float x, float y) {
        int left = Math.max(0, Math.min(columns - 2, (int) x));
        int low = Math.max(0, Math.min(rows - 2, (int) y));
        int cell = low * columns + left;
        return agreed[cell] >= 0 ? agreed[cell] : count(cell, x - left, y - low);
    }

    private byte count(int cell, float right, float above) {
        byte a = cells[cell];
        byte b = cells[cell + 1];
        byte c = cells[cell + columns];
        byte d = cells[cell + columns + 1];
        if (a == b && c == d) return above < 0.5f ? a : c;
        if (a == c && b == d) return right < 0.5f ? a : b;
        float across = right < 0 ? 0 : right > 1 ? 1 : right;
        float up = above < 0 ? 0 : above > 1 ? 1 : above;
        float forD = across * up;
        float forC = up - forD;
        float forB = across - forD;
        float forA = 1 - across - forC;
        // Each corner takes the votes of the later ones that agree with it.
        forA += (b == a ? forB : 0) + (c == a ? forC : 0) + (d == a ? forD : 0);
        forB += (c == b ? forC : 0) + (d == b ? forD : 0);
        forC += d == c ? forD : 0;
        if (forA >= forB && forA >= forC && forA >= forD) return a;
        return forB >= forC && forB >= forD ? b : forC >= forD ? c : d;
    }
}
