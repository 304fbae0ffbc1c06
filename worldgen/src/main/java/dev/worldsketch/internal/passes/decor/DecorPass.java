package dev.worldsketch.internal.passes.decor;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Decor;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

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
        sow(context, surface.copy().andNot(taken), Decor.Place.SURFACE, inAir, true, 0, context.width());
        sow(context, floors.copy().andNot(taken), Decor.Place.FLOOR, inAir, true, 0, context.width());
        sow(context, ceilings, Decor.Place.CEILING, inAir, true, 0, context.width());
        sow(context, beds, Decor.Place.SEABED, inWater, true, 0, context.width());
        // A narrow plant keeps to its own column, so strips of the world cannot meet.
        Masks.forEachStrip(context, (x0, x1) -> {
            sow(context, surface, Decor.Place.SURFACE, inAir, false, x0, x1);
            sow(context, floors, Decor.Place.FLOOR, inAir, false, x0, x1);
            sow(context, ceilings, Decor.Place.CEILING, inAir, false, x0, x1);
            sow(context, beds, Decor.Place.SEABED, inWater, false, x0, x1);
        });
    }

    private static void sow(
            PassContext context, Mask spots, Decor.Place place, Plants plants, boolean wide, int x0, int x1) {
        int width = context.width();
        byte[] biomes = context.read(Layers.BIOMES);
        Decor[][] ofBiome = context.pack().internals(PackData.class).content().styles().stream()
                .map(style -> style.decor().stream()
                        .filter(decor -> decor.on() == place && Plants.isWide(decor) == wide)
                        .toArray(Decor[]::new))
                .toArray(Decor[][]::new);
        if (Arrays.stream(ofBiome).allMatch(list -> list.length == 0)) return;
        double trees = context.get(TREES);
        double others = context.get(PLANTS);
        long seed = context.seed(2L * place.ordinal() + (wide ? 1 : 0));
        int root = place == Decor.Place.CEILING ? 1 : -1;
        ToDoubleFunction<Decor> chance = decor -> decor.chance() * (wide && Plants.isTree(decor) ? trees : others);
        // Most spots are ruled out by one roll, before their biome is fetched from memory.
        double most = Math.min(
                1,
                Arrays.stream(ofBiome)
                        .mapToDouble(
                                list -> Arrays.stream(list).mapToDouble(chance).sum())
                        .max()
                        .orElse(0));
        spots.forEach(x0, x1, (x, y) -> {
            Rng rng = new Rng(Hash.at(seed, x, y));
            if (!rng.chance(most)) return;
            for (Decor decor : ofBiome[biomes[(y + root) * width + x]]) {
                if (rng.chance(chance.applyAsDouble(decor) / most) && plants.grow(decor, x, y, rng)) return;
            }
        });
    }

    /** The liquid that plants grow in. */
    private static Mask fertile(PassContext context, Mask wet) {
        List<Tile> tiles = context.pack().legend().tiles();
        short[] liquids = context.read(Layers.LIQUIDS);
        Mask hazards = context.read(Layers.HAZARDS);
        Mask fertile = wet.copy();
        int width = context.width();
        wet.forEach((x, y) -> {
            Tile liquid = tiles.get(liquids[y * width + x]);
            // A hazard that a host has marked in harmless liquid is kept bare as well.
            boolean marked = !liquid.liquidTraits().harmful() && hazards.get(x, y);
            if (marked || (liquid.liquid() && !liquid.liquidTraits().plants())) fertile.set(x, y, false);
        });
        return fertile;
    }
}
