package dev.worldsketch.internal.wfc;

/** Cells in rows from the bottom left. A periodic grid wraps round at its edges. */
public record Grid(int width, int height, boolean periodic) {
    public static final int RIGHT = 0;
    public static final int UP = 1;
    public static final int LEFT = 2;
    public static final int DOWN = 3;
    public static final int DIRECTIONS = 4;

    public static int opposite(int direction) {
        return direction ^ 2;
    }

    public int cells() {
        return width * height;
    }

    /** The cell at a position, or -1 if that is off the grid. */
    public int cellAt(int x, int y) {
        if (periodic) return Math.floorMod(y, height) * width + Math.floorMod(x, width);
        return x < 0 || x >= width || y < 0 || y >= height ? -1 : y * width + x;
    }

    /** The neighbour of each cell in each direction, at {@code cell * DIRECTIONS + direction}; -1 where there is none. */
    public int[] neighbours() {
        int[] neighbours = new int[cells() * DIRECTIONS];
        for (int y = 0, at = 0; y < height; y++) {
            for (int x = 0; x < width; x++, at += DIRECTIONS) {
                neighbours[at + RIGHT] = cellAt(x + 1, y);
                neighbours[at + UP] = cellAt(x, y + 1);
                neighbours[at + LEFT] = cellAt(x - 1, y);
                neighbours[at + DOWN] = cellAt(x, y - 1);
            }
        }
        return neighbours;
    }
}
