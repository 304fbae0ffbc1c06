package dev.worldsketch.internal.passes.landmarks;

/**
 * A similarity transform from a shape's own coordinates to tiles.
 *
 * @param angle radians anticlockwise
 * @param handedness 1, or -1 if left and right are swapped
 */
record Frame(double x, double y, double angle, double scale, int handedness, double cos, double sin) {
    /** A place on the plane, in tiles. Whole coordinates are the corners of tiles. */
    record Point(double x, double y) {}

    Frame(double x, double y, double angle, double scale, int handedness) {
        this(x, y, angle, scale, handedness, Trig.cos(angle), Trig.sin(angle));
    }

    Point apply(double ownX, double ownY) {
        double across = ownX * handedness * scale;
        double up = ownY * scale;
        return new Point(x + across * cos - up * sin, y + across * sin + up * cos);
    }

    /** A frame within this one. */
    Frame inner(Point origin, double degrees, double factor, boolean flipped) {
        int hand = flipped ? -handedness : handedness;
        return degrees == 0
                ? new Frame(origin.x, origin.y, angle, scale * factor, hand, cos, sin)
                : new Frame(
                        origin.x, origin.y, angle + handedness * StrictMath.toRadians(degrees), scale * factor, hand);
    }

    Frame at(double otherX, double otherY, double otherAngle) {
        return new Frame(otherX, otherY, otherAngle, scale, handedness);
    }
}
