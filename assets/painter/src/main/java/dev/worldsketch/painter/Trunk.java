package dev.worldsketch.painter;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.floorMod;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.round;
import static java.lang.StrictMath.sqrt;

/**
 * A pipe with bark that reaches each joined side. {@code girth} and {@code limb} are half the thickness of its upright
 * and its level parts.
 */
record Trunk(Bark bark, double girth, double limb) {
    /** The surface. A {@code broad} trunk may be several tiles wide, so its side joins fill the whole side. */
    enum Bark {
        FURROWED(false),
        BUTTRESSED(true),
        RINGED(false),
        SMOOTH(true),
        RIBBED(false);

        final boolean broad;

        Bark(boolean broad) {
            this.broad = broad;
        }
    }

    /** A place on the pipe: {@code offset} pixels from its middle line, where it is {@code half} thick each way. */
    private record Spot(double offset, double half, int along) {
        boolean inside() {
            return abs(offset) < half;
        }
    }

    private static final double MIDDLE = 7.5;

    Picture frame(Ramp ramp, Joins joins, Grain grain) {
        Shape shape = (x, y) -> spot(joins, x, y).inside();
        return Picture.tile((x, y) -> {
            Spot spot = spot(joins, x, y);
            if (!spot.inside()) {
                return Picture.CLEAR;
            } else if (shape.isEdge(x, y)) {
                return ramp.tone(-3);
            }
            double turn = spot.offset() / spot.half();
            int light = turn < -0.4 ? 1 : turn > 0.45 ? -1 : 0;
            int across = floorMod((int) round(spot.offset() + MIDDLE), Tile.SIZE);
            if (bark == Bark.RIBBED && across % 3 == 0 && floorMod(spot.along() + across * 2, 8) == 0) {
                return Ramp.mix(ramp.base(), 0xFFF6C8, 0.75);
            }
            return ramp.tone(light + relief(grain, across, spot.along()));
        });
    }

    private int relief(Grain grain, int across, int along) {
        return switch (bark) {
            case FURROWED, BUTTRESSED -> {
                int wander = (int) round(grain.noise(across, along, 4, 8) * 3);
                int ridge = (across + wander) % 4;
                double depth = grain.noise(across + 8, along, 2, 4);
                yield ridge == 0 && depth < 0.7 ? -1 : ridge == 1 && depth < 0.45 ? 1 : 0;
            }
            case RINGED -> {
                int ring = floorMod(along - (abs(across - MIDDLE) < 2 ? 1 : 0), 4);
                yield ring == 0 ? -2 : ring == 1 ? 1 : 0;
            }
            case SMOOTH -> grain.noise(across, along, 1, 8) < 0.25 ? -1 : 0;
            case RIBBED -> across % 3 == 1 ? -1 : 0;
        };
    }

    private Spot spot(Joins joins, int x, int y) {
        boolean upright = joins.above() || joins.below();
        boolean level = joins.left() || joins.right();
        if (!level) {
            return upright(joins, x, y);
        } else if (!upright) {
            return level(joins, x, y);
        } else if (bark.broad) {
            return broad(joins, x, y);
        } else if (joins.above() != joins.below() && joins.left() != joins.right()) {
            return elbow(joins, x, y);
        }
        Spot stem = upright(joins, x, y);
        Spot branch = level(joins, x, y);
        boolean stemReaches = y < MIDDLE ? joins.above() : joins.below();
        boolean branchReaches = x < MIDDLE ? joins.left() : joins.right();
        if (stemReaches && stem.inside() && !(branchReaches && branch.inside() && abs(stem.offset()) > girth - 2)) {
            return stem;
        }
        // The branch thickens where it leaves the stem.
        double collar = stemReaches ? max(0, girth + 2 - abs(x - MIDDLE)) : 0;
        return branchReaches ? new Spot(branch.offset(), limb + collar, x) : stem;
    }

    private Spot upright(Joins joins, int x, int y) {
        double half = girth;
        if (!joins.below() && bark != Bark.RIBBED) {
            half += (8.6 - girth) * pow(min(1, max(0, y - 6) / 9.0), 2.2);
        }
        return new Spot(x - MIDDLE, joins.above() ? half : half * taper(y), y);
    }

    private Spot level(Joins joins, int x, int y) {
        double share = min(joins.left() ? 1 : taper(x), joins.right() ? 1 : taper(Tile.SIZE - 1 - x));
        return new Spot(y - MIDDLE, limb * share, x);
    }

    /** The share of the full thickness, some pixels in from a free end. */
    private double taper(int fromEnd) {
        if (bark == Bark.RIBBED || bark == Bark.SMOOTH) {
            return sqrt(max(0, 1 - pow(max(0, 6.5 - fromEnd) / 6, 2)));
        }
        return pow(min(1, max(0, fromEnd) / 15.0), 0.6);
    }

    private Spot elbow(Joins joins, int x, int y) {
        double dx = max(0, joins.left() ? x + 0.5 : Tile.SIZE - 0.5 - x);
        double dy = max(0, joins.above() ? y + 0.5 : Tile.SIZE - 0.5 - y);
        double levelness = atan2(dy, dx) / (PI / 2);
        double outwards = (dx == 0 ? dy : hypot(dx, dy)) - Tile.SIZE / 2.0;
        boolean litInside = levelness < 0.5 ? joins.left() : joins.above();
        return new Spot(litInside ? outwards : -outwards, girth + (limb - girth) * levelness, levelness < 0.5 ? y : x);
    }

    private Spot broad(Joins joins, int x, int y) {
        Spot stem = upright(new Joins(joins.mask() | 1), x, y);
        if (!joins.above() && joins.depth(x, y, 12, 0) < Tile.SIZE / 2.0 - girth) {
            return new Spot(0, 0, y);
        }
        boolean towardsJoin = x < MIDDLE ? joins.left() : joins.right();
        return towardsJoin ? new Spot(stem.offset(), 99, y) : stem;
    }
}
