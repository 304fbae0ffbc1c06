package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Pair;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns ellipses, boxes and polygons into figures, by scan conversion with the even-odd rule. */
final class Outlines {
    private static final int ELLIPSE_SIDES = 40;
    private static final int SAMPLES_PER_SIDE = 6;
    private static final List<Frame.Point> CIRCLE = IntStream.range(0, ELLIPSE_SIDES)
            .mapToDouble(corner -> 2 * Math.PI * corner / ELLIPSE_SIDES)
            .mapToObj(angle -> new Frame.Point(StrictMath.cos(angle), StrictMath.sin(angle)))
            .toList();
    private static final List<Frame.Point> SQUARE =
            List.of(new Frame.Point(-1, -1), new Frame.Point(1, -1), new Frame.Point(1, 1), new Frame.Point(-1, 1));

    private Outlines() {}

    static Figure ellipse(Shape.Ellipse ellipse, Scope scope) {
        return stretched(CIRCLE, ellipse.size(), scope);
    }

    static Figure box(Shape.Box box, Scope scope) {
        return stretched(SQUARE, box.size(), scope);
    }

    private static Figure stretched(List<Frame.Point> unit, Pair size, Scope scope) {
        double halfWidth = size.x().in(scope) / 2;
        double halfHeight = size.y().in(scope) / 2;
        List<Frame.Point> corners = new ArrayList<>(unit.size());
        for (Frame.Point point : unit) corners.add(scope.frame.apply(point.x() * halfWidth, point.y() * halfHeight));
        return filled(corners);
    }

    static Figure polygon(Shape.Polygon polygon, Scope scope, WorkLimit limit) {
        limit.countPoints(polygon.corners().size());
        List<Frame.Point> corners = polygon.corners().stream().map(scope::point).toList();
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
        double left = Double.MAX_VALUE;
        double bottom = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        double top = -Double.MAX_VALUE;
        for (Frame.Point corner : corners) {
            left = Math.min(left, corner.x());
            bottom = Math.min(bottom, corner.y());
            right = Math.max(right, corner.x());
            top = Math.max(top, corner.y());
        }
        TileRect bounds = Rects.between(nearest(left), nearest(bottom), nearest(right), nearest(top));
        return new Figure(bounds, List.of(), () -> scan(corners, bounds));
    }

    /** The nearest edge between tiles, kept far from where an int would overflow. */
    static int nearest(double position) {
        return (int) Math.max(-1e6, Math.min(1e6, Math.floor(position + 0.5)));
    }

    private static Stencil scan(List<Frame.Point> corners, TileRect bounds) {
        Stencil tiles = new Stencil(bounds);
        double[] crossings = new double[corners.size()];
        for (int y = bounds.y(); y < bounds.top(); y++) {
            double middle = y + 0.5;
            int count = 0;
            Frame.Point from = corners.get(corners.size() - 1);
            for (Frame.Point to : corners) {
                if ((from.y() < middle) != (to.y() < middle))
                    crossings[count++] = from.x() + (middle - from.y()) / (to.y() - from.y()) * (to.x() - from.x());
                from = to;
            }
            Arrays.sort(crossings, 0, count);
            for (int i = 0; i < count; i += 2) tiles.setRun(nearest(crossings[i]), nearest(crossings[i + 1]), y, true);
        }
        return tiles;
    }
}
