package dev.worldsketch.painter;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.round;
import static java.lang.StrictMath.sin;

import java.util.Random;

/** Water and lava. Only the join above matters: without it, the tile is the surface. */
final class Liquids {
    private static final int CREST = 2;

    private Liquids() {}

    static Picture water(Ramp ramp, Joins joins, Grain grain) {
        Random own = grain.own();
        Picture body = Picture.tile((x, y) -> ramp.tone(0));
        if (grain.variant() > 0) {
            body.draw(
                    Sprite.of(grain.variant() == 1 ? "4444" : ".44.. 4..44", ramp),
                    1 + own.nextInt(9),
                    1 + 5 * grain.variant());
        }
        return Picture.tile((x, y) -> {
            if (joins.above() || y > CREST + 2) {
                return translucent(body.get(x, y), 150);
            } else if (y < CREST) {
                return Picture.CLEAR;
            }
            boolean glint = grain.noise(x, 8, 4, 8) > 0.5;
            double foam = y == CREST ? (glint ? 0.85 : 0.65) : y == CREST + 1 && glint ? 0.4 : 0.18;
            return translucent(Ramp.mix(ramp.base(), 0xE8FBFF, foam), y == CREST ? 225 : 170);
        });
    }

    static Picture lava(Ramp ramp, Joins joins, Grain grain) {
        return Picture.tile((x, y) -> {
            if (!joins.above() && y < CREST) {
                return Picture.CLEAR;
            }
            double swirl = grain.noise(x, y + (int) round(1.6 * sin(x * PI / 8)), 4, 4);
            double heat = swirl > 0.72 ? 0.3 : swirl > 0.56 ? 0.14 : 0;
            if (!joins.above() && y <= CREST + 1 + swirl * 4) {
                heat = y == CREST ? 1 : y == CREST + 1 ? 0.7 : 0.4;
            }
            return translucent(Ramp.mix(ramp.tone(swirl < 0.3 ? -1 : 0), 0xFFE560, heat), 250);
        });
    }

    private static int translucent(int colour, int alpha) {
        return alpha << 24 | (colour & 0xFFFFFF);
    }
}
