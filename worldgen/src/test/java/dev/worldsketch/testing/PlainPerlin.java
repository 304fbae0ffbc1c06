package dev.worldsketch.testing;

import dev.worldsketch.internal.noise.Noise;

/** Perlin noise as the textbooks have it, a sample at a time: the oracle for the row-wise form, and its rival. */
public final class PlainPerlin {
    private final Noise.Octave[] octaves;

    public PlainPerlin(Noise noise) {
        octaves = noise.layers().toArray(Noise.Octave[]::new);
    }

    public float at(int x, int y) {
        float sum = 0;
        for (Noise.Octave octave : octaves) {
            double atX = x * octave.frequencyX() + octave.shiftX();
            double atY = y * octave.frequencyY() + octave.shiftY();
            int left = (int) Math.floor(atX);
            int low = (int) Math.floor(atY);
            float dx = (float) (atX - left);
            float dy = (float) (atY - low);
            float below = lerp(dot(octave, left, low, dx, dy), dot(octave, left + 1, low, dx - 1, dy), fade(dx));
            float above = lerp(
                    dot(octave, left, low + 1, dx, dy - 1), dot(octave, left + 1, low + 1, dx - 1, dy - 1), fade(dx));
            sum += octave.amplitude() * lerp(below, above, fade(dy));
        }
        return sum;
    }

    private static float dot(Noise.Octave octave, int latticeX, int latticeY, float dx, float dy) {
        int direction = octave.directionAt(latticeX, latticeY);
        return octave.gradientX(direction) * dx + octave.gradientY(direction) * dy;
    }

    private static float fade(float t) {
        return t * t * t * (10 - 15 * t + 6 * t * t);
    }

    private static float lerp(float from, float to, float t) {
        return from + (to - from) * t;
    }
}
