package dev.worldsketch.painter;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sqrt;

/** A smooth shape, as a signed distance field: pixels to its edge, negative inside. */
@FunctionalInterface
interface Figure {
    Figure NOTHING = (x, y) -> 999;
    Figure EVERYTHING = (x, y) -> -999;

    double distance(double x, double y);

    /** Several times as fast as {@code StrictMath.hypot}, and as repeatable. */
    private static double length(double x, double y) {
        return sqrt(x * x + y * y);
    }

    static Figure circle(double cx, double cy, double radius) {
        return (x, y) -> length(x - cx, y - cy) - radius;
    }

    /** Exact at the edge, which is all that an outline needs. */
    static Figure oval(double cx, double cy, double rx, double ry) {
        return (x, y) -> {
            double scaled = length((x - cx) / rx, (y - cy) / ry);
            double slope = length((x - cx) / (rx * rx), (y - cy) / (ry * ry));
            return slope == 0 ? -min(rx, ry) : scaled * (scaled - 1) / slope;
        };
    }

    static Figure box(double left, double top, double right, double bottom, double rounding) {
        return (x, y) -> {
            double dx = abs(x - (left + right) / 2) - (right - left) / 2 + rounding;
            double dy = abs(y - (top + bottom) / 2) - (bottom - top) / 2 + rounding;
            return length(max(dx, 0), max(dy, 0)) + min(max(dx, dy), 0) - rounding;
        };
    }

    static Figure line(double x0, double y0, double x1, double y1, double radius) {
        return taper(x0, y0, radius, x1, y1, radius);
    }

    /** A line with round ends, whose radius changes along it. */
    static Figure taper(double x0, double y0, double radius0, double x1, double y1, double radius1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        return (x, y) -> {
            double along = max(0, min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy)));
            return length(x - x0 - dx * along, y - y0 - dy * along) - radius0 - (radius1 - radius0) * along;
        };
    }

    static Figure above(double level) {
        return (x, y) -> y - level;
    }

    /** The lower arc of a circle: a smile, or the edge of a scale. */
    static Figure smile(double cx, double cy, double radius, double thickness) {
        return circle(cx, cy, radius).edge(thickness).minus(above(cy + radius * 0.35));
    }

    default Figure plus(Figure other) {
        return (x, y) -> min(distance(x, y), other.distance(x, y));
    }

    /** A union whose creases are filled in, up to {@code reach} pixels. */
    default Figure blend(Figure other, double reach) {
        return (x, y) -> {
            double a = distance(x, y);
            double b = other.distance(x, y);
            double overlap = max(reach - abs(a - b), 0) / reach;
            return min(a, b) - overlap * overlap * reach / 4;
        };
    }

    default Figure minus(Figure other) {
        return (x, y) -> max(distance(x, y), -other.distance(x, y));
    }

    default Figure within(Figure other) {
        return (x, y) -> max(distance(x, y), other.distance(x, y));
    }

    default Figure shrunk(double pixels) {
        return (x, y) -> distance(x, y) + pixels;
    }

    default Figure moved(double dx, double dy) {
        return (x, y) -> distance(x - dx, y - dy);
    }

    /** A line along the edge. */
    default Figure edge(double thickness) {
        return (x, y) -> abs(distance(x, y)) - thickness / 2;
    }

    /** This and its reflection in a vertical line. */
    default Figure paired(double axis) {
        return plus((x, y) -> distance(2 * axis - x, y));
    }
}
