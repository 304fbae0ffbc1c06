package dev.worldsketch.internal.maths;

/** Lays one row of cells over another of the same length. */
public final class Stretch {
    private Stretch() {}

    /** The cell, of {@code others}, that lies under the middle of a cell of {@code cells}. A tie goes to the higher. */
    public static int under(int cell, int cells, int others) {
        return (2 * cell + 1) * others / (2 * cells);
    }

    /** The same for rows counted from the bottom, where a tie goes downward, as it does in a picture. */
    public static int underRow(int row, int rows, int others) {
        return others - 1 - under(rows - 1 - row, rows, others);
    }
}
