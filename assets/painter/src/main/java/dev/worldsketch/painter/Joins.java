package dev.worldsketch.painter;

import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.min;

/** Which sides of a tile meet a neighbour. The mask is also the frame's column in a sheet. */
record Joins(int mask) {
    static final int MASKS = 16;
    private static final double FAR = 99;

    boolean above() {
        return (mask & 1) != 0;
    }

    boolean right() {
        return (mask & 2) != 0;
    }

    boolean below() {
        return (mask & 4) != 0;
    }

    boolean left() {
        return (mask & 8) != 0;
    }

    boolean enclosed() {
        return mask == MASKS - 1;
    }

    /** How far the middle of a pixel lies from the nearest unjoined side, with open corners rounded. */
    double depth(double x, double y, double topRadius, double bottomRadius) {
        double fromTop = above() ? FAR : y + 0.5;
        double fromBottom = below() ? FAR : Tile.SIZE - 0.5 - y;
        double across = min(left() ? FAR : x + 0.5, right() ? FAR : Tile.SIZE - 0.5 - x);
        return min(corner(across, fromTop, topRadius), corner(across, fromBottom, bottomRadius));
    }

    private double corner(double across, double down, double wanted) {
        boolean narrow = !(left() || right()) || !(above() || below());
        double radius = narrow ? min(wanted, Tile.SIZE / 2.0) : wanted;
        return across < radius && down < radius ? radius - hypot(radius - across, radius - down) : min(across, down);
    }
}
