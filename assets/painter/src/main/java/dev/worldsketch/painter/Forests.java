package dev.worldsketch.painter;

import static dev.worldsketch.painter.Scenery.HEIGHT;
import static dev.worldsketch.painter.Scenery.chance;
import static dev.worldsketch.painter.Scenery.noise;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;

/** Distant trees on a low bank. Heights count up from the picture's last row. */
final class Forests {
    /** Columns this far apart, taken round the picture, spread evenly in any number. */
    private static final double STRIDE = 195.6;

    private final Picture picture = Scenery.blank();

    private Forests() {}

    private static double bank(double x) {
        return 56 + 22 * noise(70, x, 5);
    }

    static Picture woods() {
        Forests forest = new Forests();
        for (int tree = 0; tree < 30; tree++) {
            double x = tree * STRIDE + 24 * chance(71, tree);
            double top = bank(x) + 30 - tree * 0.7 + 12 * chance(72, tree);
            forest.trunk(x, top, 1.5, 0.6);
            forest.crown(x, top, 9 + 6 * chance(73, tree), 1, tree);
        }
        return forest.onBank();
    }

    static Picture pines() {
        Forests forest = new Forests();
        for (int tree = 0; tree < 60; tree++) {
            double x = tree * STRIDE + 20 * chance(74, tree);
            double height = 58 - tree * 0.45 - 18 * chance(75, tree);
            for (int down = 0; down < height + 8; down++) {
                double half = down * 0.17 + down % 7 * 0.55;
                for (double off = -half; off <= half; off++) {
                    double shade = off < 0 && down % 7 < 3 ? 0.98 : off < 1 ? 0.72 : 0.62;
                    forest.plot(x + off, bank(x) + height - down, shade);
                }
            }
        }
        return forest.onBank();
    }

    static Picture canopy() {
        Forests forest = new Forests();
        for (int tree = 0; tree < 8; tree++) {
            double x = tree * STRIDE + 30 * chance(76, tree);
            double top = 186 - tree * 9 - 12 * chance(77, tree);
            forest.trunk(x, top, 3.5, 0.62);
            for (int side = -1; side <= 1; side += 2) forest.bough(x, top - 26, side * 0.8, 34, 2, 0);
            for (int vine = 0; vine < 7; vine++) {
                double from = x + 76 * (chance(78 + tree, vine) - 0.5);
                for (int down = 0; down < 70 * chance(90 + tree, vine); down++)
                    forest.plot(from + sin(down / 7.0), top - down, 0.64);
            }
            forest.crown(x, top, 17, 2.4, tree);
        }
        for (int bush = 0; bush < 34; bush++) {
            double x = bush * STRIDE;
            forest.crown(x, bank(x) + 20 - bush * 0.6, 13, 1.3, bush);
        }
        return forest.onBank();
    }

    static Picture snags() {
        Forests forest = new Forests();
        for (int tree = 0; tree < 11; tree++) {
            double x = tree * STRIDE + 30 * chance(101, tree);
            forest.bough(x, bank(x) - 6, 0.3 * (chance(102, tree) - 0.5), 42 - tree * 2, 3, 4);
        }
        for (int reed = 0; reed < 230; reed++) {
            double x = reed * STRIDE;
            double height = 26 * noise(103, x, 14) * (0.5 + chance(104, reed) / 2);
            for (int up = 0; up < height; up++)
                forest.plot(x + up * up * (chance(105, reed) - 0.5) / 50, bank(x) + up - 2, 0.7);
        }
        return forest.onBank();
    }

    static Picture mushrooms() {
        Forests forest = new Forests();
        for (int cap = 0; cap < 15; cap++) {
            double x = cap * STRIDE + 30 * chance(106, cap);
            double radius = 38 - cap * 2;
            double top = bank(x) + radius * (1.4 + 1.2 * chance(107, cap));
            forest.trunk(x, top, radius / 8, 0.74);
            for (double up = -radius / 8; up < radius; up++) {
                for (double off = -radius; off <= radius; off++) {
                    if (hypot(off, up * (up < 0 ? 8 : 1.7)) > radius) continue;
                    boolean spot = noise(108, x + off, top + up, 80, 56) > 0.74;
                    forest.plot(x + off, top + up, up < 0 ? 0.58 : spot ? 1 : off < up ? 0.86 : 0.74);
                }
            }
        }
        return forest.onBank();
    }

    private void trunk(double x, double top, double half, double shade) {
        for (int up = 40; up < top; up++) {
            double sway = half * sin((top - up) / 24);
            for (double off = -half; off <= half; off += 0.5)
                plot(x + off + sway, up, off < -half / 3 ? shade + 0.08 : shade);
        }
    }

    /** A limb that forks so many times. */
    private void bough(double x, double up, double angle, double length, double half, int forks) {
        for (double along = 0; along < length; along += 0.5) {
            for (double off = -half; off <= half; off += 0.5)
                plot(x + along * sin(angle) + off, up + along * cos(angle), 0.62);
        }
        for (int side = -1; side <= 1 && forks > 0; side += 2) {
            double luck = chance((int) x + side, forks);
            bough(
                    x + length * sin(angle),
                    up + length * cos(angle),
                    angle + side * (0.25 + 0.55 * luck),
                    length * (0.75 - 0.3 * luck),
                    half * 0.52,
                    forks - 1);
        }
    }

    /** A heap of leafy balls, {@code spread} times as wide as it is high. */
    private void crown(double x, double up, double radius, double spread, int seed) {
        for (int ball = 0; ball < 9 * spread; ball++) {
            double across = 2 * chance(120 + seed, ball) - 1;
            double rise = radius * (0.8 - ball / (9 * spread)) * (1 - abs(across) * 0.7);
            double size = radius * 0.55;
            for (double dy = -size; dy <= size; dy++) {
                for (double dx = -size; dx <= size; dx++) {
                    double column = x + across * radius * spread * 0.85 + dx;
                    double leaves = 3 * noise(119, column, up + rise + dy, 200, 100);
                    if (hypot(dx, dy) + leaves > size + 1) continue;
                    double sun = dy - dx / 2 + leaves * 1.5;
                    plot(column, up + rise + dy, sun > size * 0.8 ? 0.92 : sun > 0 ? 0.78 : 0.68);
                }
            }
        }
    }

    private void plot(double x, double up, double shade) {
        Scenery.plot(picture, x, HEIGHT - 1 - up, Ridges.hazy(shade, up));
    }

    private Picture onBank() {
        return Ridges.ridge(picture, Forests::bank, (x, up) -> bank(x) - up < 2 ? 0.86 : 0.74);
    }
}
