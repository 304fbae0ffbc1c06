package dev.worldsketch.internal.grid;

import dev.worldsketch.world.BiomeMap;

/** Reads a field of one value per biome cell at the resolution of tiles, a row at a time, for one thread. */
public final class FieldRows {
    private final Field field;
    private final int x0;
    private final float[] row;
    private float[] low;
    private float[] high;
    private boolean lowIsZero;
    private boolean highIsZero;
    private int line = Integer.MIN_VALUE;

    public FieldRows(Field field, int x0, int x1) {
        this.field = field;
        this.x0 = x0;
        row = new float[x1 - x0];
        low = new float[row.length];
        high = new float[row.length];
    }

    /** The values of a row, in an array that the next call overwrites. */
    public float[] row(int y) {
        float up = moveTo(y);
        for (int x = 0; x < row.length; x++) row[x] = low[x] + (high[x] - low[x]) * up;
        return row;
    }

    /** Adds some values, each times the field, to a sum. */
    public void addProduct(float[] sum, float[] values, int y) {
        float up = moveTo(y);
        for (int x = 0; x < sum.length; x++) sum[x] += values[x] * (low[x] + (high[x] - low[x]) * up);
    }

    public boolean isZeroAt(int y) {
        moveTo(y);
        return lowIsZero && highIsZero;
    }

    /** Returns how far the row is from the lower line of cells to the higher. */
    private float moveTo(int y) {
        float position = toCells(y);
        int below = (int) Math.floor(position);
        if (below != line) {
            if (below != line + 1) highIsZero = load(below, high);
            float[] spare = low;
            low = high;
            high = spare;
            lowIsZero = highIsZero;
            highIsZero = load(below + 1, high);
            line = below;
        }
        return position - below;
    }

    /** True if all of it is 0. */
    private boolean load(int cellY, float[] into) {
        int first = Math.max(0, Math.min(field.height() - 1, cellY)) * field.width();
        int size = BiomeMap.CELL_SIZE;
        boolean zero = true;
        for (int x = 0, left = Math.floorDiv(x0 - size / 2, size); x < into.length; left++) {
            float from = field.values()[first + Math.max(0, left)];
            float step = (field.values()[first + Math.min(field.width() - 1, left + 1)] - from) / size;
            float value = from + step * size * (toCells(x0 + x) - left);
            zero &= from == 0 && step == 0;
            for (int end = Math.min(into.length, (left + 1) * size + size / 2 - x0); x != end; x++, value += step)
                into[x] = value;
        }
        return zero;
    }

    private static float toCells(int tile) {
        return (tile + 0.5f) * (1f / BiomeMap.CELL_SIZE) - 0.5f;
    }
}
