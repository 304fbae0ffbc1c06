package dev.worldsketch.internal.passes.biomes;

import dev.worldsketch.internal.math.Borders;
import dev.worldsketch.pack.Legend;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The hard rule of a biome map: which biomes may share a side, by biome id. It ignores direction, or a level border could
 * only be ruler-straight. The solver, a policy and the recipe's edits all obey one of these.
 */
public final class BiomeAdjacency {
    /** One more than a pack may have, since a policy gives unpainted cells the id after the last biome's. */
    private static final int IDS = Legend.MAX_BIOMES + 1;

    private final boolean[] allowed;

    private BiomeAdjacency(boolean[] allowed) {
        this.allowed = allowed;
    }

    /** Allows nothing yet. */
    public static BiomeAdjacency none() {
        return new BiomeAdjacency(new boolean[IDS * IDS]);
    }

    /** Allows every pair. */
    public static BiomeAdjacency all() {
        BiomeAdjacency all = none();
        Arrays.fill(all.allowed, true);
        return all;
    }

    public BiomeAdjacency copy() {
        return new BiomeAdjacency(allowed.clone());
    }

    /** Lets two biomes touch each other, and each touch itself. A negative id stands for no biome, and is ignored. */
    public void allow(int one, int other) {
        if (one >= 0) allowed[one * IDS + one] = true;
        if (other >= 0) allowed[other * IDS + other] = true;
        if (one < 0 || other < 0) return;
        allowed[one * IDS + other] = true;
        allowed[other * IDS + one] = true;
    }

    /** Allows every pair that is adjacent in a grid, whose cells are numbered in rows. */
    public void learn(int cells, int width, IntUnaryOperator biomeAt) {
        // A grid of one cell has no border.
        allow(biomeAt.applyAsInt(0), biomeAt.applyAsInt(0));
        Borders.forEach(cells, width, (cell, other) -> allow(biomeAt.applyAsInt(cell), biomeAt.applyAsInt(other)));
    }

    public boolean allows(int one, int other) {
        return allowed[one * IDS + other];
    }

    /** Whether any rule mentions a biome. */
    public boolean contains(int biome) {
        return allows(biome, biome);
    }
}
