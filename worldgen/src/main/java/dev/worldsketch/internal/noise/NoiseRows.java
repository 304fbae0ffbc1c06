package dev.worldsketch.internal.noise;

import dev.worldsketch.internal.math.Rounding;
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
        /** For each x, its lattice column, counted from the first. */
        private final int[] columns;

        /** The gradients along one lattice line. */
        private final float[] gradientsX;

        private final float[] gradientsY;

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
            columns = new int[length];
            across = new float[length];
            blend = new float[length];
            for (int x = 0; x < length; x++) place(x, (x0 + x) * octave.frequencyX() + octave.shiftX());
            gradientsX = new float[length == 0 ? 0 : columns[length - 1] + 2];
            gradientsY = new float[gradientsX.length];

            lowValue = new float[length];
            lowSlope = new float[length];
            highValue = new float[length];
            highSlope = new float[length];
        }

        private void place(int x, double position) {
            int column = Rounding.floor(position);
            columns[x] = column - firstColumn;
            across[x] = (float) (position - column);
            blend[x] = fade(across[x]);
        }

        void evaluate(float[] row, int y, boolean adding) {
            double position = y * octave.frequencyY() + octave.shiftY();
            int below = Rounding.floor(position);
            if (below != line) moveTo(below);
            float up = (float) (position - below);
            float high = fade(up) * octave.amplitude();
            float low = octave.amplitude() - high;
            if (adding) add(row, low, low * up, high, high * (up - 1));
            else set(row, low, low * up, high, high * (up - 1));
        }

        // Here and below the arrays are read into locals, which the quick compiler would otherwise fetch at every step.
        private void set(float[] row, float ka, float kb, float kc, float kd) {
            float[] a = lowValue;
            float[] b = lowSlope;
            float[] c = highValue;
            float[] d = highSlope;
            for (int x = 0; x < row.length; x++) row[x] = a[x] * ka + b[x] * kb + c[x] * kc + d[x] * kd;
        }

        private void add(float[] row, float ka, float kb, float kc, float kd) {
            float[] a = lowValue;
            float[] b = lowSlope;
            float[] c = highValue;
            float[] d = highSlope;
            for (int x = 0; x < row.length; x++) row[x] += a[x] * ka + b[x] * kb + c[x] * kc + d[x] * kd;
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
            float[] alongX = gradientsX;
            float[] alongY = gradientsY;
            for (int i = 0; i < alongX.length; i++) {
                int direction = octave.directionAt(firstColumn + i, latticeY);
                alongX[i] = octave.gradientX(direction);
                alongY[i] = octave.gradientY(direction);
            }
            for (int x = 0; x < value.length; x++) {
                int left = columns[x];
                float leftX = alongX[left];
                float rightX = alongX[left + 1];
                float leftY = alongY[left];
                float into = across[x];
                float faded = blend[x];
                value[x] = leftX * into + ((rightX - leftX) * into - rightX) * faded;
                slope[x] = leftY + (alongY[left + 1] - leftY) * faded;
            }
        }
    }
}
