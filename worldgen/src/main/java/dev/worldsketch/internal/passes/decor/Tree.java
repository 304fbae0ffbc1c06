package dev.worldsketch.internal.passes.decor;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Decor;

/** One tree. Trunks and boughs never step diagonally, so that the art of each tile joins the next. */
record Tree(Plants plants, Decor kind, int x, int y, int height, Rng rng) {
    /** Tiles that a broad crown's radius gains for each tile of the tree's height. */
    private static final double RADIUS_PER_HEIGHT = 0.17;

    private static final double ROUND_BASE_RADIUS = 1.6;
    private static final double CANOPY_BASE_RADIUS = 3;

    /** From this height a round tree has a second crown on a bough. */
    private static final int SIDE_CROWN_HEIGHT = 17;

    /** Above this height a canopy tree's trunk is two tiles wide. */
    private static final int DOUBLE_TRUNK_HEIGHT = 30;

    private static final int CONE_TIER_ROWS = 3;

    /** Tiles that a cone widens on each side, for each tier and for each row within a tier. */
    private static final double CONE_TIER_SPREAD = 0.62;

    private static final double CONE_ROW_SPREAD = 0.75;

    /** A frond is a parabola: the upper pair's first slope, and how fast every frond bends down. */
    private static final double FROND_LIFT = 0.9;

    private static final double FROND_DROOP = 0.18;

    void grow() {
        switch (kind.shape()) {
            case CACTUS -> forked(2, height / 2);
            case BARE -> forked(3, height / 3);
            case CONE -> cone();
            case PALM -> palm();
            case WEEPING -> weeping();
            case CANOPY -> canopy();
            case MUSHROOM -> mushroom();
            default -> round();
        }
    }

    private void forked(int reach, int lowestArm) {
        trunk(x, y, height);
        int side = rng.sign();
        for (int up = Math.max(2, lowestArm - rng.below(2)); up < height - 1; up += rng.between(2, 3)) {
            int length = rng.between(2, reach);
            bough(x, y + up, side, length, rng.between(1, 2));
            side = -side;
        }
    }

    private void round() {
        double radius = ROUND_BASE_RADIUS + height * RADIUS_PER_HEIGHT;
        double centre = y + height - radius;
        trunk(x, y, (int) (height - radius));
        leaves(x, centre, radius, radius * 0.95);
        for (int side = -1; side <= 1; side += 2) {
            leaves(
                    x + side * radius * rng.within(0.55, 0.85),
                    centre - radius * rng.within(0.2, 0.5),
                    radius * 0.65,
                    radius * 0.55);
        }
        if (height >= SIDE_CROWN_HEIGHT) sideCrown(y + height / 3 + rng.below(2), rng.sign(), 3, 2.1);
    }

    private void cone() {
        int bare = 2 + height / 8;
        trunk(x, y, bare);
        for (int down = 0; down < height - bare; down++) {
            // Each tier starts narrower than the last one ended.
            int tier = down / CONE_TIER_ROWS;
            int half = down == 0 ? 0 : (int) (tier * CONE_TIER_SPREAD + down % CONE_TIER_ROWS * CONE_ROW_SPREAD + 0.2);
            for (int dx = -half; dx <= half; dx++) plants.put(kind.crown(), x + dx, y + height - 1 - down);
        }
    }

    private void palm() {
        int lean = rng.sign();
        int bend = height / 2 + rng.below(2);
        trunk(x, y, bend + 1);
        int top = y + height - 3;
        trunk(x + lean, y + bend, top - y - bend);
        leaves(x + lean, top + 0.8, 1.6, 1.5);
        for (int side = -1; side <= 1; side += 2) {
            frond(x + lean, top + 1, side, 5 + rng.below(2), FROND_LIFT);
            frond(x + lean, top, side, 3 + rng.below(2), 0);
        }
    }

    private void frond(int fromX, int fromY, int side, int length, double lift) {
        int last = fromY;
        for (int step = 1; step <= length; step++) {
            int row = fromY + (int) Math.round(lift * step - FROND_DROOP * step * step);
            for (int at = Math.min(last, row); at <= Math.max(last, row); at++)
                plants.put(kind.crown(), fromX + side * step, at);
            last = row;
        }
    }

    private void weeping() {
        int radius = 3 + height / 6;
        int centre = y + height - 3;
        trunk(x, y, height - 3);
        leaves(x, centre, radius + 0.4, 3);
        for (int dx = -radius; dx <= radius; dx += 2) {
            if (Math.abs(dx) < 2) continue;
            for (int down = rng.between(3, 3 + height / 3); down > 0; down--)
                plants.put(kind.crown(), x + dx, centre - down);
        }
    }

    private void canopy() {
        double radius = CANOPY_BASE_RADIUS + height * RADIUS_PER_HEIGHT;
        int top = y + height - 4;
        trunk(x, y, height - 4);
        if (height > DOUBLE_TRUNK_HEIGHT) {
            int foot = y + 2;
            while (foot > y - 4 && plants.hasRoom(x + 1, foot - 1)) foot--;
            trunk(x + 1, foot, top - foot);
        }
        leaves(x, top + 0.5, radius * 0.7, 3.6);
        for (int side = -1; side <= 1; side += 2)
            leaves(x + side * radius * 0.6, top - rng.within(0.5, 2), radius * 0.55, 2.7);
        int side = rng.sign();
        for (int row = top - 9; row > y + height / 3; row -= rng.between(5, 8)) {
            sideCrown(row, side, rng.between(4, 6), rng.within(2.6, 3.8));
            side = -side;
        }
    }

    private void mushroom() {
        int radius = 2 + height / 4;
        int cap = 2 + height / 8;
        trunk(x, y, height - cap);
        for (int up = 0; up < cap; up++) {
            int half = (int) Math.round(radius * Math.sqrt(1 - (up + 0.3) * (up + 0.3) / (cap * cap)));
            for (int dx = -half; dx <= half; dx++) plants.put(kind.crown(), x + dx, y + height - cap + up);
        }
    }

    private void sideCrown(int row, int side, int length, double radius) {
        if (bough(x, row, side, length, 1)) leaves(x + side * length, row + 2.6, radius, 1.7);
    }

    private boolean bough(int fromX, int row, int side, int length, int rise) {
        for (int step = 1; step <= length; step++) {
            if (!plants.hasRoom(fromX + side * step, row)) return false;
        }
        for (int step = 1; step <= length; step++) plants.put(kind.tile(), fromX + side * step, row);
        trunk(fromX + side * length, row + 1, rise);
        return true;
    }

    private void trunk(int column, int bottom, int length) {
        for (int up = 0; up < length; up++) plants.put(kind.tile(), column, bottom + up);
    }

    private void leaves(double centreX, double centreY, double radiusX, double radiusY) {
        for (int row = (int) Math.ceil(centreY - radiusY); row <= centreY + radiusY; row++) {
            double half = radiusX * Math.sqrt(Math.max(0, 1 - (row - centreY) * (row - centreY) / (radiusY * radiusY)));
            // A row of one tile would spoil the outline.
            if (half < 1) continue;
            for (int column = (int) Math.ceil(centreX - half); column <= centreX + half; column++)
                plants.cover(kind.crown(), kind.tile(), column, row);
        }
    }
}
