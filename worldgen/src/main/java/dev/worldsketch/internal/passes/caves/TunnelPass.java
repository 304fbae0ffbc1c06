package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Geology;
import dev.worldsketch.internal.passes.shared.Counts;
import dev.worldsketch.internal.passes.shared.WorldScale;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Digs one kind of tunnel: a chain of straight segments, rounded at the bends and uneven in girth. */
public final class TunnelPass extends Pass {
    /** Tunnels other than those from the surface keep this many tiles from the sky. */
    private static final int SKY_CLEARANCE = 5;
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
                .reads(Layers.BIOMES, Layers.GROUND, Layers.BURIED, Layers.SEA)
                .edits(Layers.TUNNELLED_CAVES));
        this.kind = kind;
    }

    public static List<Pass> all() {
        return Stream.of(Kind.values()).<Pass>map(TunnelPass::new).toList();
    }

    @Override
    public void run(PassContext context) {
        if (kind == Kind.SURFACE) {
            digEntrances(context);
            return;
        }
        Mask ground = context.read(Layers.GROUND);
        Mask dug = new Mask(context.width(), context.height());
        Mask deep = ground.copy();
        Masks.together(
                context,
                () -> digUnderground(context, ground, dug),
                () -> deep.invert().spread(SKY_CLEARANCE).invert());
        context.edit(Layers.TUNNELLED_CAVES).or(dug.and(deep));
    }

    private void digUnderground(PassContext context, Mask ground, Mask dug) {
        for (int tunnel = 0, count = Counts.forArea(context, kind.count); tunnel < count; tunnel++) {
            context.checkCancelled();
            Rng rng = new Rng(context.seed(tunnel));
            int start = underground(ground, rng);
            if (start >= 0) Tunnel.dig(dug, course(context, start, rng), context.get(kind.thickness), rng);
        }
    }

    /** At each mouth, the way down of the biome there, or a plain tunnel if it has none. */
    private void digEntrances(PassContext context) {
        int width = context.width();
        Mask ground = context.read(Layers.GROUND);
        Content content = context.pack().internals(PackData.class).content();
        byte[] biomes = context.read(Layers.BIOMES);
        IntFunction<List<Geology.Stage>> stagesAt =
                mouth -> content.style(biomes[mouth - width]).geology().entrance();
        Entrance entrance = new Entrance(
                ground,
                new Entrance.Scale(
                        Math.sqrt(WorldScale.of(context)
                                * relative(context, kind.vertices)
                                * relative(context, kind.segment)),
                        relative(context, kind.slope),
                        context.getInt(kind.thickness)));
        Mask dug = new Mask(width, context.height());
        for (int mouth : new Mouths(context).choose(Counts.forWidth(context, kind.count), stagesAt)) {
            context.checkCancelled();
            Rng rng = new Rng(context.hash(mouth % width, 0));
            List<Geology.Stage> stages = stagesAt.apply(mouth);
            if (stages.isEmpty()) Tunnel.dig(dug, course(context, mouth, rng), context.get(kind.thickness), rng);
            else entrance.dig(stages, mouth % width, mouth / width, rng);
        }
        entrance.carve(context.edit(Layers.TUNNELLED_CAVES).or(dug.and(ground)));
    }

    private static double relative(PassContext context, Setting setting) {
        return context.get(setting) / setting.defaultValue();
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
