package dev.worldsketch.internal.grid;

import dev.worldsketch.world.BiomeMap;

/** Reads a field of one value per biome cell at the resolution of tiles, a row at a time, for one thread. */
public final class FieldRows {
    private final Field field;
    private final int x0;
    private final float[] row;
    private float[] low;
    private float[] high;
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
        float position = toCells(y);
        int below = (int) Math.floor(position);
        if (below != line) {
            if (below != line + 1) load(below, high);
            float[] spare = low;
            low = high;
            high = spare;
            load(below + 1, high);
            line = below;
        }
        blend(low, high, position - below);
        return row;
    }

    private void blend(float[] below, float[] above, float up) {
        for (int x = 0; x < row.length; x++) row[x] = below[x] + (above[x] - below[x]) * up;
    }

    private void load(int cellY, float[] into) {
        int first = Math.max(0, Math.min(field.height() - 1, cellY)) * field.width();
        int size = BiomeMap.CELL_SIZE;
        for (int x = 0; x < into.length; ) {
            int left = Math.floorDiv(x0 + x - size / 2, size);
            float from = field.values()[first + Math.max(0, left)];
            float to = field.values()[first + Math.min(field.width() - 1, left + 1)];
            for (int end = Math.min(into.length, (left + 1) * size + size / 2 - x0); x < end; x++) {
                into[x] = from + (to - from) * (toCells(x0 + x) - left);
            }
        }
    }

    private static float toCells(int tile) {
        return (tile + 0.5f) * (1f / BiomeMap.CELL_SIZE) - 0.5f;
    }
}
