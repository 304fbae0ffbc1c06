package dev.worldsketch.sketch;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Opaque colours (0xRRGGBB), row by row from the top left. A cell is known by its index in that order. */
record Raster(int width, int height, int[] colours) {
    static Raster of(int width, int height, IntUnaryOperator colourOfCell) {
        int[] colours = new int[width * height];
        Arrays.setAll(colours, colourOfCell);
        return new Raster(width, height, colours);
    }

    /** Another raster of this size. */
    Raster map(IntUnaryOperator colourOfCell) {
        return of(width, height, colourOfCell);
    }

    int at(int cell) {
        return colours[cell];
    }

    /** Beyond the edge, the edge goes on. */
    int at(int x, int y) {
        return colours[cellAt(x, y)];
    }

    /** The cell at a place, or the nearest one if that is beyond the edge. */
    int cellAt(int x, int y) {
        return Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x));
    }

    int x(int cell) {
        return cell % width;
    }

    int y(int cell) {
        return cell / width;
    }

    int size() {
        return colours.length;
    }

    int longSide() {
        return Math.max(width, height);
    }

    /** The cells to the left, to the right, above and below. The cell itself stands in for one beyond the edge. */
    int[] neighbours(int cell) {
        int x = x(cell);
        int y = y(cell);
        return new int[] {cellAt(x - 1, y), cellAt(x + 1, y), cellAt(x, y - 1), cellAt(x, y + 1)};
    }

    /** Whether the colours of a cell and of its eight neighbours all pass a test. */
    boolean allAround(int cell, IntPredicate test) {
        for (int i = 0; i < 9; i++) {
            if (!test.test(at(x(cell) + i % 3 - 1, y(cell) + i / 3 - 1))) return false;
        }
        return true;
    }
}
