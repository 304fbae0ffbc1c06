package dev.worldsketch.painter;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.util.Random;

/** Heaps of round puffs on flat bases. None touches the picture's edge, so it repeats without a seam. */
final class Clouds {
    private static final int LIGHT = 0xFFFFFFFF;
    private static final int HALF_LIGHT = 0xFFEAF3FD;
    private static final int SHADE = 0xFFCFE1F7;

    private Clouds() {}

    static Picture paint() {
        Picture sky = new Picture(512, 128);
        // Each cloud's left end, base line, length and height.
        int[][] clouds = {
            {14, 62, 124, 40},
            {164, 108, 62, 17},
            {206, 36, 70, 21},
            {306, 92, 140, 46},
            {450, 30, 44, 12},
            {70, 114, 36, 9}
        };
        for (int[] cloud : clouds) {
            heap(sky, cloud[0], cloud[1], cloud[2], cloud[3]);
        }
        return sky;
    }

    private static void heap(Picture sky, int left, int base, int length, int height) {
        Random random = new Grain(left, 0).own();
        for (int row = 0; row < 2; row++) {
            for (double along = 4;
                    along < length - 3;
                    along += 3 + height * sin(PI * along / length) * (0.15 + random.nextDouble() * 0.25)) {
                double rise = height
                        * pow(sin(PI * along / length), 1.4)
                        * (row == 0 ? 0.7 + random.nextDouble() * 0.3 : 0.5);
                double radius = 3.5 + rise * (row == 0 ? 0.34 : 0.42);
                puff(sky, left + along, base - max(2, rise - radius), radius, base);
            }
        }
    }

    private static void puff(Picture sky, double middleX, double middleY, double radius, int base) {
        sky.paint((x, y) -> {
            double dx = x - middleX;
            double dy = y - middleY;
            if (y > base
                    || abs(dx) > radius
                    || (hypot(dx * 0.9, dy) > radius * 0.9 && (dy < 0 || abs(dx) > radius * 0.6))) {
                return Picture.CLEAR;
            }
            double fromSun = hypot(dx + radius * 0.25, dy + radius * 0.4) / radius;
            return y > base - 2 || fromSun > 1.15 ? SHADE : fromSun > 0.85 || y > base - 4 ? HALF_LIGHT : LIGHT;
        });
    }
}
