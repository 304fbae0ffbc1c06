package dev.worldsketch.internal.passes.liquids;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.liquids.LiquidGroups;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gives each pool the liquid of the biomes that it lies in, with a crust wherever two would meet that do not mix. */
final class Pools {
    /** A pool with less of a liquid than this has none of it. */
    private static final double MIXED = 0.15;

    private static final int CRUST_REACH = 2;

    final Mask harmful;
    final Mask crust;

    private final short[] tiles;
    private final byte[] biomes;
    private final Mask ground;
    private final int width;
    private final short[] liquidOf;
    private final List<Tile> legend;
    private final LiquidGroups groups;
    /** Where each group above the lowest lies, from the highest down. Only those in use have a mask. */
    private final Map<Integer, Mask> extents = new TreeMap<>(Comparator.reverseOrder());

    /** @param earlier the tiles that already hold liquid */
    Pools(PassContext context, Mask earlier) {
        Pack pack = context.pack();
        biomes = context.read(Layers.BIOMES);
        ground = context.read(Layers.GROUND);
        width = ground.width();
        tiles = context.edit(Layers.LIQUIDS);
        harmful = context.read(Layers.HAZARDS).copy().and(earlier);
        crust = new Mask(width, ground.height());
        liquidOf = new short[pack.legend().biomes().size()];
        legend = pack.legend().tiles();
        groups = new LiquidGroups(pack.legend());
        for (int biome = 0; biome < liquidOf.length; biome++)
            liquidOf[biome] = context.biomeTraits().get(biome).liquid();
    }

    /** Whether a run of open tiles lies in, or in the open air rests on, a dry biome. */
    boolean soaksAway(int x0, int x1, int y) {
        if (isOneBiome(x0, x1, y)) return liquidOf[biomes[y * width + x0]] == 0;
        for (int x = x0; x < x1; x++) {
            int biome = biomeOf(x, y);
            if (biome >= 0 && liquidOf[biome] == 0) return true;
        }
        return false;
    }

    /** Most runs lie underground in one biome, and need no look at each tile. */
    private boolean isOneBiome(int x0, int x1, int y) {
        return Masks.countInRow(ground, x0, x1, y) == x1 - x0 && endOfBiome(x0, x1, y) == x1;
    }

    /** The first tile of a run whose biome is not that of the one before, or the run's end. */
    private int endOfBiome(int x0, int x1, int y) {
        int row = y * width;
        return Runs.endOfEqual(biomes, row + x0, row + x1) - row;
    }

    /** A pond has no biome but that of its bed. */
    private int biomeOf(int x, int y) {
        if (ground.get(x, y)) return biomes[y * width + x];
        return ground.get(x, y - 1) ? biomes[(y - 1) * width + x] : -1;
    }

    /** Adds the sea and the earlier liquid to {@code wet}, and takes the crust from it. */
    void fill(Mask wet, Mask sea, Mask earlier) {
        Runs runs = new Runs(wet);
        int[] regions = runs.regions();
        int[][] tallies = new int[regions.length][];
        for (int run = 0; run < regions.length; run++) {
            if (regions[run] == run) tallies[run] = new int[liquidOf.length];
            tally(runs.start(run), runs.end(run), runs.y(run), tallies[regions[run]]);
        }
        Mix[] mixes = new Mix[regions.length];
        for (int run = 0; run < regions.length; run++) {
            if (regions[run] == run) mixes[run] = mix(tallies[run]);
            pour(runs.start(run), runs.end(run), runs.y(run), mixes[regions[run]], wet);
        }
        Runs seas = new Runs(sea);
        for (int run = 0; run < seas.count(); run++) pourSea(seas.start(run), seas.end(run), seas.y(run));
        earlier.forEach((x, y) -> note(x, x + 1, y, tiles[y * width + x]));
        wet.or(sea).or(earlier);
        // Only tiles that touch are seeds, so that a thin wall between two pools stays as it is.
        Mask lower = wet.copy();
        for (Mask extent : extents.values()) {
            lower.andNot(extent);
            crust.or(extent.spread(1).and(lower));
        }
        crust.spread(CRUST_REACH - 1).and(wet);
        crust.forEach((x, y) -> tiles[y * width + x] = 0);
        wet.andNot(crust);
        harmful.andNot(crust);
    }

    private void tally(int x0, int x1, int y, int[] tilesOfBiome) {
        if (isOneBiome(x0, x1, y)) {
            tilesOfBiome[biomes[y * width + x0]] += x1 - x0;
            return;
        }
        for (int x = x0; x < x1; x++) {
            int biome = biomeOf(x, y);
            if (biome >= 0) tilesOfBiome[biome]++;
        }
    }

    private void pourSea(int x0, int x1, int y) {
        int row = y * width;
        for (int from = x0, to; from < x1; from = to) {
            to = endOfBiome(from, x1, y);
            set(from, to, y, liquidOf[biomes[row + from]]);
        }
    }

    private void set(int x0, int x1, int y, short liquid) {
        Arrays.fill(tiles, y * width + x0, y * width + x1, liquid);
        note(x0, x1, y, liquid);
    }

    private void note(int x0, int x1, int y, short liquid) {
        if (legend.get(liquid).liquidTraits().harmful()) harmful.setRun(x0, x1, y, true);
        if (groups.of(liquid) > 0)
            extents.computeIfAbsent(groups.of(liquid), group -> new Mask(width, ground.height()))
                    .setRun(x0, x1, y, true);
    }

    /** What a pool holds. */
    private static final class Mix {
        /** The tile of each group, or 0 for one that the pool has too little of. */
        final short[] byGroup;
        /** The tile of the lowest group that it holds, which stands in for those that it does not. */
        short lowest;

        boolean several;

        Mix(int groups) {
            byGroup = new short[groups];
        }
    }

    private Mix mix(int[] tally) {
        int[] best = new int[groups.count()];
        int[] total = new int[groups.count()];
        int all = 0;
        int most = 0;
        for (int biome = 0; biome < tally.length; biome++) {
            if (tally[biome] == 0) continue;
            int group = groups.of(liquidOf[biome]);
            if (total[group] == 0 || tally[biome] > tally[best[group]]) best[group] = biome;
            total[group] += tally[biome];
            all += tally[biome];
            most = Math.max(most, total[group]);
        }
        Mix mix = new Mix(total.length);
        for (int group = total.length - 1; group >= 0 && all > 0; group--) {
            if (total[group] <= MIXED * all && total[group] < most) continue;
            mix.several |= mix.lowest != 0;
            mix.lowest = liquidOf[best[group]];
            mix.byGroup[group] = mix.lowest;
        }
        return mix;
    }

    private void pour(int x0, int x1, int y, Mix mix, Mask wet) {
        if (!mix.several) {
            set(x0, x1, y, mix.lowest);
            wet.setRun(x0, x1, y, mix.lowest != 0);
            return;
        }
        for (int x = x0; x < x1; x++) {
            int biome = biomeOf(x, y);
            short below = y > 0 ? tiles[(y - 1) * width + x] : 0;
            short liquid = mix.byGroup[groups.of(biome < 0 ? below : liquidOf[biome])];
            set(x, x + 1, y, liquid == 0 ? mix.lowest : liquid);
        }
    }
}
