package dev.worldsketch.internal.passes.liquids;

import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.shared.BiomeFields;
import dev.worldsketch.internal.passes.shared.Districts;
import dev.worldsketch.internal.passes.shared.NoiseSettings;
import dev.worldsketch.internal.passes.shared.UpdatesLiquidMasks;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;

/** Wets the caves by a field of noise, rains on the surface, and lets it all settle. It soaks away in a dry biome. */
public final class LiquidPass extends Pass implements UpdatesLiquidMasks {
    private static final Setting AMOUNT = Setting.decimal(
            "liquids.amount", "Water and lava", "From dry caves (0) to flooded ones (1); drawn seas stay.", 0, 1, 0.5);
    private static final Setting DEPTH = Setting.integer(
            "liquids.depth",
            "Deepest pool",
            "How many tiles deep a pool can be before the rest drains away.",
            1,
            256,
            36);
    private static final Setting DISTRICTS =
            Districts.setting("liquids", "From evenly wet caves (0) to flooded and dry districts (1).");
    private static final NoiseSettings NOISE = new NoiseSettings("liquids", 70, 50, 2, 0.8);

    private static final Layer<Mask> UNSETTLED = Layer.mask("liquids-before-settling", "Liquids before settling");

    /** A pool of fewer tiles dries up. */
    private static final int MIN_POOL_AREA = 8;
    /** A threshold that noise never reaches, yet low enough to blend smoothly into a wet neighbour's. */
    private static final float DRY_LEVEL = 6;
    /** At a wetness of 1: the chance that a dip in the surface holds a pond, and the pond's least and greatest area. */
    private static final double POND_CHANCE = 0.4;

    private static final int MIN_POND_AREA = 60;
    private static final int MAX_POND_AREA = 200;

    public LiquidPass() {
        super(builder("liquids", "Settling water and lava")
                .settings(NOISE.after(AMOUNT, DEPTH, DISTRICTS))
                .couples(AMOUNT, Coupling.Kind.LOWERS, NOISE.threshold())
                .couples(AMOUNT, Coupling.Kind.DISTURBS, NOISE.scales())
                .couples(AMOUNT, Coupling.Kind.RAISES, DEPTH)
                .reads(Layers.BIOMES, Layers.GROUND, Layers.SEA, Layers.DRAWN_TUNNELS)
                .edits(Layers.SOLID, Layers.CRUST, Layers.SETTLED_LIQUID, Layers.HAZARDS, Layers.LIQUIDS)
                .writes(UNSETTLED));
    }

    @Override
    public void run(PassContext context) {
        int width = context.width();
        byte[] biomes = context.read(Layers.BIOMES);
        Mask ground = context.read(Layers.GROUND);
        // Liquid from an earlier pass stays where it is, and pools treat it as they do the sea.
        Mask earlier = context.read(Layers.SETTLED_LIQUID);
        Mask sea = context.read(Layers.SEA).copy().andNot(earlier);
        Mask standing = sea.copy().or(earlier);
        Mask solid = context.edit(Layers.SOLID);
        Mask drawn = context.read(Layers.DRAWN_TUNNELS);
        Pools pools = new Pools(context, earlier);
        Mask unsettled = new Mask(width, context.height());
        Basins[] found = new Basins[1];
        // Finding the basins is one thread's work, so the noise is made beside it.
        context.forEach(2, job -> {
            if (job == 1) unsettled.or(sources(context)).and(ground).andNot(solid);
            else
                found[0] = new Basins(
                        solid.copy().or(standing).invert(),
                        context.getInt(DEPTH),
                        (x0, x1, y) -> Masks.countInRow(standing, x0, x1, y - 1) > 0
                                || Masks.countInRow(drawn, x0, x1, y) > 0
                                || pools.soaksAway(x0, x1, y));
        });
        Basins basins = found[0];
        Runs runs = basins.runs;

        int[] volume = new int[runs.count()];
        for (int run = 0; run < volume.length; run++) {
            volume[run] = runs.overlap(run, unsettled);
            int x = runs.start(run);
            int y = runs.y(run);
            if (y > 0 && basins.isBottom(run) && !ground.get(x, y))
                volume[run] += rain(context, biomes[(y - 1) * width + x], context.hash(x, y));
        }
        boolean[] full = basins.settle(volume, context.height());
        Mask wet = runs.paint(new Mask(width, context.height()), true, run -> full[run]);
        Masks.removeSmallRegions(context, wet, true, MIN_POOL_AREA);
        pools.fill(wet, sea, earlier);
        solid.or(pools.crust);
        context.write(UNSETTLED, unsettled);
        context.write(Layers.SETTLED_LIQUID, wet);
        context.edit(Layers.HAZARDS).andNot(pools.crust).or(pools.harmful);
        context.edit(Layers.CRUST).or(pools.crust);
    }

    /** Takes the liquid from some tiles, for a later pass that builds there. */
    public static void drain(PassContext context, Mask tiles) {
        short[] liquids = context.edit(Layers.LIQUIDS);
        tiles.forEach((x, y) -> liquids[y * context.width() + x] = 0);
        context.edit(Layers.SETTLED_LIQUID).andNot(tiles);
        context.edit(Layers.HAZARDS).andNot(tiles);
    }

    /** The same for one tile. */
    public static void drain(PassContext context, int x, int y) {
        context.edit(Layers.LIQUIDS)[y * context.width() + x] = 0;
        context.edit(Layers.SETTLED_LIQUID).set(x, y, false);
        context.edit(Layers.HAZARDS).set(x, y, false);
    }

    private static Mask sources(PassContext context) {
        double share = 2 * context.get(AMOUNT) * NOISE.share(context);
        float[] shares = new BiomeFields(context)
                .of(biome -> biome.liquid() == 0 ? 0 : share * biome.wetness())
                .values();
        Field factor = Districts.factor(context, context.seed(2), Districts.strength(context, DISTRICTS));
        Field level = Field.of(
                factor.width(),
                factor.height(),
                cell -> Math.min(DRY_LEVEL, Districts.level(shares[cell], factor.values()[cell])));
        return Districts.above(context, NOISE.noise(context), level, context.read(Layers.GROUND));
    }

    private static int rain(PassContext context, int biome, long hash) {
        double wetness =
                2 * context.get(AMOUNT) * context.biomeTraits().get(biome).ponds();
        Rng rng = new Rng(hash);
        return rng.chance(POND_CHANCE * wetness)
                ? (int) (rng.within(MIN_POND_AREA, MAX_POND_AREA) * Math.sqrt(wetness))
                : 0;
    }
}
