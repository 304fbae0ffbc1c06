package dev.worldsketch.internal.grid;

import java.util.function.IntToDoubleFunction;

/** A number for each cell of a coarse grid, read smoothly between the cells' centres. */
public record Field(int width, int height, float[] values) {
    public static Field of(int width, int height, IntToDoubleFunction valueOfCell) {
        float[] values = new float[width * height];
        for (int cell = 0; cell < values.length; cell++) values[cell] = (float) valueOfCell.applyAsDouble(cell);
        return new Field(width, height, values);
    }

    /** The value at a position in cells, where whole numbers are centres. Past the edge the edge goes on. */
    public float at(float x, float y) {
        float withinX = x < 0 ? 0 : x > width - 1 ? width - 1 : x;
        float withinY = y < 0 ? 0 : y > height - 1 ? height - 1 : y;
        int left = (int) withinX;
        int low = (int) withinY;
        int right = Math.min(left + 1, width - 1);
        int lowRow = low * width;
        int highRow = Math.min(low + 1, height - 1) * width;
        float across = withinX - left;
        float below = values[lowRow + left] + (values[lowRow + right] - values[lowRow + left]) * across;
        float above = values[highRow + left] + (values[highRow + right] - values[highRow + left]) * across;
        return below + (above - below) * (withinY - low);
    }

    /** The cell whose centre is nearest to a position, along a side of so many cells. */
    public static int nearestCell(float position, int cells) {
        return Math.max(0, Math.min(cells - 1, (int) (position + 0.5f)));
    }

    /** The product with another field of the same size, cell by cell. */
    public Field times(Field other) {
        float[] product = values.clone();
        for (int cell = 0; cell < product.length; cell++) product[cell] *= other.values[cell];
        return new Field(width, height, product);
    }

    /** Each cell averaged 1 : 2 : 1 with its neighbours, across and then up. */
    public Field blurred() {
        float[] across = new float[values.length];
        float[] both = new float[values.length];
        for (int row = 0; row < values.length; row += width) {
            for (int x = 0; x < width; x++) {
                across[row + x] = (values[row + Math.max(0, x - 1)]
                                + 2 * values[row + x]
                                + values[row + Math.min(width - 1, x + 1)])
                        / 4;
            }
        }
        for (int y = 0; y < height; y++) {
            int below = Math.max(0, y - 1) * width;
            int above = Math.min(height - 1, y + 1) * width;
            for (int x = 0; x < width; x++)
                both[y * width + x] = (across[below + x] + 2 * across[y * width + x] + across[above + x]) / 4;
        }
        return new Field(width, height, both);
    }
}
