package dev.worldsketch.internal.passes.policy;

import dev.worldsketch.internal.passes.biomes.BiomeAdjacency;

/** Applies a {@link BiomeAdjacency} to the cells of a map. A cell that the sketch left unpainted may touch anything. */
final class Contacts {
    private final Quota grid;
    private final byte[] drawn;
    private final BiomeAdjacency adjacency;

    /** Allows no contact yet. {@code drawn} is the sketch on the same grid. */
    Contacts(Quota grid, byte[] drawn) {
        this(grid, drawn, BiomeAdjacency.none());
    }

    private Contacts(Quota grid, byte[] drawn, BiomeAdjacency adjacency) {
        this.grid = grid;
        this.drawn = drawn;
        this.adjacency = adjacency;
    }

    static Contacts any(Quota grid, byte[] drawn) {
        return new Contacts(grid, drawn, BiomeAdjacency.all());
    }

    /** Allows every contact that is found in some cells. */
    void learn(byte[] cells, int width) {
        adjacency.learn(cells.length, width, cell -> cells[cell]);
    }

    int drawnAt(int cell) {
        return drawn[cell];
    }

    boolean allow(int cell, int biome, int neighbour, int itsBiome) {
        return biome == itsBiome
                || adjacency.allows(biome, itsBiome)
                || drawn[cell] == grid.blank()
                || drawn[neighbour] == grid.blank();
    }

    /** Whether a cell could be this biome beside its neighbours as they are. */
    boolean fits(byte[] cells, int cell, int biome) {
        for (int side = 0; side < 4; side++) {
            int other = grid.neighbour(cell, side);
            if (other >= 0 && !allow(cell, biome, other, cells[other])) return false;
        }
        return true;
    }
}
