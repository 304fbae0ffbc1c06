package dev.worldsketch.internal.noise;

import java.util.List;

/**
 * Evaluates noise a row at a time, for one thread. Between two lattice lines Perlin noise is
 * {@code a[x]*ka + b[x]*kb + c[x]*kc + d[x]*kd}, where the arrays change only at a lattice line and the factors only
 * with y. The JIT turns that loop into vector instructions. Going up row by row is the cheapest order.
 */
public final class NoiseRows {
    private final OctaveRows[] octaves;
    private final float[] row;

    NoiseRows(List<Noise.Octave> layers, int x0, int length) {
        octaves = new OctaveRows[layers.size()];
        for (int i = 0; i < octaves.length; i++) octaves[i] = new OctaveRows(layers.get(i), x0, length);
        row = new float[length];
    }

    /** The values of a row, in an array that the next call overwrites. */
    public float[] row(int y) {
        for (int i = 0; i < octaves.length; i++) octaves[i].evaluate(row, y, i > 0);
        return row;
    }

    private static float fade(float t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }

    private static final class OctaveRows {
        private final Noise.Octave octave;
        private final int firstColumn;
        /** For each lattice column, the x at which it ends. */
        private final int[] ends;
        /** For each x: how far into its lattice column it is, and that, faded. */
        private final float[] across;

        private final float[] blend;
        /** The lattice lines below and above, each as its value on the line and its slope off it. */
        private float[] lowValue;

        private float[] lowSlope;
        private float[] highValue;
        private float[] highSlope;
        private int line = Integer.MIN_VALUE;

        OctaveRows(Noise.Octave octave, int x0, int length) {
            this.octave = octave;
            firstColumn = (int) Math.floor(x0 * octave.frequencyX() + octave.shiftX());
            ends = new int
                    [(int) Math.floor((x0 + length - 1) * octave.frequencyX() + octave.shiftX()) - firstColumn + 1];
            across = new float[length];
            blend = new float[length];
            for (int i = 0, x = 0; i < ends.length; i++) {
                for (double into;
                        x < length && (into = (x0 + x) * octave.frequencyX() + octave.shiftX() - (firstColumn + i)) < 1;
                        x++) across[x] = (float) into;
                ends[i] = x;
            }
            for (int x = 0; x < length; x++) blend[x] = fade(across[x]);
            lowValue = new float[length];
            lowSlope = new float[length];
            highValue = new float[length];
            highSlope = new float[length];
        }

        void evaluate(float[] row, int y, boolean adding) {
            double position = y * octave.frequencyY() + octave.shiftY();
            int below = (int) Math.floor(position);
            if (below != line) moveTo(below);
            float up = (float) (position - below);
            float high = fade(up) * octave.amplitude();
            float low = octave.amplitude() - high;
            if (adding) add(row, low, low * up, high, high * (up - 1));
            else set(row, low, low * up, high, high * (up - 1));
        }

        private void set(float[] row, float ka, float kb, float kc, float kd) {
            for (int x = 0; x < row.length; x++)
                row[x] = lowValue[x] * ka + lowSlope[x] * kb + highValue[x] * kc + highSlope[x] * kd;
        }

        private void add(float[] row, float ka, float kb, float kc, float kd) {
            for (int x = 0; x < row.length; x++)
                row[x] += lowValue[x] * ka + lowSlope[x] * kb + highValue[x] * kc + highSlope[x] * kd;
        }

        private void moveTo(int below) {
            if (below != line + 1) load(below, highValue, highSlope);
            float[] spareValue = lowValue;
            float[] spareSlope = lowSlope;
            lowValue = highValue;
            lowSlope = highSlope;
            highValue = spareValue;
            highSlope = spareSlope;
            load(below + 1, highValue, highSlope);
            line = below;
        }

        private void load(int latticeY, float[] value, float[] slope) {
            int direction = octave.directionAt(firstColumn, latticeY);
            float rightX = octave.gradientX(direction);
            float rightY = octave.gradientY(direction);
            for (int i = 0, x = 0; i < ends.length; i++) {
                float leftX = rightX;
                float leftY = rightY;
                direction = octave.directionAt(firstColumn + i + 1, latticeY);
                rightX = octave.gradientX(direction);
                rightY = octave.gradientY(direction);
                float turnX = rightX - leftX;
                float turnY = rightY - leftY;
                for (int end = ends[i]; x != end; x++) {
                    value[x] = leftX * across[x] + (turnX * across[x] - rightX) * blend[x];
                    slope[x] = leftY + turnY * blend[x];
                }
            }
        }
    }
}
