package dev.worldsketch.painter;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.floorMod;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.round;

import java.util.Random;

/** Three bands of backdrop, each paler than the one before it. They wrap from right to left. */
final class Hills {
    private static final int WIDTH = 512;
    private static final int HEIGHT = 160;

    private Hills() {}

    static Picture far() {
        int mist = 0xFFA3C8EA;
        Picture picture = new Picture(WIDTH, HEIGHT);
        // Each peak's x and y, from the back to the front.
        int[][] peaks = {
            {150, 44}, {410, 40}, {262, 52}, {78, 12}, {330, 20}, {204, 34}, {474, 46}, {16, 62}, {282, 72}, {132, 76},
            {398, 74}
        };
        for (int[] peak : peaks) {
            Grain grain = new Grain(peak[0], 0);
            picture.paint((x, y) -> {
                int dx = floorMod(x - peak[0] + WIDTH / 2, WIDTH) - WIDTH / 2;
                double crags = (wander(grain, x, 16) * 10 + wander(grain, x, 4) * 2.5) * min(1, abs(dx) / 12.0);
                if (y < peak[1] + abs(dx) * 0.85 + crags) {
                    return Picture.CLEAR;
                }
                int drop = y - peak[1];
                boolean lit = dx < drop * 0.2 + wander(grain, y, 8) * min(14, drop);
                boolean snow = y < 48 + wander(grain, x + y / 2, 4) * 14 + wander(grain, x, 16) * 10;
                int colour = snow ? (lit ? 0xE9F2FC : 0xBBD0F0) : lit ? 0x9AB8E4 : 0x84A3D8;
                return Ramp.mix(colour, mist, fade(x, y, 72, 140));
            });
        }
        return picture;
    }

    static Picture mid() {
        Picture picture = new Picture(WIDTH, HEIGHT);
        ridge(picture, 1, 52, 0x88B7D2, 0x80B2C6, 9);
        ridge(picture, 2, 84, 0x72A8BC, 0x80B2C6, 13);
        return picture;
    }

    static Picture near() {
        Picture picture = new Picture(WIDTH, HEIGHT);
        woods(picture, 3, 62, 0x66A5A0, 0x588F8C);
        woods(picture, 4, 98, 0x54938A, 0x588F8C);
        return picture;
    }

    /** A hill with stands of firs along its crest. */
    private static void ridge(Picture picture, int seed, int level, int colour, int mist, int firHeight) {
        Grain grain = new Grain(seed, 0);
        Ramp ramp = new Ramp(colour, 0.3);
        Random random = grain.own();
        for (int x = 0; x < WIDTH; x += 3 + random.nextInt(4)) {
            if (wander(grain, x + 200, 32) > -0.15) {
                int height = firHeight + random.nextInt(firHeight / 2);
                Picture fir = new Picture(15, height + 4)
                        .paint((px, py) -> abs(px - 7) <= py * 0.28 + py % 3 * 0.4 - 0.2 || px == 7
                                ? ramp.tone(px < 7 ? 0 : -1)
                                : Picture.CLEAR);
                drawAround(picture, fir, x - 7, crest(grain, x, level) - height);
            }
        }
        ground(picture, grain, level, ramp, mist);
    }

    /** A hill with round trees along its crest. */
    private static void woods(Picture picture, int seed, int level, int colour, int mist) {
        Grain grain = new Grain(seed, 0);
        Ramp ramp = new Ramp(colour, 0.35);
        Random random = grain.own();
        for (int x = 0; x < WIDTH; x += 7 + random.nextInt(10)) {
            if (wander(grain, x + 200, 32) > -0.2) {
                Picture tree = new Picture(32, 40);
                int top = 8 + random.nextInt(12);
                tree.line(16, top + 6, 16, 39, 2, ramp.tone(-3));
                for (int[] puff : new int[][] {{16, 0}, {11, 5}, {21, 6}, {15, 9}}) {
                    double radius = 5 + random.nextDouble() * 2;
                    tree.paint((px, py) -> {
                        int dx = px - puff[0];
                        int dy = py - top - puff[1];
                        return hypot(dx, dy) > radius
                                ? Picture.CLEAR
                                : ramp.tone(hypot(dx + 2, dy + 3) < radius - 1 ? 0 : -2);
                    });
                }
                drawAround(picture, tree, x - 16, crest(grain, x, level) - 31);
            }
        }
        ground(picture, grain, level, ramp, mist);
    }

    private static void ground(Picture picture, Grain grain, int level, Ramp ramp, int mist) {
        picture.paint((x, y) -> {
            int depth = y - crest(grain, x, level);
            int tone = depth < 2 ? 2 : depth < 8 + wander(grain, x + 3 * y, 16) * 10 ? 1 : 0;
            return depth < 0 ? Picture.CLEAR : Ramp.mix(ramp.tone(tone), mist, fade(x, y, level + 14, 150));
        });
    }

    private static int crest(Grain grain, int x, int level) {
        return level + (int) round(wander(grain, x, 128) * 40 + wander(grain, x + 20, 64) * 22);
    }

    private static void drawAround(Picture picture, Picture sprite, int left, int top) {
        for (int lap = -WIDTH; lap <= WIDTH; lap += WIDTH) {
            picture.draw(sprite, left + lap, top);
        }
    }

    /** From 0 to 1 between two rows, in five bands with chequered borders. */
    private static double fade(int x, int y, int from, int to) {
        int band = (y + (x + y) % 2 * 2 - from) * 5 / (to - from);
        return max(0, min(5, band)) / 5.0;
    }

    /** Smooth noise from -0.5 to 0.5 that repeats with the picture's width. */
    private static double wander(Grain grain, int x, int wavelength) {
        int cell = floorMod(x, WIDTH) / wavelength;
        double share = (1 - cos(PI * floorMod(x, wavelength) / wavelength)) / 2;
        return grain.sharedAt(cell, wavelength) * (1 - share)
                + grain.sharedAt((cell + 1) % (WIDTH / wavelength), wavelength) * share
                - 0.5;
    }
}
