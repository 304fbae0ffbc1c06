package dev.worldsketch.painter;

import static dev.worldsketch.painter.Scenery.HEIGHT;
import static dev.worldsketch.painter.Scenery.WIDTH;
import static dev.worldsketch.painter.Scenery.chance;
import static dev.worldsketch.painter.Scenery.grey;
import static dev.worldsketch.painter.Scenery.noise;
import static dev.worldsketch.painter.Scenery.offset;
import static dev.worldsketch.painter.Scenery.plot;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.floorMod;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.util.function.BiPredicate;

/** What is seen far back in a cave. These layers repeat upwards as well as sideways. */
final class Caverns {
    private Caverns() {}

    /** Rock with a lit upper left rim and a dark underside. */
    private static Picture rock(BiPredicate<Integer, Integer> solid) {
        return Scenery.blank().paint((x, y) -> {
            if (!solid.test(x, y)) return Picture.CLEAR;
            if (!solid.test(x - 1, y - 2)) return grey(1);
            if (!solid.test(x + 3, y + 3)) return grey(0.68);
            return grey(!solid.test(x - 4, y - 6) ? 0.88 : noise(300, x, y, 32, 48) > 0.66 ? 0.74 : 0.8);
        });
    }

    static Picture grotto() {
        return rock((x, y) -> abs(noise(301, x, y, 7, 5) + 0.25 * noise(302, x, y, 24, 14) - 0.625) < 0.11);
    }

    static Picture dripstone() {
        return rock((x, y) -> {
            double down = floorMod(y + (int) (44 * noise(303, x, 5)), HEIGHT / 2) - 40;
            int shelf = floorMod(y + (int) (44 * noise(303, x, 5)), HEIGHT) / (HEIGHT / 2);
            double body = 34 * noise(304 + shelf, x, 6) - 7;
            return body > 0
                    && down > -min(body, 8) * (0.4 + 4 * pow(noise(306 + shelf, x, 70), 5))
                    && down < body * (0.5 + 2.4 * pow(noise(308 + shelf, x, 90), 3));
        });
    }

    static Picture pillars() {
        return rock((x, y) -> {
            for (int pillar = 0; pillar < 6; pillar++) {
                double middle = pillar * WIDTH / 6.0 + 44 * chance(310, pillar) + 12 * noise(311 + pillar, 0, y, 1, 4);
                double half = 2 + 24 * pow(noise(320 + pillar, 0, y, 1, 4), 2) + 3 * noise(330 + pillar, 0, y, 1, 36);
                if (abs(offset(x, middle)) < half) return true;
            }
            return false;
        });
    }

    static Picture roots() {
        Picture picture = Scenery.blank();
        for (int root = 0; root < 34; root++) {
            double length = 220 - root * 5;
            double x = root * 195.6;
            double top = HEIGHT * chance(340, root);
            for (int down = 0; down < length; down++) {
                x += 2.2 * (noise(341 + root, 0, down, 1, 12) - 0.5);
                double half = length / 55 * min(down / 12.0, 1 - down / length);
                for (double off = -half; off <= half; off += 0.5)
                    plot(picture, x + off, top + down, grey(off < -half / 3 ? 1 : 0.76, down / 24.0));
            }
        }
        return picture;
    }

    static Picture crystals() {
        Picture picture = Scenery.blank();
        for (int cluster = 0; cluster < 11; cluster++) {
            double x = cluster * 195.6;
            double y = cluster * HEIGHT * 3 / 11.0 + 30 * chance(380, cluster);
            double facing = cluster % 3 == 0 ? StrictMath.PI : 0;
            for (int shard = 0; shard < 5; shard++) {
                double angle = facing + (shard % 2 == 0 ? 1 : -1) * (4 - shard) * 0.24 + 0.2 * chance(381, cluster);
                shard(picture, x, y, angle, (14 + shard * 7) * (0.5 + 0.7 * chance(382 + shard, cluster)));
            }
        }
        return picture;
    }

    private static void shard(Picture picture, double x, double y, double angle, double length) {
        for (double along = 0; along < length; along += 0.5) {
            double half = min(2 + length / 12, (length - along) * 0.6);
            for (double off = -half; off <= half; off += 0.5) {
                plot(
                        picture,
                        x + along * sin(angle) + off * cos(angle),
                        y - along * cos(angle) + off * sin(angle),
                        grey(off < -half / 3 ? 1 : off < half / 3 ? 0.8 : 0.6, along / 12));
            }
        }
    }

    /** Streams that fall in a glow of their own. */
    static Picture falls() {
        return Scenery.blank().paint((x, y) -> {
            double glow = 0;
            for (int fall = 0; fall < 5; fall++) {
                double middle = fall * WIDTH / 5.0 + 60 * chance(390, fall) + 4 * noise(391 + fall, 0, y, 1, 6);
                double beyond = abs(offset(x, middle)) - 1 - 6 * chance(397, fall) - 2 * noise(398, x, y, 8, 10);
                if (beyond < 0) return grey(0.78 + 0.3 * noise(399, x, y, 256, 10));
                glow += 0.4 * StrictMath.exp(-beyond / 11);
            }
            return grey(0.8, glow);
        });
    }
}
