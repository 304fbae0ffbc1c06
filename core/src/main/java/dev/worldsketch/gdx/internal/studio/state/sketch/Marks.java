package dev.worldsketch.gdx.internal.studio.state.sketch;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.MathUtils;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/** Finds the pins and tunnels of a sketch under the pointer, and moves them. */
public final class Marks {
    /** In pixels: the radius of a pin's badge, and half the width of a tunnel's line with a margin. */
    private static final float PIN_RADIUS = 13;

    private static final float TUNNEL_RADIUS = 5;

    private Marks() {}

    /**
     * The index of the nearest pin under a point, or else of a tunnel there. The point is in pixels from the bottom left of
     * a sketch that is shown at {@code width} by {@code height} pixels.
     */
    public static OptionalInt at(List<Mark> marks, float x, float y, float width, float height) {
        int found = -1;
        float nearest = PIN_RADIUS;
        for (int index = 0; index < marks.size(); index++) {
            Mark mark = marks.get(index);
            boolean tunnel = mark.kind().equals(Mark.TUNNEL);
            // An object's region is a stroke too, but the sketch shows only a pin at its start.
            float distance = distance(tunnel ? mark.points() : mark.points().subList(0, 1), x, y, width, height);
            if (tunnel ? found < 0 && distance <= TUNNEL_RADIUS : distance <= nearest) {
                found = index;
                if (!tunnel) nearest = distance;
            }
        }
        return found < 0 ? OptionalInt.empty() : OptionalInt.of(found);
    }

    private static float distance(List<Mark.Point> line, float x, float y, float width, float height) {
        float least = Float.MAX_VALUE;
        Mark.Point from = line.get(0);
        for (Mark.Point to : line) {
            least = Math.min(
                    least,
                    Intersector.distanceSegmentPoint(
                            (float) from.x() * width,
                            (float) from.y() * height,
                            (float) to.x() * width,
                            (float) to.y() * height,
                            x,
                            y));
            from = to;
        }
        return least;
    }

    /** The recipe with one mark moved as far as the pointer has, or as far as it stays whole on the sketch. */
    static Recipe moved(Stroke stroke, int index) {
        Recipe before = stroke.before();
        Mark mark = before.marks().get(index);
        double dx = shift(
                mark,
                Mark.Point::x,
                (stroke.current().x() - stroke.start().x()) / before.sketch().width());
        double dy = shift(
                mark,
                Mark.Point::y,
                (stroke.current().y() - stroke.start().y()) / before.sketch().height());
        List<Mark> marks = new ArrayList<>(before.marks());
        marks.set(
                index,
                new Mark(
                        mark.kind(),
                        mark.points().stream()
                                .map(point -> new Mark.Point(
                                        MathUtils.clamp(point.x() + dx, 0, 1), MathUtils.clamp(point.y() + dy, 0, 1)))
                                .toList()));
        return before.withMarks(marks);
    }

    private static double shift(Mark mark, ToDoubleFunction<Mark.Point> axis, double wanted) {
        DoubleSummaryStatistics extent =
                mark.points().stream().mapToDouble(axis).summaryStatistics();
        return MathUtils.clamp(wanted, -extent.getMin(), 1 - extent.getMax());
    }
}
