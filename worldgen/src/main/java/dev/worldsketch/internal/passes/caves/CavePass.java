package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.grid.FieldRows;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.internal.passes.shared.BiomeFields;
import dev.worldsketch.internal.passes.shared.NoiseSettings;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.BiomeMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Hollows the ground. Each biome blends five shapes of chamber in its own measure, and adds winding worms; all of them
 * follow the one set of noise settings.
 */
public final class CavePass extends Pass {
    private static final Setting AMOUNT = Setting.decimal(
            "caves.amount", "Caves", "From solid rock (0) to a world that is mostly hollow (1).", 0, 1, 0.5);
    private static final NoiseSettings NOISE = new NoiseSettings("caves", 44, 31, 4, 0.79);

    /** The ground that stays whole under the sky, so that only tunnels and passages open on it. */
    private static final int CRUST = 4;

    private static final int CRUMB = 14;

    private static final List<Shape> CHAMBERS = List.of(
            new Shape(BiomeStyle.CaveShape::round, 1, 1, 8),
            new Shape(BiomeStyle.CaveShape::flat, 2.1, 0.45, 2),
            new Shape(BiomeStyle.CaveShape::tall, 0.4, 1.9, 2),
            new Shape(BiomeStyle.CaveShape::jagged, 0.16, 0.5, 1));

    private record Shape(
            ToDoubleFunction<BiomeStyle.CaveShape> weight, double stretchX, double stretchY, int octaves) {}

    public CavePass() {
        super(
                "caves",
                "Hollowing caves",
                NOISE.after(AMOUNT),
                List.of(Layers.BIOMES, Layers.GROUND),
                List.of(Layers.CAVES));
    }

    @Override
    public void run(PassContext context) {
        double amount = 2 * context.get(AMOUNT);
        double share = amount * NOISE.share(context);
        Noise noise = NOISE.noise(context);
        BiomeFields fields = new BiomeFields(context);
        List<Field> weights = CHAMBERS.stream()
                .map(shape -> fields.of(style -> shape.weight.applyAsDouble(style.caves()) / strength(style.caves())))
                .toList();
        Field level =
                fields.of(style -> Noise.levelExceededBy(share * style.caves().amount()), 1.3, 4.5);
        lowerForHalls(level, fields.of(style -> style.caves().halls() / strength(style.caves())), noise);
        Field girth = fields.of(
                style -> 0.62 * Math.min(0.4, share) * Math.sqrt(style.caves().worms()), -0.1, 3);
        Mask ground = context.read(Layers.GROUND);
        Mask caves = new Mask(context.width(), context.height());
        context.forEachBlock((x0, y0, x1, y1) -> {
            Rows rows = new Rows(noise, weights, level, girth, x0, x1);
            for (int y = y0; y < y1; y++) {
                if (ground.next(x0, y, true) < x1) Masks.setAbove(caves, x0, y, rows.hollowness(y), 0);
            }
        });
        caves.andNot(Masks.grown(ground.copy().invert(), CRUST));
        Masks.removeSmallRegions(caves, true, CRUMB);
        context.write(Layers.CAVES, caves);
    }

    /** Halls are so broad that one sample for each cell is enough. */
    private static void lowerForHalls(Field level, Field weight, Noise noise) {
        double cell = BiomeMap.CELL_SIZE;
        NoiseRows halls = new Noise(
                        Hash.derive(noise.seed(), 1),
                        3.6 * noise.scaleX() / cell,
                        2.7 * noise.scaleY() / cell,
                        noise.offsetX() / cell,
                        noise.offsetY() / cell,
                        1,
                        0,
                        1)
                .rows(0, level.width());
        for (int y = 0, at = 0; y < level.height(); y++) {
            for (float hall : halls.row(y)) level.values()[at] -= hall * weight.values()[at++];
        }
    }

    /** Dividing by this keeps a blend as varied as one shape alone, so that the shapes do not change the amount. */
    private static double strength(BiomeStyle.CaveShape caves) {
        return Math.sqrt(1e-6
                + caves.halls() * caves.halls()
                + CHAMBERS.stream()
                        .mapToDouble(shape -> shape.weight.applyAsDouble(caves))
                        .map(weight -> weight * weight)
                        .sum());
    }

    private static final class Rows {
        private final NoiseRows[] chambers = new NoiseRows[CHAMBERS.size()];
        private final FieldRows[] weights = new FieldRows[CHAMBERS.size()];
        private final NoiseRows worms;
        private final FieldRows level;
        private final FieldRows girth;
        private final float[] sum;

        Rows(Noise noise, List<Field> weightFields, Field levelField, Field girthField, int x0, int x1) {
            for (int i = 0; i < chambers.length; i++) {
                Shape shape = CHAMBERS.get(i);
                chambers[i] = noise.variant(i, shape.stretchX, shape.stretchY, shape.octaves)
                        .rows(x0, x1);
                weights[i] = new FieldRows(weightFields.get(i), x0, x1);
            }
            worms = noise.variant(chambers.length, 2.9, 2.6, 3).rows(x0, x1);
            level = new FieldRows(levelField, x0, x1);
            girth = new FieldRows(girthField, x0, x1);
            sum = new float[x1 - x0];
        }

        /** Above 0 in a cave. */
        float[] hollowness(int y) {
            Arrays.fill(sum, 0);
            for (int i = 0; i < chambers.length; i++) {
                if (!weights[i].isZeroAt(y)) weights[i].addProduct(sum, chambers[i].row(y), y);
            }
            addWorms(sum, level.row(y), worms.row(y), girth.row(y));
            return sum;
        }

        /** A worm follows the line where its noise is 0. It swells near chambers and pinches out far from them. */
        private static void addWorms(float[] sum, float[] level, float[] worm, float[] girth) {
            for (int x = 0; x < sum.length; x++)
                sum[x] = Math.max(
                        sum[x] - level[x],
                        girth[x] * (1.3f + 0.55f * (sum[x] - level[x]))
                                - Math.abs(worm[x])
                                - Math.max(0, -girth[x]) * 100);
        }
    }
}
