package dev.worldsketch.internal.passes.policy;

import dev.worldsketch.internal.math.Borders;
import java.util.Arrays;

/** The hard rule: which biomes may touch. What was left unpainted may touch anything, as when blanks are filled. */
final class Contacts {
    private final Quota grid;
    private final byte[] drawn;
    private final boolean[][] touches;

    /** Allows no contact yet. {@code drawn} is the sketch on the same grid. */
    Contacts(Quota grid, byte[] drawn) {
        this.grid = grid;
        this.drawn = drawn;
        touches = new boolean[grid.most().length][grid.most().length];
    }

    static Contacts any(Quota grid, byte[] drawn) {
        Contacts contacts = new Contacts(grid, drawn);
        for (boolean[] row : contacts.touches) Arrays.fill(row, true);
        return contacts;
    }

    /** Allows every contact that is found in some cells. */
    void learn(byte[] cells, int width) {
        Borders.forEach(cells.length, width, (cell, other) -> allow(cells[cell], cells[other]));
    }

    private void allow(int one, int other) {
        touches[one][other] = true;
        touches[other][one] = true;
    }

    int drawnAt(int cell) {
        return drawn[cell];
    }

    boolean allow(int cell, int biome, int neighbour, int itsBiome) {
        return biome == itsBiome
                || touches[biome][itsBiome]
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
