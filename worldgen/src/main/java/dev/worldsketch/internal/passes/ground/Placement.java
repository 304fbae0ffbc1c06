package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.sketch.Mark;

/** Says where in the world a place on the sketch ends up. */
public final class Placement {
    /** A pass that uses this must name it among its reads. */
    public static final Layer<?> NEEDS = Landform.LAYER;

    private final Projection projection;

    public Placement(PassContext context) {
        projection = context.read(Landform.LAYER).projection;
    }

    public int x(Mark.Point point) {
        return Math.min(projection.width() - 1, (int) (point.x() * projection.width()));
    }

    public int y(Mark.Point point) {
        return Math.min(projection.height() - 1, projection.firstY(point.y() * projection.rows()));
    }
}
