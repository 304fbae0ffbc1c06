package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.passes.shared.WorldScale;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.Arrays;
import java.util.Optional;

/**
 * Gives every tile a land biome. Each tile looks at the map through a warp, and the cells round that place vote.
 * Tongues in the warp make neighbours interlock, and a fine jitter on top mingles them.
 */
public final class ExpandPass extends Pass {
    private static final Setting TRANSITION = Setting.decimal(
            "biomes.transition",
            "Transition",
            "From crisp borders between biomes (0) to fully mingled ones (1).",
            0,
            1,
            0.3);
    /** The jitter at full transition, in cells, and the largest multiple of that which noise may give. */
    private static final float JITTER = 0.75f;

    private static final float MAX_JITTER = 2;
    /** The usual length of a tongue at full transition, in cells of a default world. It grows with the root of the setting. */
    private static final double TONGUE_REACH = 2.1;

    /** Tongues fade out within this many of their lengths from the open, so that the surface has the biome drawn there. */
    private static final double TONGUE_FADE = 4;

    /** The jitter repeats after this many tiles, which is not visible along a border. */
    private static final int GRAIN = 128;

    public ExpandPass() {
        super(builder("expand", "Spreading the biomes")
                .settings(TRANSITION)
                .reads(Layers.SKETCH, Layers.BIOME_MAP)
                .writes(Landform.LAYER, Layers.BIOMES));
    }

    @Override
    public void run(PassContext context) {
        int width = context.width();
        Landform landform = new Landform(context);
        Votes votes =
                new Votes(landform.projection.columns(), landform.projection.rows(), landform.nearest(Biome.Kind.LAND));
        float jitter = JITTER * (float) context.get(TRANSITION);
        float[] grainX = grain(context.seed(1), jitter);
        float[] grainY = grain(context.seed(2), jitter);
        Warp warp = interlocking(context, landform);
        byte[] biomes = new byte[width * context.height()];
        context.forEachBlock((x0, y0, x1, y1) -> warp.forEachPatch(x0, y0, x1, y1, patch -> {
            int sure = votes.unanimous(patch, MAX_JITTER * jitter);
            for (int y = patch.y0; y < patch.y1; y++) {
                if (sure >= 0) {
                    fill(biomes, y * width + patch.x0, patch.x1 - patch.x0, sure);
                    continue;
                }
                patch.moveTo(y);
                int grain = y % GRAIN * GRAIN + patch.x0 % GRAIN;
                for (int i = 0; i < patch.x1 - patch.x0; i++)
                    biomes[y * width + patch.x0 + i] =
                            votes.at(patch.cellX(i) + grainX[grain + i], patch.cellY(i) + grainY[grain + i]);
            }
        }));
        context.write(Landform.LAYER, Optional.of(landform));
        context.write(Layers.BIOMES, biomes);
    }

    private static Warp interlocking(PassContext context, Landform landform) {
        double scale = WorldScale.broad(context);
        double reach = TONGUE_REACH * scale * Math.sqrt(context.get(TRANSITION));
        int columns = landform.projection.columns();
        int rows = landform.projection.rows();
        DistanceTransform open = new DistanceTransform(columns, rows, cell -> !landform.isLand(cell));
        return landform.warp.interlocking(
                context.seed(3),
                scale,
                Field.of(
                        columns,
                        rows,
                        cell -> open.source(cell) < 0 ? reach : Math.min(reach, open.distance(cell) / TONGUE_FADE)));
    }

    private static void fill(byte[] biomes, int first, int length, int biome) {
        Arrays.fill(biomes, first, first + length, (byte) biome);
    }

    private static float[] grain(long seed, float jitter) {
        NoiseField.Rows rows = NoiseField.of(seed, 7, 6, 2).rows(0, GRAIN);
        float[] grain = new float[GRAIN * GRAIN];
        for (int y = 0; y < GRAIN; y++) System.arraycopy(rows.row(y), 0, grain, y * GRAIN, GRAIN);
        for (int i = 0; i < grain.length; i++)
            grain[i] = jitter * Math.max(-MAX_JITTER, Math.min(MAX_JITTER, grain[i]));
        return grain;
    }
}
