package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.Contours;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.grid.FieldRows;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
import dev.worldsketch.internal.noise.Stride;
import dev.worldsketch.internal.passes.shared.BiomeFields;
import dev.worldsketch.internal.passes.shared.Districts;
import dev.worldsketch.internal.passes.shared.NoiseSettings;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.BiomeTraits.CaveShape;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Hollows the ground where noise exceeds a threshold. Each biome blends five shapes of chamber by its own weights, and adds
 * winding Perlin worms. All of them follow one set of noise settings.
 */
public final class CavePass extends Pass {
    static final Setting AMOUNT = Setting.decimal(
            "caves.amount", "Caves", "From solid rock (0) to a world that is mostly hollow (1).", 0, 1, 0.5);
    private static final Setting DISTRICTS = Districts.setting(
            "caves", "From even caves (0) to districts of great halls, warrens and nearly solid rock (1).");
    private static final NoiseSettings NOISE = new NoiseSettings("caves", 44, 31, 4, 0.79);

    /** How many tiles of ground stay whole under the sky, so that only tunnels and passages open on it. */
    private static final int ROOF_THICKNESS = 4;
    /** A cave of fewer tiles is filled in. */
    private static final int MIN_CAVE_AREA = 14;

    /** Chambers thin out near the surface: their threshold rises by so many standard deviations, fading over a depth in cells. */
    private static final double SURFACE_THRESHOLD_RISE = 1.3;

    private static final double SURFACE_THRESHOLD_DEPTH = 4.5;

    private static final List<Chamber> CHAMBERS = List.of(
            new Chamber(CaveShape.ROUND, 1, 1, 8),
            new Chamber(CaveShape.FLAT, 2.1, 0.45, 2),
            new Chamber(CaveShape.TALL, 0.4, 1.9, 2),
            new Chamber(CaveShape.JAGGED, 0.16, 0.5, 1));

    private static final double HALL_STRETCH_X = 3.6;
    private static final double HALL_STRETCH_Y = 2.7;

    private static final double GREAT_HALL_STRETCH_X = 4.2;
    private static final double GREAT_HALL_STRETCH_Y = 2.8;
    private static final double WARREN_STRETCH_X = 1.15;
    private static final double WARREN_STRETCH_Y = 0.8;

    /** The mean and standard deviation of the absolute value of noise, which turn it into ridges of the same variance. */
    private static final float RIDGE_MEAN = 0.8f;

    private static final float RIDGE_DEVIATION = 0.6f;

    private static final double WORM_STRETCH_X = 2.9;
    private static final double WORM_STRETCH_Y = 2.6;
    private static final int WORM_OCTAVES = 3;
    /** A worm's half-width, in units of its noise, is this times the share of cave, up to a largest share. */
    private static final double WORM_GIRTH = 0.62;

    private static final double WORM_MAX_SHARE = 0.4;
    /** Worms narrow near the surface by so much girth, fading over a depth in cells. */
    private static final double WORM_SURFACE_NARROWING = 0.1;

    private static final double WORM_SURFACE_DEPTH = 3;
    /** The factor on a worm's girth at a chamber's wall, and what it loses for each unit of noise away from it. */
    private static final float WORM_SWELL = 1.3f;

    private static final float WORM_TAPER = 0.55f;

    /** A thin worm would slip between samples that lay further apart. */
    private static final Stride MAX_STRIDE = new Stride(2, 2);

    /** Keeps a biome whose weights are all 0 from dividing by 0. */
    private static final double MIN_SQUARED_NORM = 1e-6;

    /** One shape of chamber: the caves' noise, stretched, with at most so many octaves. */
    private record Chamber(CaveShape shape, double stretchX, double stretchY, int octaves) {}

    /** The noise of each shape, and a stride that suits them all. */
    private record Shapes(List<Noise> chambers, Noise worms, Noise warrens, Stride stride) {
        static Shapes of(Noise noise) {
            Noise worms = noise.variant(CHAMBERS.size(), WORM_STRETCH_X, WORM_STRETCH_Y, WORM_OCTAVES);
            Noise warrens = noise.variant(CHAMBERS.size() + 1, WARREN_STRETCH_X, WARREN_STRETCH_Y, 1);
            List<Noise> chambers = new ArrayList<>();
            Stride stride = MAX_STRIDE.min(worms.stride()).min(warrens.stride());
            for (Chamber chamber : CHAMBERS) {
                Noise own = noise.variant(chambers.size(), chamber.stretchX, chamber.stretchY, chamber.octaves);
                chambers.add(own);
                stride = stride.min(own.stride());
            }
            return new Shapes(chambers, worms, warrens, stride);
        }
    }

    public CavePass() {
        super(builder("caves", "Hollowing caves")
                .settings(NOISE.after(AMOUNT, DISTRICTS))
                .couples(AMOUNT, Coupling.Kind.LOWERS, NOISE.threshold())
                .couples(AMOUNT, Coupling.Kind.DISTURBS, NOISE.scales())
                .reads(Layers.BIOMES, Layers.GROUND)
                .edits(Layers.CAVES));
    }

    @Override
    public void run(PassContext context) {
        double amount = 2 * context.get(AMOUNT);
        double share = amount * NOISE.share(context);

        BiomeFields fields = new BiomeFields(context);
        CaveDistricts districts = CaveDistricts.of(context, Districts.strength(context, DISTRICTS));
        float[] density = districts.density().values();
        List<Field> weights = CHAMBERS.stream()
                .map(chamber -> fields.of(biome -> normalisedWeight(biome, chamber.shape))
                        .times(districts.own()))
                .toList();
        float[] shares = fields.of(biome -> share * biome.caveAmount()).values();
        Field level = fields.of(biome -> 0, SURFACE_THRESHOLD_RISE, SURFACE_THRESHOLD_DEPTH);
        for (int cell = 0; cell < shares.length; cell++)
            level.values()[cell] += (float) Districts.level(shares[cell], density[cell]);
        lowerForHalls(
                level,
                fields.of(biome -> normalisedWeight(biome, CaveShape.HALLS)).times(districts.own()),
                NOISE.perCell(context, HALL_STRETCH_X, HALL_STRETCH_Y));
        lowerForHalls(
                level,
                districts.halls(),
                NOISE.perCell(context, GREAT_HALL_STRETCH_X, GREAT_HALL_STRETCH_Y)
                        .variant(1, 1, 1, 1));
        Field girth = fields.of(
                        biome -> WORM_GIRTH
                                * Math.min(WORM_MAX_SHARE, share)
                                * Math.sqrt(biome.caveWeight(CaveShape.WORMS)),
                        -WORM_SURFACE_NARROWING,
                        WORM_SURFACE_DEPTH)
                .times(districts.density());
        // A negative girth times a negative swell would open a cave.
        for (int cell = 0; cell < shares.length; cell++) girth.values()[cell] = Math.max(0, girth.values()[cell]);
        Mask underRoof = Masks.grown(context.read(Layers.GROUND).copy().invert(), ROOF_THICKNESS)
                .invert();
        Shapes shapes = Shapes.of(NOISE.noise(context));
        Mask caves = Contours.above(
                context,
                (first, end) -> new CaveRows(shapes, weights, districts.warrens(), level, girth, first, end),
                shapes.stride,
                underRoof);
        Masks.removeSmallRegions(context, caves, true, MIN_CAVE_AREA);
        context.edit(Layers.CAVES).or(caves);
    }

    /** Halls are so broad that one sample for each cell is enough. */
    private static void lowerForHalls(Field level, Field weight, NoiseField noise) {
        NoiseField.Rows halls = noise.rows(0, level.width());
        for (int y = 0, at = 0; y < level.height(); y++) {
            for (float hall : halls.row(y)) level.values()[at] -= hall * weight.values()[at++];
        }
    }

    /** Weights are scaled to a Euclidean norm of 1, so that a blend has the variance, and the amount of cave, of one shape. */
    private static double normalisedWeight(BiomeTraits biome, CaveShape shape) {
        double halls = biome.caveWeight(CaveShape.HALLS);
        double chambers = 0;
        for (Chamber chamber : CHAMBERS) chambers += biome.caveWeight(chamber.shape) * biome.caveWeight(chamber.shape);

        return biome.caveWeight(shape) / Math.sqrt(MIN_SQUARED_NORM + halls * halls + chambers);
    }

    private static final class CaveRows implements Contours.Samples {
        private final NoiseRows[] chambers = new NoiseRows[CHAMBERS.size()];
        private final FieldRows[] weights = new FieldRows[CHAMBERS.size()];
        private final NoiseRows worms;
        private final NoiseRows warrens;
        private final FieldRows warrenWeight;
        private final FieldRows level;
        private final FieldRows girth;
        private final float[] sum;

        CaveRows(
                Shapes shapes,
                List<Field> weightFields,
                Field warrenField,
                Field levelField,
                Field girthField,
                int first,
                int end) {
            Stride stride = shapes.stride;
            for (int i = 0; i < chambers.length; i++) {
                chambers[i] = shapes.chambers.get(i).samples(first, end, stride);
                weights[i] = new FieldRows(weightFields.get(i), first, end, stride);
            }
            worms = shapes.worms.samples(first, end, stride);
            warrens = shapes.warrens.samples(first, end, stride);
            warrenWeight = new FieldRows(warrenField, first, end, stride);
            level = new FieldRows(levelField, first, end, stride);
            girth = new FieldRows(girthField, first, end, stride);
            sum = new float[end - first];
        }

        /** Above 0 in a cave. */
        @Override
        public float[] row(int y) {

            Arrays.fill(sum, 0);
            for (int i = 0; i < chambers.length; i++) {
                if (!weights[i].isZeroAt(y)) weights[i].addProduct(sum, chambers[i].row(y), y);
            }
            if (!warrenWeight.isZeroAt(y)) warrenWeight.addProduct(sum, ridges(warrens.row(y)), y);
            level.subtractFrom(sum, y);
            if (!girth.isZeroAt(y)) addWorms(sum, worms.row(y), girth.row(y));
            return sum;
        }

        /** Highest along the lines where the noise is 0, which form a net. */
        private static float[] ridges(float[] noise) {
            for (int x = 0; x < noise.length; x++) noise[x] = (RIDGE_MEAN - Math.abs(noise[x])) * (1 / RIDGE_DEVIATION);
            return noise;
        }

        /** A worm follows the line where its noise is 0. It swells near chambers and pinches out far from them. */
        private static void addWorms(float[] sum, float[] worm, float[] girth) {
            for (int x = 0; x < sum.length; x++)
                sum[x] = Math.max(sum[x], girth[x] * (WORM_SWELL + WORM_TAPER * sum[x]) - Math.abs(worm[x]));
        }
    }
}
