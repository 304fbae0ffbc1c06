package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.internal.math.Rgb;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Opaque colours (0xRRGGBB), row by row from the top left. A cell is known by its index in that order. */
record Raster(int width, int height, int[] colours) {
    /** With fewer cells than this along a side, a picture is a swatch, in which position means nothing. */
    private static final int MIN_SCENE_SIDE = 8;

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

    /** The colour at an offset from a cell. */
    int beside(int cell, int dx, int dy) {
        return at(x(cell) + dx, y(cell) + dy);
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

    /** The colour under a cell of another raster, when both are stretched over one picture. */
    int under(Raster other, int cell) {
        return colours[cellUnder(other, cell)];
    }

    int cellUnder(Raster other, int cell) {
        return cellAt(
                Resample.nearest(other.x(cell), other.width, width),
                Resample.nearest(other.y(cell), other.height, height));
    }

    boolean isScene() {
        return Math.min(width, height) >= MIN_SCENE_SIDE;
    }

    int[] row(int y) {
        return IntStream.range(y * width, (y + 1) * width).toArray();
    }

    boolean isOnEdge(int cell) {
        return x(cell) == 0 || y(cell) == 0 || x(cell) == width - 1 || y(cell) == height - 1;
    }

    /** Whether a cell's eight neighbours are all within a distance of it, in RGB. */
    boolean isEven(int cell, double distance) {
        return allAround(cell, other -> Rgb.distance(colours[cell], other) <= distance);
    }

    /** The values in the square round a cell, in reading order and without one that is to be ignored. */
    int[] distinctNear(int cell, int reach, int ignored) {
        IntStream.Builder near = IntStream.builder();
        int last = ignored;
        for (int row = Math.max(0, y(cell) - reach); row <= Math.min(height - 1, y(cell) + reach); row++) {
            for (int column = Math.max(0, x(cell) - reach); column <= Math.min(width - 1, x(cell) + reach); column++) {
                int value = colours[row * width + column];
                if (value != ignored && value != last) near.add(value);
                last = value;
            }
        }
        return near.build().distinct().toArray();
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
            if (!test.test(beside(cell, i % 3 - 1, i / 3 - 1))) return false;
        }
        return true;
    }
}
