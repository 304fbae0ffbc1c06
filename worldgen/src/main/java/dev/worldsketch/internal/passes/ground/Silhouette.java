package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.List;

/** The outline of the ground: the drawn one, smoothed and roughened, or hills where no sky is drawn. */
final class Silhouette {

    /** A shape survives smoothing if some cell of it stays this deep. */
    private static final double SURVIVING_DEPTH = 0.3;
    /** The most that noise may move an outline, as a share of the shape's thickness. */
    private static final double MAX_EROSION = 0.4;
    /** The larger it is, the more rarely hills come near their highest and lowest. */
    private static final double HILL_SOFTNESS = 2.5;

    static final Setting ROUGHNESS = Setting.decimal(
            "ground.roughness",
            "Roughness",
            "How far crags and the biomes' skylines depart from the drawn outline.",
            0,
            3,
            1);
    static final Setting HILL_WIDTH = Setting.integer(
            "ground.hillWidth", "Hill width", "With no sky drawn, about how many tiles wide a hill is.", 16, 2048, 320);

    /** How far a roughness of 1 moves the outline, in cells. */
    private static final float ROUGHNESS_IN_CELLS = 0.26f;

    /** The depth given to a shape that smoothing would erase: enough to keep it about a cell wide. */
    private static final float THIN_SHAPE_DEPTH = 1.1f;

    private static final int MIN_REGION_AREA = 40;

    private Silhouette() {}

    /** The ground, before seas shape their shores. */
    static Mask of(PassContext context, Landform landform) {
        Mask ground = silhouette(context, landform);
        if (!landform.hasSky) cutHills(context, ground);
        Skyline.shape(context, landform, ground, context.get(ROUGHNESS));
        Masks.removeSmallRegions(context, ground, true, MIN_REGION_AREA);
        Masks.removeSmallRegions(context, ground, false, MIN_REGION_AREA);
        return ground;
    }

    private static Mask silhouette(PassContext context, Landform landform) {
        Field depth = smoothDepth(landform);
        Field rough = roughness(context, landform, depth);
        NoiseField crags = NoiseField.of(context.seed(), 30, 24, 3);
        Mask ground = new Mask(context.width(), context.height());
        context.forEachBlock(
                (x0, y0, x1, y1) -> new Outline(depth, rough, crags, landform.warp, x0, x1).fill(ground, y0, y1));
        return ground;
    }

    /** The distance to the open, smoothed so that the cells leave no terraces, but never so far that a thin shape vanishes. */
    private static Field smoothDepth(Landform landform) {
        int columns = landform.projection.columns();
        int rows = landform.projection.rows();
        float[] sharp = DistanceTransform.signedDistance(columns, rows, landform::isLand);
        Field smooth = new Field(columns, rows, sharp).blurred().blurred();
        return Field.of(columns, rows, cell -> {
            boolean survives = strongestAround(smooth, cell, Math.signum(sharp[cell])) > SURVIVING_DEPTH;
            return survives ? smooth.values()[cell] : THIN_SHAPE_DEPTH * Math.signum(sharp[cell]);
        });
    }

    /** Thin shapes are roughened less, or the noise could wipe them out. */
    private static Field roughness(PassContext context, Landform landform, Field depth) {
        List<BiomeTraits> traits = context.biomeTraits();
        byte[] land = landform.nearest(Biome.Kind.LAND);
        double wanted = context.get(ROUGHNESS);
        return Field.of(depth.width(), depth.height(), cell -> {
            double thickness = Math.max(0.5, strongestAround(depth, cell, 1));
            return Math.min(
                    ROUGHNESS_IN_CELLS * wanted * (float) traits.get(land[cell]).roughness(),
                    MAX_EROSION * thickness * Math.max(1, wanted));
        });
    }

    private static float strongestAround(Field field, int cell, float sign) {
        int x = cell % field.width();
        int y = cell / field.width();
        float strongest = sign * field.values()[cell];
        if (Math.abs(strongest) > 2) return strongest;
        for (int row = Math.max(0, y - 1); row <= Math.min(field.height() - 1, y + 1); row++) {
            for (int column = Math.max(0, x - 1); column <= Math.min(field.width() - 1, x + 1); column++) {
                strongest = Math.max(strongest, sign * field.values()[row * field.width() + column]);
            }
        }
        return strongest;
    }

    /** In tiles, for a world with no sky drawn. */
    static double highestSurface(PassContext context) {
        return Math.max(context.get(Projection.MIN_HEIGHT), context.get(Projection.MAX_HEIGHT)) * context.height();
    }

    private static void cutHills(PassContext context, Mask ground) {
        double low = Projection.lowestSurface(context::get) * context.height();
        double high = highestSurface(context);
        float[] hills =
                NoiseField.of(context.seed(1), context.get(HILL_WIDTH), 1000, 5).line(context.width());
        Mask sky = new Mask(context.width(), context.height());
        for (int x = 0; x < hills.length; x++) {
            // Squashed rather than clipped, so that no hill has a flat top.
            double share = 0.5 + 0.5 * hills[x] / Math.sqrt(HILL_SOFTNESS + hills[x] * hills[x]);
            sky.set(x, (int) Math.round(low + (high - low) * share), true);
        }
        ground.andNot(sky.spread(0, 0, 0, context.height() - (int) low));
    }
}
