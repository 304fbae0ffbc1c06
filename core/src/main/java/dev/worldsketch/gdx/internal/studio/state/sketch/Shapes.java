package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import java.util.Objects;
import java.util.function.IntConsumer;

/** The cells that each drawing tool covers. They may lie off the sketch. */
public final class Shapes {
    private Shapes() {}

    /** A round brush, so many cells across. */
    public static void dab(int x, int y, int size, Mask.Visitor cell) {
        double centre = (size - 1) / 2.0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (Math.hypot(column - centre, row - centre) <= size / 2.0 - 0.1)
                    cell.visit(x + column - (size - 1) / 2, y + row - (size - 1) / 2);
            }
        }
    }

    /** It never steps diagonally, so that a fill cannot leak through it and a fast stroke leaves no gap. */
    public static void line(int x0, int y0, int x1, int y1, int size, Mask.Visitor cell) {
        long across = Math.abs(x1 - x0);
        long up = Math.abs(y1 - y0);
        dab(x0, y0, size, cell);
        for (int dx = 0, dy = 0; dx < across || dy < up; ) {
            if ((2L * dx + 1) * up < (2L * dy + 1) * across) dx++;
            else dy++;
            dab(x0 + dx * Integer.signum(x1 - x0), y0 + dy * Integer.signum(y1 - y0), size, cell);
        }
    }

    /** A filled rectangle between two corners, or the ellipse inside it. */
    public static void box(int x0, int y0, int x1, int y1, boolean round, Mask.Visitor cell) {
        double radiusX = (Math.abs(x1 - x0) + 0.9) / 2;
        double radiusY = (Math.abs(y1 - y0) + 0.9) / 2;
        for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) {
            for (int x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) {
                double dx = (x - (x0 + x1) / 2.0) / radiusX;
                double dy = (y - (y0 + y1) / 2.0) / radiusY;
                if (!round || dx * dx + dy * dy <= 1) cell.visit(x, y);
            }
        }
    }

    /** The connected area of one biome, or of none, round a cell. */
    public static void area(Sketch sketch, int x, int y, Mask.Visitor cell) {
        Mask alike = new Mask(sketch.width(), sketch.height());
        for (int row = 0; row < sketch.height(); row++) {
            for (int column = 0; column < sketch.width(); column++)
                alike.set(column, row, Objects.equals(sketch.biomeAt(column, row), sketch.biomeAt(x, y)));
        }
        Runs runs = new Runs(alike);
        int[] regions = runs.regions();
        int chosen = regions[runs.at(x, y)];
        runs.paint(new Mask(sketch.width(), sketch.height()), true, run -> regions[run] == chosen)
                .forEach(cell);
    }

    /** Visits the cells of a grid that a stroke of some thickness covers. */
    public static void trace(Mark stroke, int width, int height, int thickness, IntConsumer cell) {
        Mark.Point from = stroke.points().get(0);
        for (Mark.Point to : stroke.points()) {
            line(
                    along(from.x(), width),
                    along(from.y(), height),
                    along(to.x(), width),
                    along(to.y(), height),
                    thickness,
                    (x, y) -> {
                        if (x >= 0 && y >= 0 && x < width && y < height) cell.accept(y * width + x);
                    });
            from = to;
        }
    }

    private static int along(double share, int side) {
        return Math.min(side - 1, (int) (share * side));
    }
}
