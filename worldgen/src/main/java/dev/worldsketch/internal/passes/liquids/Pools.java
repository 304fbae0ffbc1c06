package dev.worldsketch.internal.passes.liquids;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.Arrays;

/** Gives each pool the liquid of the biomes that it lies in, with a crust wherever water would meet lava. */
final class Pools {
    /** A pool with less of the other liquid than this is all of one. */
    private static final double MIXED = 0.15;

    private static final int CRUST_REACH = 2;

    final Mask lava;
    final Mask crust;

    private final short[] tiles;
    private final byte[] biomes;
    private final Mask ground;
    private final int width;
    private final short[] liquidOf;
    private final boolean[] molten;

    /** @param earlier the tiles that already hold liquid */
    Pools(PassContext context, Mask earlier) {
        Pack pack = context.pack();
        biomes = context.read(Layers.BIOMES);
        ground = context.read(Layers.GROUND);
        width = ground.width();
        tiles = context.edit(Layers.LIQUIDS);
        lava = context.read(Layers.HAZARDS).copy().and(earlier);
        crust = new Mask(width, ground.height());
        liquidOf = new short[pack.legend().biomes().size()];
        molten = new boolean[liquidOf.length];
        for (int biome = 0; biome < liquidOf.length; biome++) {
            liquidOf[biome] = context.biomeTraits().get(biome).liquid();
            molten[biome] = pack.legend().tiles().get(liquidOf[biome]).kind() == Tile.Kind.LAVA;
        }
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
        int same = Arrays.mismatch(biomes, row + x0, row + x1 - 1, biomes, row + x0 + 1, row + x1);
        return same < 0 ? x1 : x0 + same + 1;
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
        wet.or(sea).or(earlier);
        // Only tiles that touch are seeds, so that a thin wall between two pools stays as it is.
        crust.or(lava.copy()
                .spread(1)
                .and(wet)
                .andNot(lava)
                .spread(CRUST_REACH - 1)
                .and(wet));
        crust.forEach((x, y) -> tiles[y * width + x] = 0);
        wet.andNot(crust);
        lava.andNot(crust);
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
            Arrays.fill(tiles, row + from, row + to, liquidOf[biomes[row + from]]);
            if (molten[biomes[row + from]]) lava.setRun(from, to, y, true);
        }
    }

    /** A pool's water and lava tiles; 0 for one that it has too little of. */
    private record Mix(short water, short lava) {}

    private Mix mix(int[] tally) {
        int[] best = {-1, -1};
        int[] total = new int[2];
        for (int biome = 0; biome < tally.length; biome++) {
            if (tally[biome] == 0) continue;
            int kind = molten[biome] ? 1 : 0;
            total[kind] += tally[biome];
            if (best[kind] < 0 || tally[biome] > tally[best[kind]]) best[kind] = biome;
        }
        double least = MIXED * (total[0] + total[1]);
        return new Mix(total[0] > least ? liquidOf[best[0]] : 0, total[1] > least ? liquidOf[best[1]] : 0);
    }

    private void pour(int x0, int x1, int y, Mix mix, Mask wet) {
        if (mix.water == 0 || mix.lava == 0) {
            Arrays.fill(tiles, y * width + x0, y * width + x1, mix.water == 0 ? mix.lava : mix.water);
            lava.setRun(x0, x1, y, mix.lava != 0);
            wet.setRun(x0, x1, y, mix.water != 0 || mix.lava != 0);
            return;
        }
        for (int x = x0; x < x1; x++) {
            int biome = biomeOf(x, y);
            boolean hot = biome < 0 ? lava.get(x, y - 1) : molten[biome];
            tiles[y * width + x] = hot ? mix.lava : mix.water;
            lava.set(x, y, hot);
        }
    }
}
