package dev.worldsketch.painter;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.floorMod;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;

import java.util.Random;

/** Crowns that are not leafy masses: conifers, palms and mushroom caps. */
final class Crowns {
    private static final int LAST = Tile.SIZE - 1;

    private Crowns() {}

    /** Boughs slope down and outwards, and end in a row of points. */
    static Picture needles(Ramp ramp, Joins joins, Grain grain) {
        Shape shape = (x, y) -> {
            int fromSide = min(joins.left() ? 99 : x, joins.right() ? 99 : LAST - x);
            double slope = joins.left() || joins.right() ? 1 : 0.5;
            double inset = joins.above() ? 4 - floorMod(y, 8) * 0.6 : (13 - y) * slope + floorMod(-y - 1, 4) * 0.6 - 1;
            int tooth = abs(floorMod(x, 4) - 1);
            return fromSide >= max(0, inset)
                    && (joins.above() || y >= tooth / 2)
                    && (joins.below() || y <= LAST - tooth * 1.5);
        };
        return Picture.tile((x, y) -> {
            if (!shape.covers(x, y)) {
                return Picture.CLEAR;
            } else if (shape.isEdge(x, y)) {
                return ramp.tone(shape.covers(x, y + 1) ? -1 : -4);
            } else if (shape.opens(x, y, 0, -1, 3 + x % 2)) {
                return Ramp.mix(ramp.tone(2), 0xD8F0EC, shape.opens(x, y, 0, -1, 2) ? 0.4 : 0.1);
            }
            int droop = abs(x - 8) * (grain.variant() + 1) / 3 + x % 2 * 2 - (grain.variant() + 1) * 8 / 3;
            int[] bough = {-3, -2, -2, -1, -1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 2, 1};
            return ramp.tone(bough[floorMod(y + droop, Tile.SIZE)] - (shape.opens(x, y, 0, 1, 4) ? 2 : 0));
        });
    }

    /** A rib runs along the top, and leaflets hang from it. */
    static Picture fronds(Ramp ramp, Joins joins, Grain grain) {
        Shape shape = (x, y) -> {
            int cut = floorMod(x, 4) == 3
                    ? 8
                    : floorMod(x, 4) == 1 ? 0 : 2 + (int) (grain.ownAt(floorMod(x, 16) / 4, 0) * 2);
            int sideCut = y > 5 && floorMod(y, 4) < 2 ? 2 : 0;
            return joins.depth(x, y, 16, 5) > 0
                    && (joins.below() || y <= LAST - cut)
                    && (joins.left() || x >= sideCut)
                    && (joins.right() || x <= LAST - sideCut);
        };
        return Picture.tile((x, y) -> {
            if (!shape.covers(x, y)) {
                return Picture.CLEAR;
            } else if (shape.isEdge(x, y)) {
                return ramp.tone(-2);
            } else if (shape.opens(x, y, 0, -1, 4)) {
                return ramp.tone(shape.opens(x, y, 0, -1, 3) ? 2 : 0);
            }
            int[] leaflet = {1, 0, 0, -2};
            int lean = joins.below() && joins.left() != joins.right() ? (joins.left() ? -y : y) : 0;
            return ramp.tone(leaflet[floorMod(x + lean, 4)]);
        });
    }

    static Picture cap(Ramp ramp, Joins joins, Grain grain) {
        Shape shape = (x, y) -> joins.depth(x, y, 16, 5) > 0;
        Random own = grain.own();
        String[] spots = {"..555.. .56665. 5666665 5666665 .55555. ..222..", ".55. 5665 .55."};
        Picture skin = Picture.tile(
                (x, y) -> ramp.tone(shape.opens(x, y, 0, -1, 4) ? 1 : shape.opens(x, y, 1, 0, 4) ? -1 : 0));
        if (grain.variant() < spots.length) {
            skin.draw(
                    Sprite.shifted(spots[grain.variant()], 1, ramp),
                    1 + own.nextInt(8),
                    2 + own.nextInt(joins.below() ? 8 : 3));
        }
        return Picture.tile((x, y) -> {
            if (!shape.covers(x, y)) {
                return Picture.CLEAR;
            } else if (shape.isEdge(x, y)) {
                return ramp.tone(-4);
            } else if (!joins.below() && y >= 12) {
                // The gills are shallow because the tile above the stem, being joined below, has none.
                return ramp.tone(y == 12 ? -1 : x % 2 == 0 ? -3 : -2);
            }
            return skin.get(x, y);
        });
    }
}
