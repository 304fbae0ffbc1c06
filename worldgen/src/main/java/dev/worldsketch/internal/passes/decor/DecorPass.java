package dev.worldsketch.internal.passes.decor;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.internal.pack.Decor;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.ArrayList;
import java.util.List;

/** Grows each biome's plants and formations on the surface, on the floors and ceilings of caves, and under water. */
public final class DecorPass extends Pass {
    private static final Setting TREES =
            Setting.decimal("decor.trees", "Trees", "How many trees grow, against each biome's own number.", 0, 3, 1);
    private static final Setting PLANTS = Setting.decimal(
            "decor.plants",
            "Plants and formations",
            "How many flowers, vines and stalactites grow, against each biome's own number.",
            0,
            3,
            1);

    /** The radius that is kept bare round an object. */
    private static final int OBJECT_CLEARING = 4;

    public DecorPass() {
        super(builder("decor", "Growing plants")
                .settings(TREES, PLANTS)
                .reads(
                        Layers.BIOMES,
                        Layers.GROUND,
                        Layers.BURIED,
                        Layers.SOLID,
                        Layers.STRUCTURES,
                        Layers.SETTLED_LIQUID,
                        Layers.HAZARDS,
                        Layers.LIQUIDS,
                        Layers.OBJECTS)
                .edits(Layers.DECOR));
    }

    @Override
    public void run(PassContext context) {
        Mask solid = context.read(Layers.SOLID).copy();
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        Mask structures = context.read(Layers.STRUCTURES);
        Mask air = solid.copy()
                .or(wet)
                .or(structures)
                .or(context.read(Layers.HAZARDS))
                .invert();
        // Nothing takes root in a roof, or in a liquid that has replaced the rock.
        solid.andNot(wet).andNot(structures.copy().andNot(context.read(Layers.GROUND)));
        Mask water = fertile(context, wet);
        Mask surface = Masks.restingOn(
                Surface.dry(context).andNot(context.read(Layers.BURIED)).and(air), solid);
        Mask floors = Masks.restingOn(air, solid).andNot(surface);
        Mask taken = new Mask(context.width(), context.height());
        context.read(Layers.OBJECTS)
                .forEach(object -> Masks.disc(taken, object.x() + 1, object.y(), OBJECT_CLEARING, true));
        short[] decor = context.edit(Layers.DECOR);
        Plants inAir = new Plants(decor, air);
        // Wide plants come first, so that the narrow ones fill in round them.
        Plants inWater = new Plants(decor, water);
        Mask ceilings = Masks.hangingFrom(air, solid);
        Mask beds = Masks.restingOn(water, solid);
        List<Sowing> wide = List.of(
                new Sowing(context, surface.copy().andNot(taken), Decor.Place.SURFACE, inAir, true),
                new Sowing(context, floors.copy().andNot(taken), Decor.Place.FLOOR, inAir, true),
                new Sowing(context, ceilings, Decor.Place.CEILING, inAir, true),
                new Sowing(context, beds, Decor.Place.SEABED, inWater, true));
        List<Sowing> narrow = List.of(
                new Sowing(context, surface, Decor.Place.SURFACE, inAir, false),
                new Sowing(context, floors, Decor.Place.FLOOR, inAir, false),
                new Sowing(context, ceilings, Decor.Place.CEILING, inAir, false),
                new Sowing(context, beds, Decor.Place.SEABED, inWater, false));
        for (Sowing sowing : wide) sowing.sow(0, context.width());
        // A narrow plant keeps to its own column, so strips of the world cannot meet.
        Masks.forEachStrip(context, (x0, x1) -> {
            for (Sowing sowing : narrow) sowing.sow(x0, x1);
        });
    }

    /** The wide or the narrow plants of one kind of place. */
    private static final class Sowing implements Mask.Visitor {
        private final Mask spots;
        private final Plants plants;
        private final byte[] biomes;
        private final long seed;
        private final int root;
        private final Decor[][] ofBiome;
        private final double[][] chances;

        /** The greatest chance of a plant in any biome. Most spots are ruled out by it, before their biome is fetched from memory. */
        private final double most;

        Sowing(PassContext context, Mask spots, Decor.Place place, Plants plants, boolean wide) {
            this.spots = spots;
            this.plants = plants;
            biomes = context.read(Layers.BIOMES);
            seed = context.seed(2L * place.ordinal() + (wide ? 1 : 0));
            root = place == Decor.Place.CEILING ? 1 : -1;
            List<BiomeStyle> styles =
                    context.pack().internals(PackData.class).content().styles();
            ofBiome = new Decor[styles.size()][];
            chances = new double[styles.size()][];
            double greatest = 0;
            for (int biome = 0; biome < ofBiome.length; biome++) {
                List<Decor> own = new ArrayList<>();
                for (Decor decor : styles.get(biome).decor()) {
                    if (decor.on() == place && Plants.isWide(decor) == wide) own.add(decor);
                }
                ofBiome[biome] = own.toArray(new Decor[0]);
                chances[biome] = new double[own.size()];
                double sum = 0;
                for (int i = 0; i < own.size(); i++) {
                    chances[biome][i] = own.get(i).chance() * context.get(Plants.isTree(own.get(i)) ? TREES : PLANTS);
                    sum += chances[biome][i];
                }
                greatest = Math.max(greatest, sum);
            }
            most = Math.min(1, greatest);
        }

        void sow(int x0, int x1) {
            if (most > 0) spots.forEach(x0, x1, this);
        }

        @Override
        public void visit(int x, int y) {
            Rng rng = new Rng(Hash.at(seed, x, y));
            if (!rng.chance(most)) return;
            int biome = biomes[(y + root) * spots.width() + x];
            for (int i = 0; i < ofBiome[biome].length; i++) {
                if (rng.chance(chances[biome][i] / most) && plants.grow(ofBiome[biome][i], x, y, rng)) return;
            }
        }
    }

    /** The liquid that plants grow in. */
    private static Mask fertile(PassContext context, Mask wet) {
        List<Tile> tiles = context.pack().legend().tiles();
        short[] liquids = context.read(Layers.LIQUIDS);
        Mask barren = new Mask(wet.width(), wet.height());
        Mask harmful = new Mask(wet.width(), wet.height());
        Runs runs = new Runs(wet);
        for (int run = 0; run < runs.count(); run++) {
            int y = runs.y(run);
            int row = y * wet.width();
            for (int x = runs.start(run), end = runs.end(run), next; x < end; x = next) {
                next = Runs.endOfEqual(liquids, row + x, row + end) - row;
                Tile liquid = tiles.get(liquids[row + x]);
                if (liquid.liquidTraits().harmful()) harmful.setRun(x, next, y, true);
                if (liquid.liquid() && !liquid.liquidTraits().plants()) barren.setRun(x, next, y, true);
            }
        }
        // A hazard that a host has marked in harmless liquid is kept bare as well.
        return context.read(Layers.HAZARDS)
                .copy()
                .andNot(harmful)
                .or(barren)
                .invert()
                .and(wet);
    }
}
