package dev.worldsketch.internal.passes.ground;

/**
 * The biome at any place on a map. The four cells round it vote by their nearness, which rounds the cells' corners. The
 * outcome depends only on which of the four agree, so it is looked up in a table for each such pattern.
 *
 * <p>Positions are in fixed point, with {@link #CELL} to a cell and whole cells at their centres.
 */
final class Votes {
    private static final int CELL_BITS = 16;
    static final int CELL = 1 << CELL_BITS;

    /** How far past its centre a cell can win a vote. */
    private static final int REACH = (int) (0.7 * CELL);

    /** The tables have this many entries to a cell's side, which is two to a tile. */
    private static final int TABLE_BITS = 5;

    private static final int TABLE_SIDE = 1 << TABLE_BITS;

    private final int columns;
    private final int rows;
    private final byte[] cells;

    /** For each cell, the last cell to its right up to which its row has the same biome. */
    private final int[] sameUpTo;

    /** For each cell, the table for it and the three to its right and above: how far from it in {@link #cells} the winner lies. */
    private final short[][] winners;

    Votes(int columns, int rows, byte[] cells) {
        this.columns = columns;
        this.rows = rows;
        this.cells = cells;
        sameUpTo = new int[cells.length];
        winners = new short[cells.length][];
        short[][] byPattern = new short[1 << 6][];
        for (int row = 0; row < rows; row++) index(row, byPattern);
    }

    private void index(int row, short[][] byPattern) {
        int last = (row + 1) * columns - 1;
        sameUpTo[last] = last;
        for (int cell = last - 1; cell >= row * columns; cell--) {
            sameUpTo[cell] = cells[cell] == cells[cell + 1] ? sameUpTo[cell + 1] : cell;
            if (row == rows - 1) continue;
            int pattern = pattern(cells[cell], cells[cell + 1], cells[cell + columns], cells[cell + columns + 1]);
            if (byPattern[pattern] == null) byPattern[pattern] = table(cell);
            winners[cell] = byPattern[pattern];
        }
    }

    private static int pattern(byte a, byte b, byte c, byte d) {
        return (a == b ? 1 : 0)
                | (a == c ? 2 : 0)
                | (a == d ? 4 : 0)
                | (b == c ? 8 : 0)
                | (b == d ? 16 : 0)
                | (c == d ? 32 : 0);
    }

    private short[] table(int cell) {
        short[] table = new short[TABLE_SIDE * TABLE_SIDE];
        for (int entry = 0; entry < table.length; entry++) {
            int across = entry % TABLE_SIDE;
            int up = entry / TABLE_SIDE;
            table[entry] = (short) count(cell, (across + 0.5f) / TABLE_SIDE, (up + 0.5f) / TABLE_SIDE);
        }
        return table;
    }

    static int fixed(float cells) {
        return (int) (cells * CELL);
    }

    /** The biome that wins every vote in a box, or -1. */
    int unanimous(int minX, int minY, int maxX, int maxY) {
        int left = within((minX - REACH + CELL) >> CELL_BITS, columns - 1);
        int breadth = within((maxX + REACH) >> CELL_BITS, columns - 1) - left;
        int first = within((minY - REACH + CELL) >> CELL_BITS, rows - 1) * columns + left;
        int last = within((maxY + REACH) >> CELL_BITS, rows - 1) * columns + left;
        for (int cell = first; cell <= last; cell += columns) {
            if (cells[cell] != cells[first] || sameUpTo[cell] < cell + breadth) return -1;
        }
        return cells[first];
    }

    byte at(int x, int y) {
        int across = within(x >> (CELL_BITS - TABLE_BITS), ((columns - 1) << TABLE_BITS) - 1);
        int up = within(y >> (CELL_BITS - TABLE_BITS), ((rows - 1) << TABLE_BITS) - 1);
        int cell = (up >> TABLE_BITS) * columns + (across >> TABLE_BITS);
        return cells[cell + winners[cell][(up & (TABLE_SIDE - 1)) << TABLE_BITS | (across & (TABLE_SIDE - 1))]];
    }

    private static int within(int value, int max) {
        return value < 0 ? 0 : value > max ? max : value;
    }

    /** How far the winner lies from the lower left of the four. */
    private int count(int cell, float across, float up) {
        byte a = cells[cell];
        byte b = cells[cell + 1];
        byte c = cells[cell + columns];
        byte d = cells[cell + columns + 1];

        float forD = across * up;
        float forC = up - forD;
        float forB = across - forD;
        float forA = 1 - across - forC;
        // Each corner takes the votes of the later ones that agree with it.
        forA += (b == a ? forB : 0) + (c == a ? forC : 0) + (d == a ? forD : 0);
        forB += (c == b ? forC : 0) + (d == b ? forD : 0);
        forC += d == c ? forD : 0;
        if (forA >= forB && forA >= forC && forA >= forD) return 0;
        return forB >= forC && forB >= forD ? 1 : forC >= forD ? columns : columns + 1;
    }
}
