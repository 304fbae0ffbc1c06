package dev.worldsketch.internal.noise;

import dev.worldsketch.internal.math.Hash;

/** Luck that the cells of a blotch share, so that a family gives regions and not speckles. */
public record CellularChoice(long seed, int grain) {
    /**
     * Each choice runs for a time that its score shortens, and the first wins. Unlike one draw along the scores, this gives
     * the same winner in every cell of a blotch where that is allowed, whichever of the losers are.
     *
     * @param question tells apart the choices that are made in one cell
     */
    public int choose(int x, int y, int question, double[] scores, int count) {
        long blotch = at((x + 0.5) / grain, (y + 0.5) / grain);
        int winner = 0;
        double best = 0;
        for (int i = 0; i < count; i++) {
            double speed = scores[i] == 0 ? 0 : scores[i] / -StrictMath.log(0x1p-25 + Hash.unit(blotch, question, i));
            if (speed <= best) continue;
            best = speed;
            winner = i;
        }
        return winner;
    }

    /** The same number for all the places nearest to one of some scattered points. */
    private long at(double x, double y) {
        long nearest = 0;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < 9; i++) {
            int atX = (int) x + i % 3 - 1;
            int atY = (int) y + i / 3 - 1;
            long point = Hash.at(seed, atX, atY);
            double dx = atX + (point & 255) / 256.0 - x;
            double dy = atY + (point >> 8 & 255) / 256.0 - y;
            // Unequal reach bends the borders between blotches, which would else be straight.
            double distance = (dx * dx + dy * dy) * (96 + (point >> 16 & 255));
            if (distance >= least) continue;
            least = distance;
            nearest = point;
        }
        return nearest;
    }
}
