package dev.worldsketch.painter;

import static java.lang.StrictMath.floor;
import static java.lang.StrictMath.floorMod;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.round;

import java.util.Map;
import java.util.TreeMap;

/** The layers of backdrops. They are grey, so that a pack can tint them, and they repeat without a seam. */
final class Scenery {
    static final int WIDTH = 512;
    static final int HEIGHT = 256;

    /** The grey of a ground layer's last row, which the renderer repeats below it. */
    static final double FOOT = 0.8;

    private static final int GREYS = 40;

    private Scenery() {}

    /** Every layer, by the name of its shape. */
    static Map<String, Picture> paintAll() {
        Map<String, Picture> layers = new TreeMap<>();
        layers.put("clouds", Clouds.paint());
        layers.put("stars", Heavens.stars());
        layers.put("moons", Heavens.moons());
        layers.put("aurora", Heavens.aurora());
        layers.put("hills", Ridges.hills());
        layers.put("dunes", Ridges.dunes());
        layers.put("peaks", Ridges.peaks());
        layers.put("mesas", Ridges.mesas());
        layers.put("spires", Ridges.spires());
        layers.put("volcanoes", Ridges.volcanoes());
        layers.put("islands", Ridges.islands());
        layers.put("waves", Ridges.waves());
        layers.put("woods", Forests.woods());
        layers.put("pines", Forests.pines());
        layers.put("canopy", Forests.canopy());
        layers.put("snags", Forests.snags());
        layers.put("mushrooms", Forests.mushrooms());
        layers.put("grotto", Caverns.grotto());
        layers.put("dripstone", Caverns.dripstone());
        layers.put("pillars", Caverns.pillars());
        layers.put("roots", Caverns.roots());
        layers.put("crystals", Caverns.crystals());
        layers.put("falls", Caverns.falls());
        return layers;
    }

    static Picture blank() {
        return new Picture(WIDTH, HEIGHT);
    }

    /** An opaque grey, from 0 for black to 1 for white, in a few steps as pixel art has. */
    static int grey(double level) {
        return grey(level, 1);
    }

    static int grey(double level, double opacity) {
        int channel = (int) (round(max(0, min(1, level)) * GREYS) * 255 / GREYS);
        int alpha = (int) (round(max(0, min(1, opacity)) * GREYS) * 255 / GREYS);
        return alpha == 0 ? Picture.CLEAR : alpha << 24 | channel * 0x010101;
    }

    /** A number from 0 to 1 for an item of a series. */
    static double chance(int series, int item) {
        return new Grain(series * 7717, 0).sharedAt(item, 0);
    }

    /** Smooth noise from 0 to 1 that repeats with the picture, which holds so many cells across and down. */
    static double noise(int seed, double x, double y, int columns, int rows) {
        double across = x * columns / WIDTH;
        double down = y * rows / HEIGHT;
        int column = (int) floor(across);
        int row = (int) floor(down);
        double right = ease(across - column);
        double lower = ease(down - row);
        Grain grain = new Grain(seed * 7717, 0);
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            sum += grain.sharedAt(floorMod(column + corner % 2, columns), floorMod(row + corner / 2, rows))
                    * (corner % 2 == 0 ? 1 - right : right)
                    * (corner < 2 ? 1 - lower : lower);
        }
        return sum;
    }

    /** The same along one line. */
    static double noise(int seed, double x, int columns) {
        return noise(seed, x, 0, columns, 1);
    }

    /** Rises smoothly from 0 to 1 as its argument does, and is level outside that range. */
    static double ease(double share) {
        double within = max(0, min(1, share));
        return within * within * (3 - 2 * within);
    }

    /** The signed distance from a column to another by the shorter way round the picture. */
    static double offset(double x, double from) {
        return x - from - WIDTH * floor((x - from) / WIDTH + 0.5);
    }

    /** Sets a pixel, going round both edges. */
    static void plot(Picture picture, double x, double y, int colour) {
        if (colour != Picture.CLEAR)
            picture.set(floorMod(round(x), picture.width), floorMod(round(y), picture.height), colour);
    }
}
