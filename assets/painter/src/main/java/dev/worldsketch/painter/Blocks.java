package dev.worldsketch.painter;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.floorMod;
import static java.lang.StrictMath.min;

import java.util.Random;

/** Cuts a texture to the outline of a block or a wall. */
final class Blocks {
    private Blocks() {}

    static Picture block(Picture texture, Ramp ramp, Joins joins, Grain grain) {
        Shape shape = ragged(joins, grain, 4.5, 1);
        return Picture.tile((x, y) -> {
            int colour = texture.get(x, y);
            if (!shape.covers(x, y)) {
                return Picture.CLEAR;
            } else if (shape.isEdge(x, y)) {
                return ramp.tone(shape.covers(x, y - 1) ? -4 : -3);
            } else if (shape.opens(x, y, 0, -1, 2)) {
                return Ramp.mix(colour, ramp.tone(2), 0.8);
            } else if (shape.opens(x, y, 0, -1, 3) || shape.opens(x, y, -1, 0, 2)) {
                return Ramp.mix(colour, ramp.tone(1), 0.6);
            }
            return shape.opens(x, y, 0, 1, 3) || shape.opens(x, y, 1, 0, 2) ? Ramp.shift(colour, -1) : colour;
        });
    }

    static Picture turf(Picture soil, Ramp ramp, Joins joins, Grain grain) {
        if (joins.enclosed()) {
            // Buried turf keeps a few tufts, or it could not be told from its soil.
            Random own = grain.own();
            return soil.draw(Sprite.of(".33. 3221 .1..", ramp), 1 + own.nextInt(4), 2 + own.nextInt(9))
                    .draw(Sprite.of("32 .1", ramp), 9 + own.nextInt(5), 2 + own.nextInt(11));
        }
        Shape shape = ragged(joins, grain, 6, 1);
        Shape bare = (x, y) ->
                joins.depth(x, y, 8, 7) > 3 + fringe(grain, joins.above() && joins.below() ? y : x + y / 6) * 0.7
                        && (joins.above() || y > 4 + fringe(grain, x));
        return Picture.tile((x, y) -> {
            if (!shape.covers(x, y)) {
                return Picture.CLEAR;
            } else if (bare.covers(x, y)) {
                return bare.isEdge(x, y) ? Ramp.shift(soil.get(x, y), -2) : soil.get(x, y);
            } else if (shape.isEdge(x, y)) {
                return ramp.tone(shape.covers(x, y - 1) ? -3 : -2);
            } else if (shape.opens(x, y, 0, -1, 2)) {
                return ramp.tone(2);
            } else if (bare.covers(x, y + 1) || bare.covers(x - 1, y) || bare.covers(x + 1, y)) {
                return ramp.tone(bare.covers(x, y + 1) ? -2 : -1);
            }
            return ramp.tone(shape.opens(x, y, 0, -1, 2 + fringe(grain, x + 5)) ? 1 : 0);
        });
    }

    /** How far the blades of a turf cap reach into the soil, at one place along it. */
    private static int fringe(Grain grain, int along) {
        String[] fringes = {"1231012102321021", "1023210131012321", "1210232102101321"};
        return fringes[grain.variant()].charAt(floorMod(along, Tile.SIZE)) - '0';
    }

    static Picture wall(Picture texture, Ramp ramp, Joins joins, Grain grain) {
        Shape shape = ragged(joins, grain, 7, 3);
        return Picture.tile(
                (x, y) -> !shape.covers(x, y) ? Picture.CLEAR : shape.isEdge(x, y) ? ramp.tone(-2) : texture.get(x, y));
    }

    /** Bites fade out towards the ends of a side, where the neighbour's outline must meet this one. */
    private static Shape ragged(Joins joins, Grain grain, double radius, int deepestBite) {
        return (x, y) -> {
            boolean alongTop = abs(y - 7.5) > abs(x - 7.5);
            int along = floorMod(alongTop ? x : y, Tile.SIZE);
            int side = alongTop ? (y < 8 ? 0 : 2) : (x < 8 ? 3 : 1);
            // Plants stand on the top, so it is bitten less often.
            double spare = side == 0 ? 0.3 : 0.7;
            int bite = (int) (grain.ownAt((along + 1) / 3, side) * (deepestBite + spare));
            return joins.depth(x, y, radius, radius) > min(bite, min(along, Tile.SIZE - 1 - along) / 2);
        };
    }
}
