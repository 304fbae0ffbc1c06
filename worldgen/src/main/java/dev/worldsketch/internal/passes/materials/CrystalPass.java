package dev.worldsketch.internal.passes.materials;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.shared.Counts;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.WorldObject;
import java.util.List;

/**
 * Grows clusters of crystal in a shell. In a Voronoi cluster each tile takes the crystal of its nearest point, which
 * gives facets; in a Worley cluster the distance to the n-th nearest point gives bands.
 */
public final class CrystalPass extends Pass {
    /** In tiles: the least rock between a cluster and the sky, and the widths of a Worley band, the shell and a seam. */
    private static final int SKY_CLEARANCE = 6;

    private static final double BAND_WIDTH = 1.7;
    private static final double SHELL_WIDTH = 1.1;
    private static final double SEAM_WIDTH = 0.5;

    private static final Setting VORONOI = Setting.integer(
            "crystals.voronoiCount",
            "Faceted clusters",
            "How many Voronoi clusters a world of the default size has.",
            0,
            200,
            9);
    private static final Setting WORLEY = Setting.integer(
            "crystals.worleyCount",
            "Banded clusters",
            "How many Worley clusters a world of the default size has.",
            0,
            200,
            7);
    private static final Setting RADIUS = Setting.integer(
            "crystals.radius", "Radius", "About how many tiles a cluster reaches from its centre.", 3, 40, 12);
    private static final Setting NEAREST = Setting.integer(
            "crystals.worleyPoint",
            "Worley point",
            "Which nearest point gives a Worley cluster its bands: the first, second and so on.",
            1,
            4,
            2);

    private static final int PLACING_TRIES = 200;
    private static final int SPACING = 6;

    public CrystalPass() {
        super(builder("crystals", "Growing crystals")
                .settings(VORONOI, WORLEY, RADIUS, NEAREST)
                .couples(VORONOI, Coupling.Kind.RAISES, WORLEY, RADIUS)
                .couples(WORLEY, Coupling.Kind.RAISES, VORONOI, RADIUS)
                .reads(
                        Layers.BIOMES,
                        Layers.GROUND,
                        Layers.SOLID,
                        Layers.SETTLED_LIQUID,
                        Layers.STRUCTURES,
                        Layers.OBJECTS)
                .edits(Layers.BLOCKS));
    }

    @Override
    public void run(PassContext context) {
        int faceted = Counts.forArea(context, VORONOI);
        int total = faceted + Counts.forArea(context, WORLEY);
        Mask free = context.read(Layers.SOLID)
                .copy()
                .andNot(context.read(Layers.STRUCTURES))
                .andNot(context.read(Layers.SETTLED_LIQUID))
                .andNot(context.read(Layers.GROUND).copy().invert().spread(SKY_CLEARANCE));
        for (WorldObject buried : context.read(Layers.OBJECTS))
            Masks.box(free, buried.x() - 1, buried.y() - 1, 3, 3, false);
        int skipped = 0;
        for (int cluster = 0; cluster < total; cluster++) {
            context.checkCancelled();
            if (!place(context, free, cluster < faceted, new Rng(context.seed(cluster)))) skipped++;
        }
        if (skipped > 0 && skipped < total) context.note(message("generator.crystals", skipped, total));
    }

    private static boolean place(PassContext context, Mask free, boolean faceted, Rng rng) {
        byte[] biomes = context.read(Layers.BIOMES);
        double radius = context.get(RADIUS) * rng.within(0.75, 1.25);
        int inner = (int) (radius * 0.6);
        int best = -1;
        long seed = rng.nextLong();
        double soonest = Double.MAX_VALUE;
        // Weighted choice by exponential race: each spot draws a time, divided by its biome's share, and the smallest
        // wins. So an edit moves only a cluster whose winner it touches.
        for (int tries = 0; tries < PLACING_TRIES && (tries < PLACING_TRIES / 4 || best < 0); tries++) {
            int x = rng.below(context.width());
            int y = rng.below(context.height());
            double time = -StrictMath.log(1 - rng.unit());
            if (!free.get(x, y)
                    || !free.get(x - inner, y)
                    || !free.get(x + inner, y)
                    || !free.get(x, y - inner)
                    || !free.get(x, y + inner)) continue;
            BiomeTraits biome = context.biomeTraits().get(biomes[y * context.width() + x]);
            if (biome.crystals().isEmpty() || time >= soonest * biome.crystalShare()) continue;
            soonest = time / biome.crystalShare();
            best = y * context.width() + x;
        }
        if (best >= 0) grow(context, free, best, radius, faceted, seed);
        return best >= 0;
    }

    private static void grow(PassContext context, Mask free, int centre, double radius, boolean faceted, long seed) {
        int width = context.width();
        short[] blocks = context.edit(Layers.BLOCKS);
        short shell = context.pack().internals(PackData.class).content().roles().geodeShell();
        List<Short> crystals =
                context.biomeTraits().get(context.read(Layers.BIOMES)[centre]).crystals();
        int nth = context.getInt(NEAREST) - 1;
        int reach = (int) radius + SPACING / 2;
        Cells cells = new Cells(seed, reach);
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                int x = centre % width + dx;
                int y = centre / width + dy;
                if (!free.get(x, y) || dx * dx + dy * dy > reach * reach) continue;
                cells.measure(dx, dy);
                // Half the tile's own distance and half its cell's gives an outline with corners.
                double out = (Math.sqrt(dx * dx + dy * dy) + cells.nearestFromCentre) / 2;
                if (out > radius) continue;
                int band = faceted ? cells.nearestLabel : (int) (cells.distances[nth] / BAND_WIDTH);
                boolean seam =
                        out > radius - SHELL_WIDTH || (faceted && cells.distances[1] - cells.distances[0] < SEAM_WIDTH);
                blocks[y * width + x] = seam ? shell : crystals.get(band % crystals.size());
                free.set(x, y, false);
            }
        }
    }

    /** One random point in each square of a grid, and a tile's distances to the nearest four. */
    private static final class Cells {
        final double[] distances = new double[4];
        int nearestLabel;
        double nearestFromCentre;

        /** How many squares lie left of and below the centre. */
        private final int before;

        private final int side;
        private final double[] xs;
        private final double[] ys;
        private final int[] labels;

        Cells(long seed, int reach) {
            before = reach / SPACING + 2;
            side = 2 * before + 1;
            xs = new double[side * side];
            ys = new double[xs.length];
            labels = new int[xs.length];
            for (int square = 0; square < xs.length; square++) {
                long hash = Hash.at(seed, square, 0);
                int row = square / side;
                xs[square] = (square % side - before + (hash & 255) / 256.0) * SPACING;
                ys[square] = (row - before + (hash >> 8 & 255) / 256.0) * SPACING;
                labels[square] = (int) (hash >>> 40);
            }
        }

        void measure(int x, int y) {
            int own = (y + before * SPACING) / SPACING * side + (x + before * SPACING) / SPACING;
            // Each is a squared distance with its square in the low bits, sorted by minimum and maximum alone.
            long first = Long.MAX_VALUE;
            long second = first;
            long third = first;
            long fourth = first;
            for (int around = 0; around < 9; around++) {
                int square = own + (around / 3 - 1) * side + around % 3 - 1;
                long next =
                        (long) (256 * ((xs[square] - x) * (xs[square] - x) + (ys[square] - y) * (ys[square] - y))) << 16
                                | square;
                fourth = Math.min(fourth, Math.max(third, next));
                third = Math.min(third, Math.max(second, next));
                second = Math.min(second, Math.max(first, next));
                first = Math.min(first, next);
            }
            distances[0] = Math.sqrt((double) (first >> 16)) / 16;
            distances[1] = Math.sqrt((double) (second >> 16)) / 16;
            distances[2] = Math.sqrt((double) (third >> 16)) / 16;
            distances[3] = Math.sqrt((double) (fourth >> 16)) / 16;
            int nearest = (int) first & 0xFFFF;
            nearestLabel = labels[nearest];
            nearestFromCentre = Math.sqrt(xs[nearest] * xs[nearest] + ys[nearest] * ys[nearest]);
        }
    }
}
