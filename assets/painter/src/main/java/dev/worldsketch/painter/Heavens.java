package dev.worldsketch.painter;

import static dev.worldsketch.painter.Scenery.HEIGHT;
import static dev.worldsketch.painter.Scenery.WIDTH;
import static dev.worldsketch.painter.Scenery.chance;
import static dev.worldsketch.painter.Scenery.ease;
import static dev.worldsketch.painter.Scenery.grey;
import static dev.worldsketch.painter.Scenery.noise;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.hypot;

/** What hangs in the sky behind the clouds. */
final class Heavens {
    private Heavens() {}

    static Picture stars() {
        Picture sky = Scenery.blank();
        for (int star = 0; star < 170; star++) {
            int x = (int) (WIDTH * chance(201, star));
            int y = (int) (HEIGHT * chance(202, star));
            double brightness = (1 - (double) y / HEIGHT) * (0.5 + chance(203, star));
            if (star % 12 == 0) {
                sky.line(x - 1, y, x + 1, y, 1, grey(1, brightness / 2));
                sky.line(x, y - 1, x, y + 1, 1, grey(1, brightness / 2));
            }
            sky.set(x, y, grey(1, brightness));
        }
        return sky;
    }

    /** Twice the usual width, so that a screen shows each moon once. */
    static Picture moons() {
        return new Picture(2 * WIDTH, HEIGHT).paint((x, y) -> {
            double dx = x - 330;
            double dy = y - 150;
            double slant = dy + dx * 0.25;
            double ring = hypot(dx, slant * 5);
            boolean onPlanet = hypot(dx, dy) < 36;
            if (ring > 50 && ring < 72 && (slant > 0 || !onPlanet)) return grey(1, ring > 60 && ring < 63 ? 0.2 : 0.6);
            if (onPlanet)
                return grey(0.8 + 0.2 * noise(204, x, slant, 3, 40), 1 - 0.7 * ease(hypot(dx + 14, dy + 12) / 26 - 1));
            if (hypot(x - 760, y - 130) < 15) return grey(1, hypot(x - 767, y - 133) < 14 ? 0.2 : 0.9);
            return hypot(x - 520, y - 176) < 6 ? grey(0.9, 0.8) : Picture.CLEAR;
        });
    }

    static Picture aurora() {
        return Scenery.blank().paint((x, y) -> {
            double above = 150 + 70 * noise(205, x, 5) - y;
            double curtain = above < 0 ? exp(above / 3) : exp(-above / (14 + 26 * noise(206, x, 100)));
            return grey(1, 0.55 * curtain * ease(0.2 + 1.2 * noise(207, x, 4)));
        });
    }
}
