package dev.worldsketch.internal.math;

/** Where the cells of a grid meet. */
public final class Borders {
    /** Gets two cells that share a side. */
    public interface Visitor {
        void visit(int cell, int other);
    }

    private Borders() {}

    /** Visits each pair once, for cells that are numbered in rows. */
    public static void forEach(int cells, int width, Visitor visitor) {
        for (int cell = 0; cell < cells; cell++) {
            if (cell % width > 0) visitor.visit(cell, cell - 1);
            if (cell >= width) visitor.visit(cell, cell - width);
        }
    }
}
