package dev.worldsketch.generator;

import dev.worldsketch.internal.passes.shared.UpdatesLiquidMasks;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs a pass that changes {@link Layers#LIQUIDS}, and then makes the same change to the masks by which later passes see
 * liquids and hazards. So a host adds or drains lava by setting tiles alone.
 */
final class LiquidTracking extends Pass {
    private final Pass pass;

    private LiquidTracking(Pass pass) {
        super(
                pass.id(),
                pass.label(),
                pass.settings(),
                withLiquidLayers(pass.reads()),
                withLiquidLayers(pass.writes()));
        this.pass = pass;
    }

    /** The pass itself, if it needs no tracking. */
    static Pass around(Pass pass) {
        return pass.writes().contains(Layers.LIQUIDS) && !(pass instanceof UpdatesLiquidMasks)
                ? new LiquidTracking(pass)
                : pass;
    }

    private static List<Layer<?>> withLiquidLayers(List<Layer<?>> layers) {
        return Stream.concat(layers.stream(), Stream.of(Layers.LIQUIDS, Layers.SETTLED_LIQUID, Layers.HAZARDS))
                .distinct()
                .toList();
    }

    @Override
    public void run(PassContext context) {
        Scan before = Scan.of(context);
        pass.run(context);
        Scan after = Scan.of(context);
        // What the pass has put in a mask itself, such as a hazard that is no liquid, stays.
        context.edit(Layers.SETTLED_LIQUID).andNot(before.liquid).or(after.liquid);
        context.edit(Layers.HAZARDS).andNot(before.harmful).or(after.harmful);
    }

    private record Scan(Mask liquid, Mask harmful) {
        static Scan of(PassContext context) {
            short[] liquids = context.read(Layers.LIQUIDS);
            List<Tile> tiles = context.pack().legend().tiles();
            int width = context.width();
            Scan scan = new Scan(new Mask(width, context.height()), new Mask(width, context.height()));
            context.forEachBlock((x0, y0, x1, y1) -> {
                for (int y = y0; y < y1; y++) {
                    for (int x = x0; x < x1; x++) {
                        if (liquids[y * width + x] == 0) continue;
                        Tile tile = tiles.get(liquids[y * width + x]);
                        scan.liquid.set(x, y, tile.liquid());
                        scan.harmful.set(x, y, tile.liquidTraits().harmful());
                    }
                }
            });
            return scan;
        }
    }
}
