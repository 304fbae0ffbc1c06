package dev.worldsketch.internal.noise;

import java.util.Arrays;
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
        Arrays.fill(row, 0);
        for (OctaveRows octave : octaves) octave.addTo(row, y);
        return row;
    }

    private static float fade(float t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }

    private static final class OctaveRows {
        private final Noise.Octave octave;
        private final int firstColumn;
        /** For each x: its lattice column, counted from the first; how far into it; and that, faded. */
        private final int[] column;

        private final float[] across;
        private final float[] blend;
        private final float[] gradientsX;
        private final float[] gradientsY;
        /** The lattice lines below and above, each as its value on the line and its slope off it. */
        private float[] lowValue;

        private float[] lowSlope;
        private float[] highValue;
        private float[] highSlope;
        private int line = Integer.MIN_VALUE;

        OctaveRows(Noise.Octave octave, int x0, int length) {
            this.octave = octave;
            firstColumn = (int) Math.floor(x0 * octave.frequencyX() + octave.shiftX());
            column = new int[length];
            across = new float[length];
            blend = new float[length];
            for (int x = 0; x < length; x++) {
                double position = (x0 + x) * octave.frequencyX() + octave.shiftX();
                double floor = Math.floor(position);
                column[x] = (int) floor - firstColumn;
                across[x] = (float) (position - floor);
            }
            for (int x = 0; x < length; x++) blend[x] = fade(across[x]);
            gradientsX = new float[column[length - 1] + 2];
            gradientsY = new float[gradientsX.length];
            lowValue = new float[length];
            lowSlope = new float[length];
            highValue = new float[length];
            highSlope = new float[length];
        }

        void addTo(float[] row, int y) {
            double position = y * octave.frequencyY() + octave.shiftY();
            int below = (int) Math.floor(position);
            if (below != line) moveTo(below);
            float up = (float) (position - below);
            float high = fade(up) * octave.amplitude();
            float low = octave.amplitude() - high;
            add(row, low, low * up, high, high * (up - 1));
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
            for (int i = 0; i < gradientsX.length; i++) {
                int direction = octave.directionAt(firstColumn + i, latticeY);
                gradientsX[i] = octave.gradientX(direction);
                gradientsY[i] = octave.gradientY(direction);
            }
            for (int x = 0; x < value.length; x++) {
                int i = column[x];
                float left = gradientsX[i] * across[x];
                value[x] = left + (gradientsX[i + 1] * (across[x] - 1) - left) * blend[x];
                slope[x] = gradientsY[i] + (gradientsY[i + 1] - gradientsY[i]) * blend[x];
            }
        }
    }
}
