package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;

/** Turns strokes and branches into figures: a centre line, with a disc swept along it. */
final class Strokes {
    /** Tiles between the nodes of a centre line. */
    private static final double NODE_GAP = 3;
    /** The thinnest line whose tiles still touch. */
    private static final double LEAST_RADIUS = 0.6;

    private static final double LEAST_LENGTH = 1e-9;
    private static final double WANDER_WAVELENGTH = 60;
    private static final double UP = Math.PI / 2;

    private final Scope scope;
    private final WorkLimit limit;
    private final List<List<Figure.Node>> lines = new ArrayList<>();

    private Strokes(Scope scope, WorkLimit limit) {
        this.scope = scope;
        this.limit = limit;
    }

    static Figure stroke(Shape.Stroke stroke, Scope scope, WorkLimit limit) {
        Strokes strokes = new Strokes(scope, limit);
        strokes.lines.add(wandering(strokes.centreLine(stroke), scope.tiles(stroke.wander()), scope));
        return strokes.figure();
    }

    static Figure branch(Shape.Branch branch, Scope scope, WorkLimit limit) {
        Strokes strokes = new Strokes(scope, limit);
        Frame frame = scope.frame;
        Figure.Node root = new Figure.Node(
                frame.x(), frame.y(), scope.tiles(branch.width()) / 2, -frame.sin(), frame.cos(), false);
        int levels = (int) branch.levels().in(scope);
        strokes.grow(branch, scope, root, frame.angle() + UP, scope.tiles(branch.length()), levels);
        return strokes.figure();
    }

    private int nodesFor(double length) {
        int nodes = (int) Math.min(WorkLimit.MAX_POINTS, 1 + length / NODE_GAP);
        limit.countPoints(nodes + 1);
        return nodes;
    }

    private List<Figure.Node> centreLine(Shape.Stroke stroke) {
        List<Frame.Point> points = scope.points(stroke.points());
        List<Figure.Node> line = new ArrayList<>();
        for (int side = 0; side + 1 < points.size(); side++) {
            Frame.Point from = points.get(side);
            Frame.Point to = points.get(side + 1);
            double fromRadius = scope.tiles(stroke.widths().get(side)) / 2;
            double toRadius = scope.tiles(stroke.widths().get(side + 1)) / 2;
            int nodes = nodesFor(distance(to.x() - from.x(), to.y() - from.y()));
            for (int node = side == 0 ? 0 : 1; node <= nodes; node++) {
                double t = (double) node / nodes;
                Frame.Point at = stroke.smooth() && points.size() > 2
                        ? Outlines.onSpline(points, side, t, false)
                        : new Frame.Point(mix(from.x(), to.x(), t), mix(from.y(), to.y(), t));
                line.add(new Figure.Node(at.x(), at.y(), mix(fromRadius, toRadius, t), 0, 0, false));
            }
        }
        return withHeadings(line);
    }

    private static List<Figure.Node> withHeadings(List<Figure.Node> line) {
        List<Figure.Node> headed = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Figure.Node node = line.get(i);
            Figure.Node before = line.get(Math.max(0, i - 1));
            Figure.Node after = line.get(Math.min(line.size() - 1, i + 1));
            headed.add(new Figure.Node(
                    node.x(),
                    node.y(),
                    node.radius(),
                    after.x() - before.x(),
                    after.y() - before.y(),
                    i == line.size() - 1));
        }
        return headed;
    }

    /** Swings a line from side to side by two sine waves, and leaves its ends in place. */
    private static List<Figure.Node> wandering(List<Figure.Node> line, double reach, Scope scope) {
        if (reach == 0) return line;
        Rng rng = new Rng(scope.seed(0));
        double phase = rng.within(0, 2 * Math.PI);
        double finePhase = rng.within(0, 2 * Math.PI);
        double pace =
                2 * Math.PI * NODE_GAP * rng.within(0.8, 1.25) / (WANDER_WAVELENGTH * scope.frame.scale() + 2 * reach);
        List<Figure.Node> swung = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Figure.Node node = line.get(i);
            double freedom = Math.min(1, Math.min(i, line.size() - 1 - i) * pace);
            double aside =
                    reach * freedom * (0.7 * Trig.sin(phase + i * pace) + 0.3 * Trig.sin(finePhase + 2.3 * i * pace));
            double share = aside / Math.max(LEAST_LENGTH, distance(node.towardX(), node.towardY()));
            swung.add(new Figure.Node(
                    node.x() - share * node.towardY(), node.y() + share * node.towardX(), node.radius(), 0, 0, false));
        }
        return withHeadings(swung);
    }

    private void grow(
            Shape.Branch branch, Scope limb, Figure.Node start, double startHeading, double length, int levels) {
        int forks = levels > 1 ? (int) branch.forks().in(limb) : 0;
        int nodes = nodesFor(length);
        double curve = StrictMath.toRadians(branch.bend().in(limb)) * (2 * limb.random(0) - 1) / nodes;
        double lift = StrictMath.toRadians(branch.lift().in(limb)) / nodes;
        double endRadius = start.radius() * branch.taper().in(limb);
        List<Figure.Node> line = new ArrayList<>(List.of(start));
        Figure.Node end = start;
        double heading = startHeading;
        for (int node = 1; node <= nodes; node++) {
            heading += curve + lift * end.towardX();
            double cos = Trig.cos(heading);
            double sin = Trig.sin(heading);
            end = new Figure.Node(
                    end.x() + cos * length / nodes,
                    end.y() + sin * length / nodes,
                    mix(start.radius(), endRadius, (double) node / nodes),
                    cos,
                    sin,
                    node == nodes && forks == 0);
            line.add(end);
        }
        lines.add(line);
        double spread = StrictMath.toRadians(branch.spread().in(limb));
        for (int fork = 0; fork < forks; fork++) {
            Scope child = limb.inner(fork + 1, limb.frame);
            double side = (forks == 1 ? 0 : fork / (forks - 1.0) - 0.5) + (child.random(-1) - 0.5) * 0.3;
            double way = heading + side * spread;
            Figure.Node base = new Figure.Node(end.x(), end.y(), endRadius, Trig.cos(way), Trig.sin(way), false);
            grow(branch, child, base, way, length * branch.shrink().in(child), levels - 1);
        }
    }

    private Figure figure() {
        List<Figure.Node> spine = new ArrayList<>();
        lines.forEach(spine::addAll);
        Extent extent = new Extent();
        for (Figure.Node node : spine) extent.cover(node.x(), node.y(), Math.max(LEAST_RADIUS, node.radius()) + 0.5);
        TileRect bounds = extent.bounds();
        return new Figure(bounds, spine, () -> {
            Stencil tiles = new Stencil(bounds);
            for (List<Figure.Node> line : lines) {
                disc(tiles, line.get(0).x(), line.get(0).y(), line.get(0).radius());
                for (int i = 1; i < line.size(); i++) sweep(tiles, line.get(i - 1), line.get(i));
            }
            return tiles;
        });
    }

    private void sweep(Stencil tiles, Figure.Node from, Figure.Node to) {
        // Discs this far apart leave notches of an eighth of a tile.
        double radius = Math.min(from.radius(), to.radius());
        double gap = radius > 1 ? Math.sqrt(radius) : 0.5;
        int discs = 1 + (int) (distance(to.x() - from.x(), to.y() - from.y()) / gap);
        limit.countTiles((long) (discs * (1 + from.radius() + to.radius())));
        for (int disc = 1; disc <= discs; disc++) {
            double t = (double) disc / discs;
            disc(tiles, mix(from.x(), to.x(), t), mix(from.y(), to.y(), t), mix(from.radius(), to.radius(), t));
        }
    }

    private static void disc(Stencil tiles, double x, double y, double wanted) {
        double radius = wanted > LEAST_RADIUS ? wanted : LEAST_RADIUS;
        for (int row = Outlines.nearest(y - radius), end = Outlines.nearest(y + radius); row < end; row++) {
            double squared = radius * radius - (row + 0.5 - y) * (row + 0.5 - y);
            double half = squared > 0 ? Math.sqrt(squared) : 0;
            tiles.setRun(Outlines.nearest(x - half), Outlines.nearest(x + half), row, true);
        }
    }

    static double distance(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    private static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
