package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.world.TileRect;

/** A bounding box that grows. */
final class Extent {
    private double left = Double.MAX_VALUE;
    private double bottom = Double.MAX_VALUE;
    private double right = -Double.MAX_VALUE;
    private double top = -Double.MAX_VALUE;

    void cover(double x, double y, double radius) {
        if (x - radius < left) left = x - radius;
        if (y - radius < bottom) bottom = y - radius;
        if (x + radius > right) right = x + radius;
        if (y + radius > top) top = y + radius;
    }

    TileRect bounds() {
        return Outlines.around(left, bottom, right, top);
    }
}
