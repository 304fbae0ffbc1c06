package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.pack.Placing;
import dev.worldsketch.internal.pack.Quantity;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rolls shapes into figures. With no canvas it only measures, and guesses where scattered copies will land. */
final class Tracer {
    private final WorkLimit limit;
    private final @Nullable Canvas canvas;

    Tracer(WorkLimit limit, @Nullable Canvas canvas) {
        this.limit = limit;
        this.canvas = canvas;
    }

    Figure trace(Shape shape, Scope outer) {
        List<Figure> copies = new ArrayList<>();
        for (Scope scope : copies(shape.placing(), outer)) {
            Figure figure = form(shape.form(), scope, outer.frame);
            for (Shape.Filter filter : shape.filters()) {
                limit.count(figure.bounds);
                figure = filtered(figure, filter, scope);
            }
            limit.count(figure.bounds);
            copies.add(figure);
        }
        Figure all = Figure.union(copies);
        limit.count(all.bounds);
        limit.countPoints(all.spine.size() / 16);
        if (!shape.name().isEmpty()) {
            // A name stands for the tiles as they are now, whatever later steps do to the terrain.
            if (canvas != null) all.tiles();
            outer.name(shape.name(), all);
        }
        return all;
    }

    /** A scope for each copy that chance keeps. */
    List<Scope> copies(Placing placing, Scope outer) {
        List<Frame> starts = placing.repeat().isPresent()
                ? starts(placing.repeat().get(), outer, placing.salt())
                : List.of(outer.frame);
        List<Scope> copies = new ArrayList<>();
        for (int copy = 0; copy < starts.size(); copy++) {
            limit.countCopy();
            Scope scope = outer.inner((long) placing.salt() << 16 | copy, starts.get(copy));
            if (placing.repeat().isPresent()) {
                scope.define("i", copy);
                scope.define("t", starts.size() == 1 ? 0.5 : copy / (starts.size() - 1.0));
            }
            for (Placing.Variable variable : placing.variables())
                scope.define(variable.name(), variable.value().in(scope));
            if (scope.random(-2) >= placing.chance().in(scope)) continue;
            copies.add(scope.placed(scope.frame.inner(
                    scope.point(placing.at()),
                    placing.turn().in(scope),
                    placing.scale().in(scope),
                    scope.random(-3) < placing.flip().in(scope))));
        }
        return copies;
    }

    private List<Frame> starts(Placing.Repeat repeat, Scope scope, int salt) {
        int count = (int) repeat.count().in(scope);
        if (repeat.guide().isEmpty()) return Collections.nCopies(count, scope.frame);
        Figure guide = trace(repeat.guide().get(), scope);
        Spreader spreader = new Spreader(repeat, scope.frame, count, scope.seed(salt));
        return switch (repeat.spread()) {
            case ALONG -> spreader.along(guide.spine);
            case TIPS -> spreader.atTips(guide.spine);
            default ->
                canvas == null
                        ? spreader.extremes(guide.bounds)
                        : spreader.scatter(guide.tiles(), canvas, scope.tiles(repeat.spacing()));
        };
    }

    private Figure form(Shape.Form form, Scope scope, Frame outer) {
        if (form instanceof Shape.Ellipse ellipse) return Outlines.ellipse(ellipse, scope);
        if (form instanceof Shape.Box box) return Outlines.box(box, scope);
        if (form instanceof Shape.Polygon polygon) return Outlines.polygon(polygon, scope, limit);
        if (form instanceof Shape.Stroke stroke) return Strokes.stroke(stroke, scope, limit);
        if (form instanceof Shape.Branch branch) return Strokes.branch(branch, scope, limit);
        if (form instanceof Shape.Union union)
            return Figure.union(
                    union.shapes().stream().map(shape -> trace(shape, scope)).toList());
        Figure named = scope.figure(((Shape.Named) form).name());
        limit.countPoints(named.spine.size() / 16);
        return named.moved(
                Outlines.nearest(scope.frame.x() - outer.x()), Outlines.nearest(scope.frame.y() - outer.y()));
    }

    private Figure filtered(Figure figure, Shape.Filter filter, Scope scope) {
        TileRect bounds = figure.bounds;
        if (filter instanceof Shape.Warp warp) {
            int reach = Outlines.nearest(scope.tiles(warp.amount()) + 0.5);
            return figure.filtered(Rects.grown(bounds, reach), tiles -> Patterns.warped(tiles, warp, scope, reach));
        }
        if (filter instanceof Shape.Grow grow) {
            int radius = thickness(grow.tiles(), scope);
            return figure.filtered(Rects.grown(bounds, Math.max(0, radius)), tiles -> tiles.grown(radius));
        }
        if (filter instanceof Shape.Shell shell) {
            int radius = thickness(shell.tiles(), scope);
            return figure.filtered(
                    Rects.grown(bounds, Math.max(0, radius)),
                    tiles -> radius > 0
                            ? tiles.grown(radius).remove(tiles)
                            : tiles.copy().remove(tiles.grown(radius)));
        }
        if (filter instanceof Shape.Cut cut) {
            int level = Outlines.nearest(scope.frame.y() + scope.tiles(cut.level()));
            TileRect kept = cut.keepsAbove() ? Rects.above(bounds, level) : Rects.below(bounds, level);
            return figure.filtered(kept, tiles -> tiles.copyIn(kept));
        }
        if (filter instanceof Shape.Clip clip) {
            Figure other = trace(clip.other(), scope);
            TileRect kept = clip.keepsInside() ? bounds.intersection(other.bounds) : bounds;
            return figure.filtered(
                    kept,
                    tiles -> clip.keepsInside()
                            ? tiles.copyIn(kept).retain(other.tiles())
                            : tiles.copy().remove(other.tiles()));
        }
        return figure.filtered(bounds, tiles -> thinned(tiles, filter, scope));
    }

    private Stencil thinned(Stencil tiles, Shape.Filter filter, Scope scope) {
        if (filter instanceof Shape.Speckle speckle) return Patterns.speckled(tiles, speckle, scope);
        if (filter instanceof Shape.Cells cells) return Patterns.cells(tiles, cells, scope);
        if (filter instanceof Shape.Fade fade) return Patterns.faded(tiles, thickness(fade.tiles(), scope), scope);
        Shape.TerrainClip clip = (Shape.TerrainClip) filter;
        return Objects.requireNonNull(canvas).clip(tiles, clip.terrain(), clip.keepsInside());
    }

    /** In whole tiles. Scaling down never makes it vanish. */
    private static int thickness(Quantity quantity, Scope scope) {
        double tiles = scope.tiles(quantity);
        return (int) Math.signum(tiles) * Math.max(1, Math.min(Landmark.MAX_SIDE, Outlines.nearest(Math.abs(tiles))));
    }
}
