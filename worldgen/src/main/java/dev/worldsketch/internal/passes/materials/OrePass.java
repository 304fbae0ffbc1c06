package dev.worldsketch.internal.passes.materials;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Workings;
import dev.worldsketch.internal.passes.structures.Layout;
import dev.worldsketch.internal.passes.structures.Seam;
import dev.worldsketch.internal.passes.structures.StructurePass;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import java.util.List;

/** Scatters veins of each biome's ores, more frequent and larger with depth, and lays the lodes that structures follow. */
public final class OrePass extends Pass {
    private static final Setting AMOUNT =
            Setting.decimal("ores.amount", "Ores", "From no ore (0) to rock that is rich in it (1).", 0, 1, 0.5);
    private static final Setting DEPTH_BONUS = Setting.decimal(
            "ores.depthBonus",
            "Richer with depth",
            "How many times more veins there are at the bottom than at the top.",
            1,
            10,
            4);
    private static final Setting SIZE =
            Setting.integer("ores.size", "Vein size", "About how many steps a vein wanders.", 1, 40, 6);

    /** Each square of this side may start one vein. */
    private static final int SQUARE = 19;
    /** Ore keeps this far from the sky, so that the turf stays whole. */
    private static final int COVER = 5;
    /** Below this amount of ore, lodes grow poorer too. */
    private static final double FULL_LODES = 0.5;

    public OrePass() {
        super(builder("ores", "Seeding ores")
                .settings(AMOUNT, DEPTH_BONUS, SIZE)
                .couples(AMOUNT, Coupling.Kind.RAISES, SIZE)
                .couples(AMOUNT, Coupling.Kind.LOWERS, DEPTH_BONUS)
                .reads(
                        Layers.BIOMES,
                        Layers.GROUND,
                        Layers.SOLID,
                        Layers.SETTLED_LIQUID,
                        Layers.CRUST,
                        StructurePass.LAYOUTS)
                .edits(Layers.BLOCKS));
    }

    @Override
    public void run(PassContext context) {
        int width = context.width();
        Mask rock = context.read(Layers.SOLID)
                .copy()
                .andNot(context.read(Layers.GROUND).copy().invert().spread(COVER))
                .andNot(context.read(Layers.SETTLED_LIQUID))
                .andNot(context.read(Layers.CRUST));
        byte[] biomes = context.read(Layers.BIOMES);
        short[] blocks = context.edit(Layers.BLOCKS);
        List<BiomeTraits> traits = context.biomeTraits();
        double amount = context.get(AMOUNT);
        double bonus = context.get(DEPTH_BONUS);
        double size = context.get(SIZE);
        for (int bottom = 0; bottom < context.height(); bottom += SQUARE) {
            for (int left = 0; left < width; left += SQUARE) {
                Rng rng = new Rng(context.hash(left, bottom));
                int x = left + rng.below(SQUARE);
                int y = bottom + rng.below(SQUARE);
                double depth = 1 - (double) y / context.height();
                if (!rock.get(x, y) || !rng.chance(amount * (1 + (bonus - 1) * depth) / bonus)) continue;
                short ore = pick(traits.get(biomes[y * width + x]).ores(), depth, rng);
                for (int steps = ore == 0 ? 0 : (int) Math.ceil(size * (0.6 + depth) * rng.within(0.5, 1.3));
                        steps > 0;
                        steps--) {
                    stamp(blocks, rock, x, y, ore);
                    x += rng.between(-1, 1);
                    y += rng.between(-1, 1);
                }
            }
        }
        for (Layout layout : context.read(StructurePass.LAYOUTS))
            layout.site.blueprint().workings().lode().ifPresent(lode -> layLode(context, layout, lode, rock));
    }

    /** Of an ore of the structure's biome and depth, or of ordinary land's where that has none. */
    private static void layLode(PassContext context, Layout layout, Workings.Lode lode, Mask rock) {
        List<BiomeTraits> traits = context.biomeTraits();
        int ordinary = context.pack().internals(PackData.class).content().ordinaryLand();
        double depth = 1 - (double) layout.site.centreY() / context.height();
        Rng rng = new Rng(layout.site.seed());
        short own = choose(traits.get(layout.site.biome()).ores(), depth, rng);
        short ore = own != 0 ? own : choose(traits.get(ordinary).ores(), depth, rng);
        if (ore == 0) return;
        short[] blocks = context.edit(Layers.BLOCKS);
        Seam.trace(layout, lode, Math.min(1, context.get(AMOUNT) / FULL_LODES), (x, y) -> {
            if (rock.get(x, y)) blocks[y * rock.width() + x] = ore;
        });
    }

    private static void stamp(short[] blocks, Mask rock, int x, int y, short ore) {
        for (int corner = 0; corner < 4; corner++) {
            if (rock.get(x + corner % 2, y + corner / 2))
                blocks[(y + corner / 2) * rock.width() + x + corner % 2] = ore;
        }
    }

    /** An ore for a vein. Shares that add up to less than 1 leave room for none: 0. */
    private static short pick(List<BiomeTraits.Ore> ores, double depth, Rng rng) {
        short picked = choose(ores, depth, rng);
        double total = 0;
        for (BiomeTraits.Ore ore : ores) total += depth < ore.below() ? 0 : ore.share();
        return rng.chance(total) ? picked : 0;
    }

    /** One of the ores found at this depth, by their shares; 0 if there is none. */
    private static short choose(List<BiomeTraits.Ore> ores, double depth, Rng rng) {
        short picked = 0;
        double total = 0;
        for (BiomeTraits.Ore ore : ores) {
            if (depth < ore.below()) continue;
            total += ore.share();
            if (rng.unit() * total < ore.share()) picked = ore.tile();
        }
        return picked;
    }
}
