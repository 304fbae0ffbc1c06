package dev.worldsketch.internal.noise;

import dev.worldsketch.internal.math.Hash;
import java.util.Arrays;

/**
 * A weighted choice that comes out the same within each blotch of a Voronoi pattern, so that a family gives regions and
 * not speckles. It caches, so use each from one thread.
 */
public final class CellularChoice {
    private static final int CACHE_SLOTS = 256;
    private static final int NEARBY_SITES = 9;

    private final long seed;
    private final int grain;

    /** A direct-mapped cache of the times that each blotch and salt drew. A logarithm costs more than all the rest. */
    private final Race[] races = new Race[CACHE_SLOTS];

    /** The sites in and round one square of the lattice. Cells that are asked for in a row mostly share them. */
    private final long[] sites = new long[NEARBY_SITES];

    private final double[] siteX = new double[NEARBY_SITES];
    private final double[] siteY = new double[NEARBY_SITES];
    private final double[] siteScale = new double[NEARBY_SITES];
    private int squareX = Integer.MIN_VALUE;
    private int squareY;

    /** @param times for each option; NaN until it is needed */
    private record Race(long blotch, int salt, double[] times) {}

    /** @param grain about how many cells wide a blotch is */
    public CellularChoice(long seed, int grain) {
        this.seed = seed;
        this.grain = grain;
    }

    public int grain() {
        return grain;
    }

    /**
     * Weighted choice by exponential race: each option draws a time, divided by its score, and the smallest wins. An
     * option's draw is the same throughout a blotch, so it wins wherever it is allowed, whichever other options are.
     *
     * @param salt tells apart the choices that are made in one cell
     */
    public int choose(int x, int y, int salt, double[] scores, int count) {
        long blotch = blotchAt((x + 0.5) / grain, (y + 0.5) / grain);
        double[] times = timesOf(blotch, salt, count);
        int winner = 0;
        double best = 0;
        for (int i = 0; i < count; i++) {
            if (scores[i] == 0) continue;
            if (Double.isNaN(times[i])) times[i] = -StrictMath.log(0x1p-25 + Hash.unit(blotch, salt, i));
            double speed = scores[i] / times[i];
            if (speed <= best) continue;
            best = speed;
            winner = i;
        }
        return winner;
    }

    private double[] timesOf(long blotch, int salt, int count) {
        int slot = (int) ((blotch >>> 32) + salt) & (CACHE_SLOTS - 1);
        Race race = races[slot];
        if (race == null || race.blotch != blotch || race.salt != salt || race.times.length < count) {
            race = new Race(blotch, salt, new double[count]);
            Arrays.fill(race.times, Double.NaN);
            races[slot] = race;
        }
        return race.times;
    }

    /** The hash of the nearest site. Each square of the lattice has one. */
    private long blotchAt(double x, double y) {
        if ((int) x != squareX || (int) y != squareY) findSites((int) x, (int) y);
        int nearest = 0;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < NEARBY_SITES; i++) {
            double dx = siteX[i] - x;
            double dy = siteY[i] - y;
            double distance = (dx * dx + dy * dy) * siteScale[i];
            if (distance >= least) continue;
            least = distance;
            nearest = i;
        }
        return sites[nearest];
    }

    private void findSites(int x, int y) {
        squareX = x;
        squareY = y;
        for (int i = 0; i < NEARBY_SITES; i++) {
            int atX = x + i % 3 - 1;
            int atY = y + i / 3 - 1;
            long site = Hash.at(seed, atX, atY);
            sites[i] = site;
            siteX[i] = atX + (site & 255) / 256.0;
            siteY[i] = atY + (site >> 8 & 255) / 256.0;
            // Unequal scales bend the borders between blotches, which would otherwise be straight.
            siteScale[i] = 96 + (site >> 16 & 255);
        }
    }
}
