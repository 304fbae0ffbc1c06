package dev.worldsketch.internal.grid;

import dev.worldsketch.internal.noise.Stride;
import dev.worldsketch.world.BiomeMap;

/** Reads a field of one value per biome cell at every tile or every few, a row at a time, for one thread. */
public final class FieldRows {
    private final Field field;
    private final Stride stride;
    private final int firstX;
    private final float[] row;
    private float[] low;
    private float[] high;
    private boolean lowIsZero;
    private boolean highIsZero;
    private int line = Integer.MIN_VALUE;

    /** Reads the samples from {@code first} up to {@code end}, which lie a stride apart, as do the rows. */
    public FieldRows(Field field, int first, int end, Stride stride) {
        this.field = field;
        this.stride = stride;
        firstX = first * stride.x();
        row = new float[end - first];
        low = new float[row.length];
        high = new float[row.length];
    }

    /** The values of a row, in an array that the next call overwrites. */
    public float[] row(int y) {
        float up = moveTo(y);
        float[] values = row;
        float[] below = low;
        float[] above = high;
        for (int x = 0; x < values.length; x++) values[x] = below[x] + (above[x] - below[x]) * up;
        return values;
    }

    /** Takes the field from some values, and returns them. */
    public float[] subtractFrom(float[] values, int y) {
        float up = moveTo(y);
        float[] below = low;
        float[] above = high;
        for (int x = 0; x < values.length; x++) values[x] -= below[x] + (above[x] - below[x]) * up;
        return values;
    }

    /** Adds some values, each times the field, to a sum. */
    public void addProduct(float[] sum, float[] values, int y) {
        float up = moveTo(y);
        float[] below = low;
        float[] above = high;
        for (int x = 0; x < sum.length; x++) sum[x] += values[x] * (below[x] + (above[x] - below[x]) * up);
    }

    public boolean isZeroAt(int y) {
        moveTo(y);
        return lowIsZero && highIsZero;
    }

    /** Returns how far the row is from the lower line of cells to the higher. */
    private float moveTo(int y) {
        float position = fromCornerCell(y * stride.y());
        int below = (int) position - 1;
        if (below != line) {
            if (below != line + 1) highIsZero = load(below, high);
            float[] spare = low;
            low = high;
            high = spare;
            lowIsZero = highIsZero;
            highIsZero = load(below + 1, high);
            line = below;
        }
        return position - 1 - below;
    }

    /** True if all of it is 0. */
    private boolean load(int cellY, float[] into) {
        float[] values = field.values();
        int first = Math.max(0, Math.min(field.height() - 1, cellY)) * field.width();
        int last = field.width() - 1;
        float advance = (float) stride.x() / BiomeMap.CELL_SIZE;

        boolean zero = true;
        for (int x = 0; x < into.length; ) {
            float position = fromCornerCell(firstX + x * stride.x());
            int right = (int) position;
            float from = values[first + Math.max(0, Math.min(last, right - 1))];
            float rise = values[first + Math.min(last, right)] - from;
            zero &= from == 0 && rise == 0;
            for (float across = position - right; across < 1 && x < into.length; across += advance)
                into[x++] = from + rise * across;
        }
        return zero;
    }

    /** A position in cells, from the centre of the cell before the first. So it is never negative, and a cast rounds it down. */
    private static float fromCornerCell(int tile) {
        return (tile + 0.5f) * (1f / BiomeMap.CELL_SIZE) + 0.5f;
    }
}
