package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.world.TileRect;
import java.util.Arrays;

/** Gives tiles the biome that wins the vote at their warped position, which a fine jitter moves a little further. */
final class BiomeSpread {
    /** The jitter at full transition, in cells, and the largest multiple of that which noise may give. */
    private static final float JITTER = 0.75f;

    private static final float MAX_JITTER = 2;

    /** The jitter repeats after this many tiles, which is not visible along a border. */
    private static final int GRAIN = 128;

    private final Votes votes;
    private final int maxJitter;
    private final int[] grainX;
    private final int[] grainY;

    BiomeSpread(Votes votes, long seedX, long seedY, float transition) {
        this.votes = votes;
        maxJitter = Votes.fixed(MAX_JITTER * JITTER * transition);
        grainX = grain(seedX, JITTER * transition);
        grainY = grain(seedY, JITTER * transition);
    }

    private int[] grain(long seed, float jitter) {
        NoiseField.Rows rows = NoiseField.of(seed, 7, 6, 2).rows(0, GRAIN);
        int[] grain = new int[GRAIN * GRAIN];
        for (int y = 0; y < GRAIN; y++) scale(rows.row(y), jitter, grain, y * GRAIN);
        return grain;
    }

    private void scale(float[] noise, float jitter, int[] grain, int first) {
        for (int x = 0; x < noise.length; x++)
            grain[first + x] = Math.max(-maxJitter, Math.min(maxJitter, Votes.fixed(jitter * noise[x])));
    }

    /** Fills the tiles under a row of patches. Most patches have one biome, so their first row is copied upward. */
    void fill(byte[] biomes, int width, Warp.Patches patches, TileRect tiles) {
        int first = tiles.y() * width + tiles.x();
        int[] sure = new int[patches.count];
        for (int patch = 0; patch < sure.length; patch++) sure[patch] = unanimous(patches, patch);
        for (int from = 0, to = 1; from < sure.length; from = to++) {
            while (to < sure.length && sure[to] == sure[from]) to++;
            Arrays.fill(biomes, first + from * Warp.SIDE, first + Math.min(tiles.width(), to * Warp.SIDE), (byte)
                    sure[from]);
        }
        for (int rise = 1; rise < tiles.height(); rise++)
            System.arraycopy(biomes, first, biomes, first + rise * width, tiles.width());
        for (int patch = 0; patch < sure.length; patch++) {
            if (sure[patch] < 0) vote(biomes, width, patches, patch, tiles);
        }
    }

    private int unanimous(Warp.Patches patches, int patch) {
        Warp.Corners low = patches.low;
        Warp.Corners high = patches.high;
        return votes.unanimous(
                least(low.xs(), high.xs(), patch) - maxJitter,
                least(low.ys(), high.ys(), patch) - maxJitter,
                most(low.xs(), high.xs(), patch) + maxJitter,
                most(low.ys(), high.ys(), patch) + maxJitter);
    }

    private static int least(float[] low, float[] high, int patch) {
        return Math.min(
                Math.min(Votes.fixed(low[patch]), Votes.fixed(high[patch])),
                Math.min(Votes.fixed(low[patch + 1]), Votes.fixed(high[patch + 1])));
    }

    private static int most(float[] low, float[] high, int patch) {
        return Math.max(
                Math.max(Votes.fixed(low[patch]), Votes.fixed(high[patch])),
                Math.max(Votes.fixed(low[patch + 1]), Votes.fixed(high[patch + 1])));
    }

    private void vote(byte[] biomes, int width, Warp.Patches patches, int patch, TileRect tiles) {
        int left = tiles.x() + patch * Warp.SIDE;
        int length = Math.min(Warp.SIDE, width - left);
        for (int rise = 0; rise < tiles.height(); rise++) {
            int x = Votes.fixed(patches.cellX(patch, rise));
            int y = Votes.fixed(patches.cellY(patch, rise));
            int stepX = (Votes.fixed(patches.cellX(patch + 1, rise)) - x) / Warp.SIDE;
            int stepY = (Votes.fixed(patches.cellY(patch + 1, rise)) - y) / Warp.SIDE;
            int grain = (tiles.y() + rise) % GRAIN * GRAIN + left % GRAIN;
            int tile = (tiles.y() + rise) * width + left;
            for (int end = tile + length; tile != end; tile++, grain++, x += stepX, y += stepY)
                biomes[tile] = votes.at(x + grainX[grain], y + grainY[grain]);
        }
    }
}
