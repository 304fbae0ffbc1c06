package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Quantity;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;

/** Turns ellipses, boxes and polygons into figures, by scan conversion. Polygons follow the even-odd rule. */
final class Outlines {
    private static final int SAMPLES_PER_SIDE = 6;
    /** Positions are kept within this, far from where an int would overflow. */
    private static final int FAR = 1 << 20;

    private Outlines() {}

    /** The chords of an ellipse have their middles on a line, which leans if the ellipse is turned. */
    static Figure ellipse(Shape.Ellipse ellipse, Scope scope) {
        Frame frame = scope.frame;
        double a = Math.abs(scope.tiles(ellipse.size().x())) / 2;
        double b = Math.abs(scope.tiles(ellipse.size().y())) / 2;
        double halfWidth = Strokes.distance(a * frame.cos(), b * frame.sin());
        double halfHeight = Strokes.distance(a * frame.sin(), b * frame.cos());
        TileRect bounds =
                around(frame.x() - halfWidth, frame.y() - halfHeight, frame.x() + halfWidth, frame.y() + halfHeight);
        return new Figure(bounds, List.of(), () -> {
            Stencil tiles = new Stencil(bounds);
            double squared = halfHeight * halfHeight;
            double lean = (a * a - b * b) * frame.sin() * frame.cos() / squared;
            for (int y = bounds.y(); y < bounds.top(); y++) {
                double up = y + 0.5 - frame.y();
                double middle = frame.x() + lean * up;
                double half = a * b / squared * Math.sqrt(Math.max(0, squared - up * up));
                tiles.setRun(nearest(middle - half), nearest(middle + half), y, true);
            }
            return tiles;
        });
    }

    static Figure box(Shape.Box box, Scope scope) {
        double x = side(box.size().x(), scope) / 2;
        double y = side(box.size().y(), scope) / 2;
        Frame frame = scope.frame;
        return filled(List.of(frame.apply(-x, -y), frame.apply(x, -y), frame.apply(x, y), frame.apply(-x, y)));
    }

    /** A side of 1 is one tile at any scale, so that a platform or a torch neither vanishes nor doubles. */
    private static double side(Quantity length, Scope scope) {
        double own = length.in(scope);
        return own == 1 && scope.frame.scale() > 0 ? 1 / scope.frame.scale() : own;
    }

    static Figure polygon(Shape.Polygon polygon, Scope scope, WorkLimit limit) {
        limit.countPoints(polygon.corners().size());
        List<Frame.Point> corners = scope.points(polygon.corners());
        if (!polygon.smooth()) return filled(corners);
        List<Frame.Point> curve = new ArrayList<>();
        for (int side = 0; side < corners.size(); side++) {
            for (int sample = 0; sample < SAMPLES_PER_SIDE; sample++)
                curve.add(onSpline(corners, side, (double) sample / SAMPLES_PER_SIDE, true));
        }
        return filled(curve);
    }

    /** A point of the Catmull-Rom spline through the points, a share of the way from one to the next. */
    static Frame.Point onSpline(List<Frame.Point> points, int from, double t, boolean closed) {
        double[] weights = {t * ((2 - t) * t - 1), t * t * (3 * t - 5) + 2, t * ((4 - 3 * t) * t + 1), (t - 1) * t * t};
        double x = 0;
        double y = 0;
        for (int i = 0; i < weights.length; i++) {
            int index = from + i - 1;
            Frame.Point point = points.get(
                    closed ? Math.floorMod(index, points.size()) : Math.max(0, Math.min(points.size() - 1, index)));
            x += weights[i] * point.x() / 2;
            y += weights[i] * point.y() / 2;
        }
        return new Frame.Point(x, y);
    }

    private static Figure filled(List<Frame.Point> corners) {
        Extent extent = new Extent();
        for (Frame.Point corner : corners) extent.cover(corner.x(), corner.y(), 0);
        TileRect bounds = extent.bounds();
        return new Figure(bounds, List.of(), () -> scan(corners, bounds));
    }

    static TileRect around(double left, double bottom, double right, double top) {
        return Rects.between(nearest(left), nearest(bottom), nearest(right), nearest(top));
    }

    /** The nearest edge between tiles. A cast is far quicker than {@link Math#floor} until the code is optimised. */
    static int nearest(double position) {
        if (position >= FAR) return FAR;
        return position > -FAR ? (int) (position + (FAR + 0.5)) - FAR : -FAR;
    }

    /** Each side inverts all that lies to its right. */
    private static Stencil scan(List<Frame.Point> corners, TileRect bounds) {
        Stencil tiles = new Stencil(bounds);
        Frame.Point from = corners.get(corners.size() - 1);
        for (Frame.Point to : corners) {
            double slope = (to.x() - from.x()) / (to.y() - from.y());
            int end = Math.max(nearest(from.y()), nearest(to.y()));
            for (int y = Math.min(nearest(from.y()), nearest(to.y())); y < end; y++)
                tiles.flipFrom(nearest(from.x() + (y + 0.5 - from.y()) * slope), y);
            from = to;
        }
        return tiles;
    }
}
