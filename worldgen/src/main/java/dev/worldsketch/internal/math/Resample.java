package dev.worldsketch.internal.math;

/** Nearest-neighbour resampling between two grids that cover the same area. */
public final class Resample {
    private Resample() {}

    /** The cell, of {@code others}, that lies under the middle of a cell of {@code cells}. A tie goes to the higher. */
    public static int nearest(int cell, int cells, int others) {
        return (2 * cell + 1) * others / (2 * cells);
    }

    /** The same for rows counted from the bottom, where a tie goes downward, as it does in a picture. */
    public static int nearestRow(int row, int rows, int others) {
        return others - 1 - nearest(rows - 1 - row, rows, others);
    }
}
