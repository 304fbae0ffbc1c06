package dev.worldsketch.internal.passes.materials;

import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Geology;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Mask;
import java.util.Arrays;

/**
 * Lays each biome's rock and wall. A tile's block depends on its biome and on six patterns, and stays the same until one of
 * them changes, so a row is laid in runs.
 */
final class Bedrock {
    private static final int PATTERNS = 6;

    /** Runs are copied from a row of their tile, since a copy is quick even before the optimising compiler has run. */
    private static final int LONGEST_RUN = 64;

    /** By biome, and then by the patterns that are set, as the low bits. */
    private final short[][] rocks;

    private final short[][] walls;
    private final short[] linings;

    /** For each biome, a bit for each pattern that it has a tile for. */
    private final int[] patternsOf;

    private final byte[][] oneBiome;
    private final byte[] biomes;
    private final Mask[] patterns;

    /** @param patterns as {@link RockPatterns#of} gives them, where a later one wins */
    Bedrock(BiomeTraits[] materials, Content content, byte[] biomes, Mask[] patterns) {
        this.biomes = biomes;
        this.patterns = patterns;
        rocks = new short[materials.length << PATTERNS][];
        walls = new short[materials.length][];
        linings = new short[materials.length];
        patternsOf = new int[materials.length];
        oneBiome = new byte[materials.length][LONGEST_RUN];
        for (int biome = 0; biome < materials.length; biome++) {
            BiomeTraits of = materials[biome];
            Geology geology = content.style(biome).geology();
            short[] tiles = {
                geology.deepRock(), of.strata(), of.largeClumps(), geology.regionalRock(), of.smallClumps(), of.dots()
            };
            Arrays.fill(oneBiome[biome], (byte) biome);
            walls[biome] = runOf(of.wall());
            linings[biome] = of.lining();
            int first = biome << PATTERNS;
            rocks[first] = runOf(of.rock());
            for (int pattern = 0; pattern < PATTERNS; pattern++) {
                int count = 1 << pattern;
                if (tiles[pattern] != 0) patternsOf[biome] |= count;
                if (tiles[pattern] == 0) System.arraycopy(rocks, first, rocks, first + count, count);
                else Arrays.fill(rocks, first + count, first + 2 * count, runOf(tiles[pattern]));
            }
        }
    }

    private static short[] runOf(short tile) {
        short[] run = new short[LONGEST_RUN];
        Arrays.fill(run, tile);
        return run;
    }

    /** Lays a row's blocks where it is solid, with a lining on those that face a cave, and its walls where it is walled. */
    void lay(int y, Mask solid, Mask lined, short[] blocks, Mask walled, short[] wallTiles) {

        int width = solid.width();
        byte[] spare = new byte[LONGEST_RUN];
        for (int x = 0, first = y * width; x < width; x += 64, first += 64) {
            long filled = solid.word(x, y);
            long backed = walled.word(x, y);
            if ((filled | backed) == 0) continue;
            long borders = biomeChanges(first, Math.min(64, width - x), spare);
            layBlocks(blocks, first, filled, borders, x, y);
            if (borders != 0 || linings[biomes[first]] != 0) layLining(blocks, first, lined.word(x, y));
            layWalls(wallTiles, first, backed, borders);
        }
    }

    private void layBlocks(short[] blocks, int first, long filled, long borders, int x, int y) {
        // A pattern that the word's one biome lacks would only split runs.
        int used = borders == 0 ? patternsOf[biomes[first]] : -1;
        long a = (used & 1) == 0 ? 0 : patterns[0].word(x, y);
        long b = (used & 2) == 0 ? 0 : patterns[1].word(x, y);
        long c = (used & 4) == 0 ? 0 : patterns[2].word(x, y);
        long d = (used & 8) == 0 ? 0 : patterns[3].word(x, y);
        long e = (used & 16) == 0 ? 0 : patterns[4].word(x, y);
        long f = (used & 32) == 0 ? 0 : patterns[5].word(x, y);

        long changes = changesOf(filled)
                | changesOf(a)
                | changesOf(b)
                | changesOf(c)
                | changesOf(d)
                | changesOf(e)
                | changesOf(f)
                | borders;
        for (long starts = changes & filled; starts != 0; starts &= starts - 1) {
            int i = Bits.lowest(starts);
            int set = (int) ((a >>> i & 1)
                    | (b >>> i & 1) << 1
                    | (c >>> i & 1) << 2
                    | (d >>> i & 1) << 3
                    | (e >>> i & 1) << 4
                    | (f >>> i & 1) << 5);
            System.arraycopy(rocks[biomes[first + i] << PATTERNS | set], 0, blocks, first + i, runLength(changes, i));
        }
    }

    private void layLining(short[] blocks, int first, long tiles) {
        for (long bits = tiles; bits != 0; bits &= bits - 1) {
            int tile = first + Bits.lowest(bits);
            if (linings[biomes[tile]] != 0) blocks[tile] = linings[biomes[tile]];
        }
    }

    private void layWalls(short[] into, int first, long tiles, long borders) {
        long changes = changesOf(tiles) | borders;
        for (long starts = changes & tiles; starts != 0; starts &= starts - 1) {
            int i = Bits.lowest(starts);
            System.arraycopy(walls[biomes[first + i]], 0, into, first + i, runLength(changes, i));
        }
    }

    /** The bits that differ from the one before. */
    private static long changesOf(long word) {
        return word ^ word << 1;
    }

    /** To the next change, or to the end of the word. */
    private static int runLength(long changes, int start) {
        return Bits.lowest(changes & -2L << start) - start;
    }

    /** Most words lie in one biome, which a comparison of whole arrays shows many tiles at a time. */
    private long biomeChanges(int first, int length, byte[] spare) {
        System.arraycopy(biomes, first, spare, 0, length);
        if (Arrays.equals(spare, oneBiome[spare[0]])) return 0;
        long changes = 0;
        for (int i = 1; i < length; i++)
            changes |= (long) (-((biomes[first + i] ^ biomes[first + i - 1]) & 0xFF) >>> 31) << i;
        return changes;
    }
}
