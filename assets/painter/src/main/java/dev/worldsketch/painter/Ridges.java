package dev.worldsketch.painter;

import static dev.worldsketch.painter.Scenery.FOOT;
import static dev.worldsketch.painter.Scenery.HEIGHT;
import static dev.worldsketch.painter.Scenery.WIDTH;
import static dev.worldsketch.painter.Scenery.chance;
import static dev.worldsketch.painter.Scenery.ease;
import static dev.worldsketch.painter.Scenery.grey;
import static dev.worldsketch.painter.Scenery.noise;
import static dev.worldsketch.painter.Scenery.offset;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Distant land and sea, lit from the left. Heights count up from the picture's last row. */
final class Ridges {
    /** Up to this height, shading fades into the haze at a ridge's foot. */
    private static final double HAZE = 70;

    private Ridges() {}

    /** Paints below a skyline, with the grey that {@code shade} gives for a column and a height. */
    static Picture ridge(Picture picture, DoubleUnaryOperator skyline, DoubleBinaryOperator shade) {
        for (int x = 0; x < WIDTH; x++) {
            double top = skyline.applyAsDouble(x);
            for (int up = 0; up < top; up++) picture.set(x, HEIGHT - 1 - up, hazy(shade.applyAsDouble(x, up), up));
        }
        return picture;
    }

    static int hazy(double shade, double up) {
        return grey(FOOT + (shade - FOOT) * ease(up / HAZE));
    }

    static Picture hills() {
        Picture picture = Scenery.blank();
        for (int row = 0; row < 2; row++) {
            int seed = 3 + row;
            double base = 76 - 26 * row;
            DoubleUnaryOperator top = x -> base + 50 * noise(seed, x, 5) + 8 * noise(seed + 9, x, 16);
            ridge(picture, top, (x, up) -> 0.74 + 0.17 * exp((up - top.applyAsDouble(x)) / 12));
        }
        return picture;
    }

    static Picture dunes() {
        Picture picture = Scenery.blank();
        for (int dune = 0; dune < 9; dune++) {
            double crest = dune * 199 + 40 * chance(5, dune);
            double height = 122 - dune * 5 - 14 * chance(6, dune);
            ridge(
                    picture,
                    x -> {
                        double off = offset(x, crest);
                        return height * (off < 0 ? 1 - 0.6 * ease(0.12 - off / 190) : 0.37 + 0.606 * exp(-off / 62))
                                - 200 * ease((abs(off) - 120) / 130);
                    },
                    (x, up) -> offset(x, crest) > 15 * sin((up - height) / 11) + (height - up) * 0.25 ? 0.72 : 0.95);
        }
        return picture;
    }

    static Picture peaks() {
        Picture picture = Scenery.blank();
        for (int peak = 0; peak < 9; peak++) {
            double summit = peak * 197 + 50 * chance(11, peak);
            double height = 205 - peak * 12 - 18 * chance(12, peak);
            double steepness = 1 + 0.4 * chance(13, peak);
            ridge(
                    picture,
                    x -> height - steepness * abs(offset(x, summit)) + 12 * noise(14, x, 40) + 4 * noise(15, x, 128),
                    (x, up) -> {
                        double spur = (noise(16, x, up, 24, 20) - 0.5) * min(44, height + 10 - up);
                        boolean lit = offset(x, summit) < spur + (height - up) * 0.15;
                        boolean snowy = up > 112 + 50 * noise(17, x, up, 56, 9);
                        return snowy ? (lit ? 1 : 0.86) : lit ? 0.74 : 0.64;
                    });
        }
        return ridge(picture, x -> 30, (x, up) -> FOOT);
    }

    static Picture mesas() {
        Picture picture = Scenery.blank();
        double[] halfWidths = {52, 9, 34, 16, 44, 6};
        for (int mesa = 0; mesa < halfWidths.length; mesa++) {
            double middle = mesa * 201 + 30 * chance(21, mesa);
            double half = halfWidths[mesa];
            double height = 158 - mesa * 9;
            ridge(
                    picture,
                    x -> {
                        double beyond = abs(offset(x, middle)) - half;
                        double cliff = height - 16 * ease(beyond / 3) - 80 * ease((beyond - 6) / 7);
                        return max(beyond < 14 ? cliff + 3 * noise(22, x, 64) : 0, height - 44 - max(0, beyond) * 0.62);
                    },
                    (x, up) -> (offset(x, middle) < half * 0.4 + 22 * (noise(23, x, up, 64, 5) - 0.5) ? 0.9 : 0.72)
                            - (noise(24, x, up, 4, 64) > 0.62 ? 0.06 : 0));
        }
        return ridge(picture, x -> 40 + 8 * noise(25, x, 12), (x, up) -> FOOT);
    }

    static Picture spires() {
        Picture picture = Scenery.blank();
        for (int spire = 0; spire < 26; spire++) {
            double tip = spire * 197 + 40 * chance(31, spire);
            double height = 200 - spire * 4.5 - 30 * chance(32, spire);
            double lean = 0.3 * (chance(33, spire) - 0.5);
            ridge(
                    picture,
                    x -> height - 13 * pow(abs(offset(x, tip)), 0.68) * (offset(x, tip) < 0 ? 1 + lean : 1 - lean),
                    (x, up) -> offset(x, tip) < (height - up) * lean + 4 * noise(34, x, up, 32, 24) - 2 ? 0.92 : 0.68);
        }
        return ridge(picture, x -> 44 + 14 * noise(35, x, 40), (x, up) -> FOOT);
    }

    static Picture volcanoes() {
        Picture picture = Scenery.blank();
        double[][] cones = {{130, 165}, {390, 128}, {270, 92}};
        for (double[] cone : cones) {
            picture.paint((x, y) -> {
                double above = HEIGHT - y - cone[1] + 8;
                double off = abs(offset(x, cone[0] + above * above / 170));
                double puff = (7 + above * 0.3) * (0.5 + noise(43, x, y, 40, 24)) - off;
                return above > 0 && puff > 0 && y > 4 ? grey(0.5, 0.6 * (1 - above / 90)) : Picture.CLEAR;
            });
            ridge(
                    picture,
                    x -> {
                        double off = abs(offset(x, cone[0]));
                        return 3 * noise(41, x, 80)
                                + (off < 11 ? cone[1] - 4 + off / 3 : cone[1] * exp((11 - off) / 92));
                    },
                    (x, up) -> {
                        double down = cone[1] - up;
                        double bearing = offset(x, cone[0]) / (11 + down * 0.9) + 0.3 * noise(42, x, up, 30, 22);
                        boolean stream = abs(sin(bearing * 5)) < 8 / (20 + down) && down < 75 * noise(44, x, 30);
                        return stream || down < 6 ? 1 : bearing < 0.2 ? 0.58 : 0.48;
                    });
        }
        return ridge(picture, x -> 20, (x, up) -> FOOT);
    }

    static Picture islands() {
        DoubleUnaryOperator top = x -> 70
                + (0.7 + 0.4 * noise(51, x, 36))
                        * (46 * exp(-pow(offset(x, 120) / 36, 2))
                                + 22 * exp(-pow(offset(x, 178) / 20, 2))
                                + 19 * exp(-pow(offset(x, 390) / 27, 2)));
        return ridge(
                Scenery.blank(),
                top,
                (x, up) -> up < 70
                        ? glitter(x, up, 52)
                        : top.applyAsDouble(x + 4 + (top.applyAsDouble(x) - up) / 3) > top.applyAsDouble(x)
                                ? 0.76
                                : 0.68);
    }

    static Picture waves() {
        Picture picture = Scenery.blank();
        for (int row = 0; row < 4; row++) {
            int seed = 60 + row;
            double base = 92 - 13 * row;
            double crests = 16 - 2 * row;
            DoubleUnaryOperator top =
                    x -> base - (4 + seed - 60) * abs(sin(StrictMath.PI * x * crests / WIDTH + 3 * noise(seed, x, 7)));
            ridge(
                    picture,
                    top,
                    (x, up) -> top.applyAsDouble(x) - up < 2.4 * noise(seed, x, 30) ? 1 : glitter(x, up, seed));
        }
        return picture;
    }

    private static double glitter(double x, double up, int seed) {
        return noise(seed, x, up, 40, 200) > 0.84 ? 0.95 : FOOT;
    }
}
