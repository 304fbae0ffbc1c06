package dev.worldsketch.internal.passes.liquids;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.grid.FieldRows;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
import dev.worldsketch.internal.passes.caves.DrawnTunnelPass;
import dev.worldsketch.internal.passes.shared.BiomeFields;
import dev.worldsketch.internal.passes.shared.NoiseSettings;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.List;

/** Wets the caves by a field of noise, rains on the surface, and lets it all settle. It soaks away in a dry biome. */
public final class LiquidPass extends Pass {
    private static final Setting AMOUNT = Setting.decimal(
            "liquids.amount", "Water and lava", "From dry caves (0) to flooded ones (1); drawn seas stay.", 0, 1, 0.5);
    private static final Setting DEPTH = Setting.integer(
            "liquids.depth",
            "Deepest pool",
            "How many tiles deep a pool can be before the rest drains away.",
            1,
            256,
            36);
    private static final NoiseSettings NOISE = new NoiseSettings("liquids", 70, 50, 2, 0.8);

    private static final Layer<Mask> UNSETTLED = Layer.mask("liquids-before-settling", "Liquids before settling");
    /** Where water met lava. */
    public static final Layer<Mask> CRUST = Layer.mask("crust", "Obsidian");

    public static final Layer<Mask> LAVA = Layer.mask("lava", "Lava");

    private static final int PUDDLE = 8;

    public LiquidPass() {
        super(
                "liquids",
                "Settling water and lava",
                NOISE.after(AMOUNT, DEPTH),
                List.of(Layers.BIOMES, Layers.GROUND, Layers.SEA, Layers.SOLID, DrawnTunnelPass.DRAWN),
                List.of(UNSETTLED, Layers.SETTLED_LIQUID, LAVA, CRUST, Layers.SOLID, Layers.LIQUIDS));
    }

    @Override
    public void run(PassContext context) {
        int width = context.width();
        byte[] biomes = context.read(Layers.BIOMES);
        Mask ground = context.read(Layers.GROUND);
        Mask sea = context.read(Layers.SEA);
        Mask solid = context.edit(Layers.SOLID);
        Mask drawn = context.read(DrawnTunnelPass.DRAWN);
        Pools pools = new Pools(context.pack(), biomes, ground);
        Mask unsettled = new Mask(width, context.height());
        Basins[] found = new Basins[1];
        // Finding the basins is one thread's work, so the noise is made beside it.
        context.forEach(2, job -> {
            if (job == 1) unsettled.or(sources(context)).and(ground).andNot(solid);
            else
                found[0] = new Basins(
                        solid.copy().or(sea).invert(),
                        context.whole(DEPTH),
                        (x0, x1, y) -> Masks.countInRow(sea, x0, x1, y - 1) > 0
                                || Masks.countInRow(drawn, x0, x1, y) > 0
                                || pools.soaksAway(x0, x1, y));
        });
        Basins basins = found[0];
        Runs runs = basins.runs;
        long seed = context.seed();
        int[] volume = new int[runs.count()];
        for (int run = 0; run < volume.length; run++) {
            volume[run] = runs.overlap(run, unsettled);
            int x = runs.start(run);
            int y = runs.y(run);
            if (y > 0 && basins.isBottom(run) && !ground.get(x, y))
                volume[run] += rain(context, biomes[(y - 1) * width + x], Hash.at(seed, x, y));
        }
        boolean[] full = basins.settle(volume, context.height());
        Mask wet = runs.paint(new Mask(width, context.height()), true, run -> full[run]);
        Masks.removeSmallRegions(wet, true, PUDDLE);
        pools.fill(wet, sea);
        solid.or(pools.crust);
        context.write(UNSETTLED, unsettled);
        context.write(Layers.SETTLED_LIQUID, wet);
        context.write(LAVA, pools.lava);
        context.write(CRUST, pools.crust);
        context.write(Layers.LIQUIDS, pools.tiles);
    }

    /** Takes the liquid from some tiles, for a later pass that builds there. */
    public static void drain(PassContext context, Mask tiles) {
        short[] liquids = context.edit(Layers.LIQUIDS);
        tiles.forEach((x, y) -> liquids[y * context.width() + x] = 0);
        context.edit(Layers.SETTLED_LIQUID).andNot(tiles);
        context.edit(LAVA).andNot(tiles);
    }

    /** The same for one tile. */
    public static void drain(PassContext context, int x, int y) {
        context.edit(Layers.LIQUIDS)[y * context.width() + x] = 0;
        context.edit(Layers.SETTLED_LIQUID).set(x, y, false);
        context.edit(LAVA).set(x, y, false);
    }

    private static Mask sources(PassContext context) {
        double share = 2 * context.get(AMOUNT) * NOISE.share(context);
        Field level = new BiomeFields(context)
                .of(style -> Math.min(
                        6,
                        Noise.levelExceededBy(
                                style.liquid().tile() == 0
                                        ? 0
                                        : share * style.liquid().wetness())));
        Noise noise = NOISE.noise(context);
        Mask ground = context.read(Layers.GROUND);
        Mask sources = new Mask(context.width(), context.height());
        context.forEachBlock((x0, y0, x1, y1) -> {
            NoiseRows rows = noise.rows(x0, x1);
            FieldRows levels = new FieldRows(level, x0, x1);
            for (int y = y0; y < y1; y++) {
                if (ground.next(x0, y, true) < x1)
                    Masks.setAbove(sources, x0, y, subtract(rows.row(y), levels.row(y)), 0);
            }
        });
        return sources;
    }

    private static float[] subtract(float[] from, float[] values) {
        for (int x = 0; x < from.length; x++) from[x] -= values[x];
        return from;
    }

    private static int rain(PassContext context, int biome, long luck) {
        double wetness = 2
                * context.get(AMOUNT)
                * context.pack()
                        .internals(PackData.class)
                        .content()
                        .style(biome)
                        .liquid()
                        .ponds();
        Rng rng = new Rng(luck);
        return rng.chance(0.4 * wetness) ? (int) (rng.within(60, 200) * Math.sqrt(wetness)) : 0;
    }
}
