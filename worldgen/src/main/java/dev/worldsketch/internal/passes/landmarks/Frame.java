package dev.worldsketch.internal.passes.landmarks;

/**
 * A similarity transform from a shape's own coordinates to tiles.
 *
 * @param angle radians anticlockwise
 * @param handedness 1, or -1 if left and right are swapped
 */
record Frame(double x, double y, double angle, double scale, int handedness) {
    /** A place on the plane, in tiles. Whole coordinates are the corners of tiles. */
    record Point(double x, double y) {}

    Point apply(double ownX, double ownY) {
        double across = ownX * handedness * scale;
        double up = ownY * scale;
        if (angle == 0) return new Point(x + across, y + up);
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return new Point(x + across * cos - up * sin, y + across * sin + up * cos);
    }

    /** A frame within this one. */
    Frame inner(Point origin, double degrees, double factor, boolean flipped) {
        return new Frame(
                origin.x,
                origin.y,
                angle + handedness * StrictMath.toRadians(degrees),
                scale * factor,
                flipped ? -handedness : handedness);
    }

    Frame at(double otherX, double otherY, double otherAngle) {
        return new Frame(otherX, otherY, otherAngle, scale, handedness);
    }
}
