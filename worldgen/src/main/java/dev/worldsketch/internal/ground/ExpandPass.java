package dev.worldsketch.internal.ground;

import dev.worldsketch.Size;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.noise.Hash;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Layers;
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
    /** The jitter at full transition, in cells, and the most that it may be of that. */
    private static final float JITTER = 0.75f;

    private static final float MOST_JITTER = 2;
    /** The jitter repeats after this many tiles, which no eye can tell along a border. */
    private static final int GRAIN = 128;

    public ExpandPass() {
        super(
                "expand",
                "Spreading the biomes",
                List.of(TRANSITION),
                List.of(Layers.SKETCH, Layers.BIOME_MAP),
                List.of(Landform.LAYER, Layers.BIOMES));
    }

    @Override
    public void run(PassContext context) {
        int width = context.width();
        Landform landform = new Landform(
                context.read(Layers.BIOME_MAP),
                context.read(Layers.SKETCH),
                context.pack(),
                new Size(width, context.height()),
                GroundPass.lowestSurface(context),
                context.seed());
        Votes votes =
                new Votes(landform.projection.columns(), landform.projection.rows(), landform.nearest(Biome.Kind.LAND));
        float jitter = JITTER * (float) context.get(TRANSITION);
        float[] grainX = grain(Hash.derive(context.seed(), 1), jitter);
        float[] grainY = grain(Hash.derive(context.seed(), 2), jitter);
        byte[] biomes = new byte[width * context.height()];
        context.forEachBlock((x0, y0, x1, y1) -> landform.warp.forEachPatch(x0, y0, x1, y1, patch -> {
            int sure = votes.unanimous(patch, MOST_JITTER * jitter);
            for (int y = patch.y0; y < patch.y1; y++) {
                if (sure >= 0) {
                    Arrays.fill(biomes, y * width + patch.x0, y * width + patch.x1, (byte) sure);
                    continue;
                }
                patch.moveTo(y);
                int grain = y % GRAIN * GRAIN + patch.x0 % GRAIN;
                for (int i = 0; i < patch.x1 - patch.x0; i++)
                    biomes[y * width + patch.x0 + i] =
                            votes.at(patch.cellX(i) + grainX[grain + i], patch.cellY(i) + grainY[grain + i]);
            }
        }));
        context.write(Landform.LAYER, landform);
        context.write(Layers.BIOMES, biomes);
    }

    private static float[] grain(long seed, float jitter) {
        NoiseRows rows = Noise.of(seed, 7, 6, 2).rows(0, GRAIN);
        float[] grain = new float[GRAIN * GRAIN];
        for (int y = 0; y < GRAIN; y++) System.arraycopy(rows.row(y), 0, grain, y * GRAIN, GRAIN);
        for (int i = 0; i < grain.length; i++)
            grain[i] = jitter * Math.max(-MOST_JITTER, Math.min(MOST_JITTER, grain[i]));
        return grain;
    }

    private record Votes(int columns, int rows, byte[] cells) {
        /** The biome that wins every vote in a patch, or -1. A cell can win only within 0.7 of its centre. */
        int unanimous(Warp.Patch patch, float jitter) {
            int left = Field.nearestCell(patch.leastX - jitter - 0.2f, columns);
            int right = Field.nearestCell(patch.mostX + jitter + 0.2f, columns);
            int top = Field.nearestCell(patch.mostY + jitter + 0.2f, rows);
            byte biome = cells[top * columns + left];
            for (int y = Field.nearestCell(patch.leastY - jitter - 0.2f, rows); y <= top; y++) {
                for (int x = left; x <= right; x++) {
                    if (cells[y * columns + x] != biome) return -1;
                }
            }
            return biome;
        }

        byte at(float x, float y) {
            int left = Math.max(0, Math.min(columns - 2, (int) x));
            int low = Math.max(0, Math.min(rows - 2, (int) y));
            int cell = low * columns + left;
            byte a = cells[cell];
            byte b = cells[cell + 1];
            byte c = cells[cell + columns];
            byte d = cells[cell + columns + 1];
            if (a == b && c == d) return y - low < 0.5f ? a : c;
            if (a == c && b == d) return x - left < 0.5f ? a : b;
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
