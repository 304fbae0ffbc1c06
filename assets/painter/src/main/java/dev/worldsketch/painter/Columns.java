package dev.worldsketch.painter;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.round;
import static java.lang.StrictMath.sin;

import java.util.Random;

/** Things one tile wide that grow from a floor or hang from a ceiling. Each leaves a tile where it enters the next. */
final class Columns {
    private static final Ramp BULRUSH = new Ramp(0x7A4B2A);
    private static final Ramp STEM = new Ramp(0x4F8A55);

    private Columns() {}

    static Picture stalagmite(Ramp ramp, Joins joins, Grain grain) {
        return spike(ramp, joins.below(), joins.above(), grain, 1);
    }

    static Picture stalactite(Ramp ramp, Joins joins, Grain grain, double girth) {
        return spike(ramp, joins.above(), joins.below(), grain, girth).upsideDown();
    }

    /** Points upwards. A tile knows only its neighbours, so every joint has the same width. */
    private static Picture spike(Ramp ramp, boolean stacked, boolean continued, Grain grain, double girth) {
        int tip = continued ? 0 : 2 * grain.variant();
        double top = continued ? 4 : 0.7;
        double bottom = stacked ? 4 : continued ? 7.6 : 5.5;
        return Picture.tile((x, y) -> {
            double along = (y - tip) / (15.0 - tip);
            double bulge = sin(along * PI) * (grain.noise(x < 8 ? 4 : 12, y, 4, 4) - 0.4) * 3;
            double half = max(
                    0.7, (top + (bottom - top) * pow(max(0, along), stacked || !continued ? 1 : 1.6) + bulge) * girth);
            double offset = x - 7.5;
            if (y < tip || abs(offset) > half) {
                return Picture.CLEAR;
            } else if (abs(offset) > half - 1) {
                return ramp.tone(offset < 0 ? -1 : -3);
            }
            // Dripstone grows in sagging collars; ice, which is thinner, stays smooth.
            boolean collar = girth >= 1 && (y + (abs(offset) < 2 ? 1 : 0) + 2 * grain.variant()) % 7 == 0;
            int flow = collar || grain.noise(x, y, 2, 4) < 0.25 ? -1 : 0;
            return ramp.tone(flow
                    + (offset < -0.5 * half ? 1 : offset < 0 ? (girth < 1 ? 2 : 1) : offset < 0.4 * half ? 0 : -1));
        });
    }

    static Picture reeds(Ramp ramp, Joins joins, Grain grain) {
        Picture picture = Picture.tile();
        Random own = grain.own();
        for (int stalk = 0; stalk < 3; stalk++) {
            int x = 3 + stalk * 4;
            int top = joins.above() ? 0 : 1 + (stalk + grain.variant()) % 3 * 3;
            int node = 10 + own.nextInt(6);
            picture.line(x, node, x + (own.nextBoolean() ? 4 : -3), node - 7, 1, ramp.tone(stalk - 1));
            picture.line(x, top, x, 15, 1, ramp.tone(1));
            picture.line(x + 1, joins.above() ? 0 : top + 4, x + 1, 15, 1, ramp.tone(-2));
            if (!joins.above() && top < 7) {
                picture.draw(Sprite.of("432 532 432 321 .1.", BULRUSH), x - 1, top + 1);
            }
        }
        return picture;
    }

    static Picture kelp(Ramp ramp, Joins joins, Grain grain) {
        Picture blade = Sprite.of("....45 ..4443 .44332 43321. 321...", ramp);
        Picture picture = strand(ramp, 7, 1.6, joins.above() ? 0 : 4, 15);
        picture.draw(blade, 9, joins.above() ? 1 + grain.variant() : 0);
        picture.draw(blade.mirrored(), 1, 8 + grain.variant());
        return grain.variant() == 1 ? picture.draw(blade, 8, 10) : picture.draw(blade.mirrored(), 2, 2);
    }

    static Picture vine(Ramp ramp, Joins joins, Grain grain) {
        Picture leaf = Sprite.of(".443. 45332 .3321 ..21.", ramp);
        Picture picture = strand(new Ramp(ramp.tone(-1)), 7, 1.2, 0, joins.below() ? 15 : 10);
        picture.draw(leaf, 9, grain.variant()).draw(leaf.mirrored(), 2, 4 + grain.variant());
        return joins.below() ? picture.draw(leaf, 7, 11) : picture.draw(Sprite.of("443 432 32. .1.", ramp), 6, 10);
    }

    static Picture blossomVine(Ramp ramp, Joins joins, Grain grain) {
        Picture flower = Sprite.of(".44.. 45543 45632 .3322 ..21.", ramp);
        return strand(STEM, 7, 1.2, 0, joins.below() ? 15 : 10)
                .draw(Sprite.of("443. .321", STEM), 4, 2)
                .draw(flower, 8, 1 + grain.variant())
                .draw(flower.mirrored(), joins.below() ? 3 : 5, 8 + grain.variant());
    }

    static Picture roots(Ramp ramp, Joins joins, Grain grain) {
        Picture picture = strand(ramp, 7, grain.variant() == 1 ? -1.5 : 1.5, 0, joins.below() ? 15 : 9);
        Random own = grain.own();
        for (int side = -1; side <= 1; side += 2) {
            int fork = 1 + own.nextInt(6);
            int reach = 7 + side * (3 + own.nextInt(3));
            picture.line(7, fork, reach, fork + 3, 1, ramp.tone(0));
            picture.line(reach, fork + 3, reach + side, fork + 7, 1, ramp.tone(-1));
        }
        if (!joins.below()) {
            picture.line(7, 9, 6 + grain.variant(), 14, 1, ramp.tone(0));
        }
        return joins.above() ? picture : picture.draw(Sprite.of("3443321 .34321. ..431..", ramp), 5, 0);
    }

    static Picture rope(Ramp ramp, Joins joins) {
        Picture picture = Picture.tile();
        for (int y = 0; y < (joins.below() ? Tile.SIZE : 9); y += 4) {
            picture.draw(Sprite.of("1540 1420 0240 0450", ramp), 6, y);
        }
        Picture knot = Sprite.of(".1110. 155430 143210 .0000.", ramp);
        if (!joins.below()) {
            picture.draw(knot, 5, 9).draw(Sprite.of(".4342. .4.32. 3..2.2", ramp), 5, 13);
        }
        return joins.above() ? picture : picture.draw(knot, 5, 0);
    }

    /** A two-pixel stem that sways once in a tile's height. */
    private static Picture strand(Ramp ramp, int middle, double sway, int top, int bottom) {
        Picture picture = Picture.tile();
        for (int y = top; y <= bottom; y++) {
            int x = middle + (int) round(sway * sin(y * PI / 8));
            picture.set(x, y, ramp.tone(1));
            picture.set(x + 1, y, ramp.tone(-2));
        }
        return picture;
    }
}
