package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.passes.shared.WorldScale;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.TileRect;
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

    /** The usual length of a tongue at full transition, in cells of a default world. It grows with the root of the setting. */
    private static final double TONGUE_REACH = 2.1;

    /** Tongues fade out within this many of their lengths from the open, so that the surface has the biome drawn there. */
    private static final double TONGUE_FADE = 4;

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
        BiomeSpread spread = new BiomeSpread(votes, context.seed(1), context.seed(2), (float) context.get(TRANSITION));
        Warp warp = interlocking(context, landform);
        byte[] biomes = new byte[width * context.height()];
        context.forEachBlock((x0, y0, x1, y1) -> {
            Warp.Patches patches = warp.patches(x0, x1);
            for (int y = y0; y < y1; y += Warp.SIDE) {
                patches.moveTo(y);
                spread.fill(biomes, width, patches, new TileRect(x0, y, x1 - x0, Math.min(Warp.SIDE, y1 - y)));
            }
        });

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
}
