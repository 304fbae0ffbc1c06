package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.pass.Mask;

/**
 * The positions where a body fits in some rows of the world, and their connected components (pieces) within those rows.
 * Bands are found side by side on all threads, and found again only where something was dug.
 */
final class Band {
    static final int HEIGHT = 64;

    final int bottom;
    /** Their heights count from the band's bottom. */
    final Runs runs;
    /** The piece of each run. */
    final int[] pieceOf;
    /** How many underground positions each piece has. */
    final int[] caveArea;
    /** Whether a piece has a position under the sky. */
    final boolean[] outdoors;
    /** Whether the player drew some of a piece, or an entrance lies in it. */
    final boolean[] wanted;

    /** With the rows above the band that a body in it reaches into. */
    private final Mask obstacles;

    Band(Terrain terrain, int bottom) {
        this.bottom = bottom;
        obstacles = new Mask(terrain.width, Math.min(terrain.height - bottom, HEIGHT + terrain.body.height() - 1));
        for (int y = 0; y < obstacles.height(); y++) {
            for (int x = 0; x < terrain.width; x += Long.SIZE)
                obstacles.setWord(x, y, terrain.obstacles(x, bottom + y));
        }
        Mask positions = terrain.body.positionsClearOf(obstacles);
        runs = new Runs(positions);
        pieceOf = runs.regions();
        int pieces = 0;
        // A region is named by its first run, which has been renumbered by the time that the others are.
        for (int run = 0; run < pieceOf.length; run++)
            pieceOf[run] = pieceOf[run] == run ? pieces++ : pieceOf[pieceOf[run]];
        caveArea = new int[pieces];
        outdoors = new boolean[pieces];
        wanted = new boolean[pieces];
        for (int run = 0; run < pieceOf.length; run++) {
            int underground =
                    Masks.countInRow(terrain.underground, runs.start(run), runs.end(run), bottom + runs.y(run));
            caveArea[pieceOf[run]] += underground;
            outdoors[pieceOf[run]] |= underground < runs.length(run);
        }
        for (int y = 0; y < rows(); y++) markWanted(positions, terrain.wanted, y);
    }

    private void markWanted(Mask positions, Mask tiles, int y) {
        for (int x = 0; x < positions.width(); x += Long.SIZE) {
            long bits = tiles.word(x, bottom + y) & positions.word(x, y);
            for (long starts = bits & ~(bits << 1); starts != 0; starts &= starts - 1)
                wanted[pieceOf[runs.at(x + Bits.lowest(starts), y)]] = true;
        }
    }

    int rows() {
        return Math.min(HEIGHT, obstacles.height());
    }

    int pieces() {
        return caveArea.length;
    }

    /** Whether nothing in it has been dug or filled since it was found. */
    boolean holdsFor(Terrain terrain) {
        for (int y = 0; y < obstacles.height(); y++) {
            for (int x = 0; x < terrain.width; x += Long.SIZE) {
                if (obstacles.word(x, y) != terrain.obstacles(x, bottom + y)) return false;
            }
        }
        return true;
    }
}
