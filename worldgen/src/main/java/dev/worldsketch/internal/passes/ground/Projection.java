package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.math.Resample;

/**
 * Lays the biome map over the world. Where no sky is drawn, room must be made for one, so the upper part of the map is
 * squeezed to end at the lowest surface: cutting it off would lose what was drawn there.
 *
 * @param top the height in tiles at which the map ends
 */
record Projection(int width, int height, int columns, int rows, double top) {
    /** A position in cells, where whole numbers are centres. */
    float cellX(int x) {
        return (x + 0.5f) * columns / width - 0.5f;
    }

    float cellY(int y) {
        double knee = knee();
        double stretched = y < knee ? y + 0.5 : knee + (y + 0.5 - knee) * (height - knee) / (top - knee);
        return (float) (stretched * rows / height - 0.5);
    }

    int column(int x) {
        return Resample.nearest(x, width, columns);
    }

    int row(int y) {
        return Math.min(rows - 1, (int) (cellY(y) + 0.5f));
    }

    /** The first tile of a column, or the width for the one past the last. */
    int firstX(int column) {
        return (2 * column * width + columns - 1) / (2 * columns);
    }

    /** The height in tiles of the bottom of a row of cells. */
    int firstY(double row) {
        double knee = knee();
        double y = row * height / rows;
        return (int) Math.round(y <= knee ? y : knee + (y - knee) * (top - knee) / (height - knee));
    }

    /** Below this the map lies as drawn. */
    private double knee() {
        return Math.max(0, height - 3 * (height - top));
    }
}
