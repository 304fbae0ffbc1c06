package dev.worldsketch.internal.ground;

import dev.worldsketch.Size;
import dev.worldsketch.internal.noise.Hash;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.Arrays;
import java.util.List;

/**
 * Gives every tile a land biome. Each tile looks at the map through a warp, and the four cells round that place vote by
 * their nearness, which rounds the cells' corners. A fine jitter on top mingles neighbours.
 */
public final class ExpandPass extends Pass {
    private static final Setting TRANSITION = Setting.decimal(
            "biomes.transition",
            "Transition",
            "From crisp borders between biomes (0) to fully mingled ones (1).",
            0,
            1,
            0.3);
    /** The jitter at full transition, in cells. */
    private static final float JITTER = 0.75f;

    public ExpandPass() {
        super(
                "expand",
                "Spreading the biomes",
                List.of(TRANSITION),
                List.of(Layers.BIOME_MAP),
                List.of(Landform.LAYER, Layers.BIOMES));
    }

    @Override
    public void run(PassContext context) {
        int width = context.width();
        Landform landform = new Landform(
                context.read(Layers.BIOME_MAP),
                context.pack(),
                new Size(width, context.height()),
                GroundPass.lowestSurface(context),
                context.seed());
        Projection projection = landform.projection;
        Votes votes = new Votes(projection.columns(), projection.rows(), landform.nearest(Biome.Kind.LAND));
        float jitter = JITTER * (float) context.get(TRANSITION);
        boolean[] calm = votes.calm((int) Math.ceil(1.5 + 2 * jitter));
        Noise grain = Noise.of(Hash.derive(context.seed(), 1), 7, 6, 2);
        byte[] biomes = new byte[width * context.height()];
        context.forEachBlock((x0, y0, x1, y1) -> {
            Landform.WarpedRows warped = landform.new WarpedRows(x0, x1);
            NoiseRows grainX = grain.rows(x0, x1);
            NoiseRows grainY = grain.variant(1, 1, 1, 2).rows(x0, x1);
            for (int y = y0; y < y1; y++) {
                warped.moveTo(y);
                add(warped.xs, grainX.row(y), jitter);
                add(warped.ys, grainY.row(y), jitter);
                int row = projection.row(y) * projection.columns();
                for (int x = x0, column = projection.column(x0); x < x1; column++) {
                    int end = Math.min(x1, projection.firstX(column + 1));
                    if (calm[row + column])
                        Arrays.fill(biomes, y * width + x, y * width + end, votes.cells[row + column]);
                    else
                        for (int at = x; at < end; at++)
                            biomes[y * width + at] = votes.at(warped.xs[at - x0], warped.ys[at - x0]);
                    x = end;
                }
            }
        });
        context.write(Landform.LAYER, landform);
        context.write(Layers.BIOMES, biomes);
    }

    private static void add(float[] to, float[] values, float factor) {
        for (int x = 0; x < to.length; x++) to[x] += values[x] * factor;
    }

    private record Votes(int columns, int rows, byte[] cells) {
        /** The cells with no other biome within reach, where the vote is foregone. */
        boolean[] calm(int reach) {
            Mask borders = new Mask(columns, rows);
            for (int cell = 0; cell < cells.length; cell++) {
                boolean differs = (cell % columns > 0 && cells[cell] != cells[cell - 1])
                        || (cell >= columns && cells[cell] != cells[cell - columns]);
                if (differs) borders.set(cell % columns, cell / columns, true);
            }
            boolean[] calm = new boolean[cells.length];
            borders.spread(reach, reach - 1, reach, reach - 1).invert().forEach((x, y) -> calm[y * columns + x] = true);
            return calm;
        }

        byte at(float x, float y) {
            int left = Math.max(0, Math.min(columns - 2, (int) x));
            int low = Math.max(0, Math.min(rows - 2, (int) y));
            int cell = low * columns + left;
            byte a = cells[cell];
            byte b = cells[cell + 1];
            byte c = cells[cell + columns];
            byte d = cells[cell + columns + 1];
            if (a == b && c == d && a == c) return a;
            float across = Math.max(0, Math.min(1, x - left));
            float up = Math.max(0, Math.min(1, y - low));
            float forD = across * up;
            float forC = up - forD;
            float forB = across - forD;
            float forA = 1 - across - forC;
            // Each corner takes the votes of the later ones that agree with it.
            forA += (b == a ? forB : 0) + (c == a ? forC : 0) + (d == a ? forD : 0);
            forB += (c == b ? forC : 0) + (d == b ? forD : 0);
            forC += d == c ? forD : 0;
            if (forA >= forB && forA >= forC && forA >= forD) return a;
            return forB >= forC && forB >= forD ? b : forC >= forD ? c : d;
        }
    }
}
