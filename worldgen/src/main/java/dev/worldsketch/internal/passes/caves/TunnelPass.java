package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.shared.Counts;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Digs one kind of tunnel: a chain of straight segments, rounded at the bends and uneven in girth. */
public final class TunnelPass extends Pass {
    /** Tunnels other than those from the surface keep this many tiles from the sky. */
    private static final int SKY_CLEARANCE = 5;
    /** A mouth keeps so many tiles to the side of a sea, and above it. */
    private static final int SEA_CLEARANCE_X = 24;

    private static final int SEA_CLEARANCE_Y = 12;
    /** The chance that a tunnel from the surface turns back at a vertex. */
    private static final double ZIGZAG_CHANCE = 0.4;

    private static final int PLACING_TRIES = 30;
    private static final int EDGE_MARGIN = 14;

    private enum Kind {
        SURFACE("surfaceTunnels", "from the surface", 6, 9, 26, 1.1, 6),
        VERTICAL("verticalTunnels", "up and down", 9, 7, 22, 0.6, 5),
        HORIZONTAL("horizontalTunnels", "sideways", 12, 9, 28, 0.6, 6),
        FLAT("flatTunnels", "on the level", 7, 5, 36, 0.05, 5);

        final String id;
        final String way;
        final Setting count;
        final Setting vertices;
        final Setting segment;
        final Setting slope;
        final Setting thickness;

        Kind(
                String id,
                String way,
                int usualCount,
                int usualVertices,
                int usualSegment,
                double usualSlope,
                int usualThickness) {
            this.id = id;
            this.way = way;
            count = Setting.integer(
                    id + ".count",
                    "Count",
                    "How many tunnels run " + way + " in a world of the default size.",
                    0,
                    100,
                    usualCount);
            vertices = Setting.integer(
                    id + ".vertices", "Vertices", "How many points a tunnel passes through.", 2, 32, usualVertices);
            segment = Setting.integer(
                    id + ".segmentLength",
                    "Segment length",
                    "About how many tiles lie between two points.",
                    4,
                    100,
                    usualSegment);
            slope = Setting.decimal(
                    id + ".slope",
                    "Slope",
                    "How far a tunnel may stray for each tile that it advances.",
                    0,
                    3,
                    usualSlope);
            thickness = Setting.integer(
                    id + ".thickness", "Thickness", "About how many tiles wide a tunnel is.", 1, 20, usualThickness);
        }
    }

    private final Kind kind;

    private TunnelPass(Kind kind) {
        super(builder(kind.id, "Digging tunnels " + kind.way)
                .settings(kind.count, kind.vertices, kind.segment, kind.slope, kind.thickness)
                .couples(
                        CavePass.AMOUNT,
                        Coupling.Kind.RAISES,
                        kind.count,
                        kind.vertices,
                        kind.segment,
                        kind.slope,
                        kind.thickness)
                .couples(kind.count, Coupling.Kind.RAISES, kind.vertices, kind.segment, kind.slope, kind.thickness)
                .reads(Layers.GROUND, Layers.SEA)
                .edits(Layers.TUNNELLED_CAVES));
        this.kind = kind;
    }

    public static List<Pass> all() {
        return Stream.of(Kind.values()).<Pass>map(TunnelPass::new).toList();
    }

    @Override
    public void run(PassContext context) {
        Mask ground = context.read(Layers.GROUND);
        Mask dug = new Mask(context.width(), context.height());
        int[] mouths = kind == Kind.SURFACE ? mouths(ground, context.read(Layers.SEA)) : new int[0];
        int count = kind == Kind.SURFACE
                ? Math.min(mouths.length, Counts.forWidth(context, kind.count))
                : Counts.forArea(context, kind.count);
        for (int tunnel = 0; tunnel < count; tunnel++) {
            context.checkCancelled();
            Rng rng = new Rng(context.seed(tunnel));
            int start = kind == Kind.SURFACE
                    ? mouth(mouths, context.width(), (tunnel + rng.within(0.15, 0.85)) / count, rng.nextLong())
                    : underground(ground, rng);
            if (start >= 0) Tunnel.dig(dug, course(context, start, rng), context.get(kind.thickness), rng);
        }
        if (kind != Kind.SURFACE) dug.andNot(ground.copy().invert().spread(SKY_CLEARANCE));
        context.edit(Layers.TUNNELLED_CAVES).or(dug.and(ground));
    }

    /** The lowest dry surface of each column, which is the mainland and not an island over it. */
    private static int[] mouths(Mask ground, Mask sea) {
        int[] lowest = new int[ground.width()];
        Masks.restingOn(
                        ground.copy()
                                .or(sea.copy().spread(SEA_CLEARANCE_X, SEA_CLEARANCE_X, 0, SEA_CLEARANCE_Y))
                                .invert(),
                        ground)
                .forEach((x, y) -> {
                    if (lowest[x] == 0) lowest[x] = y * ground.width() + x;
                });
        Masks.restingOn(sea, ground).forEach((x, y) -> lowest[x] = lowest[x] / ground.width() > y ? 0 : lowest[x]);
        return Arrays.stream(lowest).filter(tile -> tile > 0).toArray();
    }

    /** Each tunnel has a column of its own, so that they do not bunch. Where that is sea or sky it takes any other. */
    private static int mouth(int[] mouths, int width, double across, long hash) {
        int wanted = (int) (across * width);
        int fallback = mouths[0];
        for (int tile : mouths) {
            if (tile % width == wanted) return tile;
            if (Hash.at(hash, tile % width, 0) < Hash.at(hash, fallback % width, 0)) fallback = tile;
        }
        return fallback;
    }

    private static int underground(Mask ground, Rng rng) {
        for (int tries = 0; tries < PLACING_TRIES; tries++) {
            int x = rng.below(ground.width());
            int y = rng.below(ground.height());
            if (ground.get(x, y)) return y * ground.width() + x;
        }
        return -1;
    }

    private List<Tunnel.Vertex> course(PassContext context, int start, Rng rng) {
        int row = start / context.width();
        double x = start % context.width();
        double y = row + (kind == Kind.SURFACE ? 2 : 0);
        int heading = rng.sign();
        List<Tunnel.Vertex> course = new ArrayList<>(List.of(new Tunnel.Vertex(x, y)));
        while (course.size() < context.getInt(kind.vertices)) {
            // From the surface it zigzags, so that it can be walked; the others wander.
            if (kind == Kind.SURFACE && rng.chance(ZIGZAG_CHANCE)) heading = -heading;
            double stray = context.get(kind.slope)
                    * (kind == Kind.SURFACE ? heading * rng.within(0.6, 1.5) : rng.within(-1, 1));
            double advance = context.get(kind.segment) * rng.within(0.7, 1.3) / Math.sqrt(1 + stray * stray);
            boolean downward = kind == Kind.SURFACE || kind == Kind.VERTICAL;
            x += downward ? advance * stray : advance * heading;
            y += downward ? -advance : advance * stray;
            // It turns back at the edge of the world, where it would only be filled in again.
            if (x < EDGE_MARGIN || x > context.width() - EDGE_MARGIN) heading = x < EDGE_MARGIN ? 1 : -1;
            x = Math.max(EDGE_MARGIN, Math.min(context.width() - EDGE_MARGIN, x));
            y = Math.max(EDGE_MARGIN, y);
            course.add(new Tunnel.Vertex(x, y));
        }
        return course;
    }
}
