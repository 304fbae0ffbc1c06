package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A shape with its numbers rolled. Its tiles are worked out only when asked for, so that measuring it is cheap. */
final class Figure {
    /**
     * A point on the centre line of a stroke or limb.
     *
     * @param towardX with {@code towardY}, the way that the line runs, at any length
     * @param tip whether the line ends here
     */
    record Node(double x, double y, double radius, double towardX, double towardY, boolean tip) {
        /** Radians anticlockwise from the x axis. */
        double heading() {
            return StrictMath.atan2(towardY, towardX);
        }
    }

    final TileRect bounds;
    final List<Node> spine;
    private final Supplier<Stencil> rasteriser;
    private @Nullable Stencil tiles;

    Figure(TileRect bounds, List<Node> spine, Supplier<Stencil> rasteriser) {
        this.bounds = bounds;
        this.spine = spine;
        this.rasteriser = rasteriser;
    }

    static Figure union(List<Figure> figures) {
        if (figures.size() == 1) return figures.get(0);
        TileRect around = Rects.NONE;
        List<Node> spine = new ArrayList<>();
        for (Figure figure : figures) {
            around = Rects.union(around, figure.bounds);
            if (!figure.spine.isEmpty()) spine.addAll(figure.spine);
        }
        TileRect bounds = around;
        return new Figure(bounds, spine, () -> {
            Stencil all = new Stencil(bounds);
            figures.forEach(figure -> all.add(figure.tiles()));
            return all;
        });
    }

    /** Shared, so copy it before changing it. */
    Stencil tiles() {
        if (tiles == null) tiles = bounds.isEmpty() ? new Stencil(Rects.NONE) : rasteriser.get();
        return tiles;
    }

    Figure filtered(TileRect otherBounds, UnaryOperator<Stencil> filter) {
        return new Figure(otherBounds, spine, () -> filter.apply(tiles()));
    }

    Figure moved(int dx, int dy) {
        if (dx == 0 && dy == 0) return this;
        return new Figure(
                Rects.moved(bounds, dx, dy),
                spine.stream()
                        .map(node ->
                                new Node(node.x + dx, node.y + dy, node.radius, node.towardX, node.towardY, node.tip))
                        .toList(),
                () -> tiles().moved(dx, dy));
    }
}
