package dev.worldsketch.painter;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.round;
import static java.lang.StrictMath.sin;

import java.util.Random;

/** Liquids. Only the join above matters: without it, the tile is the surface. */
final class Liquids {
    private static final int CREST = 2;

    private Liquids() {}

    static Picture clear(Tile tile, Joins joins, Grain grain) {
        Ramp ramp = tile.ramp(0.6);
        return switch (tile.name()) {
            case "honey" -> bubbly(ramp, joins, grain, ".44. 4334 4334 .33.", 225);
            case "acid" -> bubbly(ramp, joins, grain, ".4. 4.4 .4.", 204);
            default -> water(ramp, joins, grain);
        };
    }

    /** A liquid with a glossy skin, and a bubble in some of its tiles. */
    private static Picture bubbly(Ramp ramp, Joins joins, Grain grain, String bubble, int alpha) {
        Random own = grain.own();
        Picture body = Picture.tile((x, y) -> ramp.tone(0));
        if (grain.variant() == 1) body.draw(Sprite.of(bubble, ramp), 2 + own.nextInt(9), 6 + own.nextInt(5));
        return Picture.tile((x, y) -> {
            if (joins.above() || y > CREST + 3) return translucent(body.get(x, y), alpha);
            if (y < CREST) return Picture.CLEAR;
            return translucent(Ramp.mix(ramp.base(), 0xFFFBD0, 0.7 - 0.18 * (y - CREST)), 240);
        });
    }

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
