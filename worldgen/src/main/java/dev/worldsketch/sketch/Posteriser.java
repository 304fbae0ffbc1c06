package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Reduces a photo or a smoothed grain to a few flat colours. Unlike in {@link MainColours}, no two cells are quite
 * alike, so the colours are the modes of the picture's even areas, found by mean shift.
 */
final class Posteriser {
    /** In RGB: how much the cells of an even area differ from their neighbours. */
    private static final double EVEN = 24;
    /** In RGB: the radius of the mean shift, and of the colours that one paint takes in. */
    private static final double BANDWIDTH = 32;
    /** In RGB: a cell further than this from all mixes of the paints round it is part of a thin stroke. */
    private static final double STROKE = 80;
    /** In RGB: two paints of one hue nearer than this are one uneven paint if they are mottled together. */
    private static final double SAME_MOTTLED_PAINT = 75;
    /** Paints are mottled if their border is this long for each cell of the rarer. */
    private static final double MOTTLED = 0.4;

    private static final double IGNORED_BRIGHTNESS = 0.75;
    private static final double MAX_BLOTCH_SHARE = 0.003;
    private static final int SHIFTS = 4;
    private static final int MIN_CELLS = 5;
    private static final int MAX_PAINTS = 48;
    private static final int MAX_TRIES = 2 * MAX_PAINTS;
    /** In cells: how far an edge looks for the paints that it lies between. */
    private static final int REACH = 4;

    private static final int UNDECIDED = -1;

    private final Raster cells;
    private final List<Integer> paints = new ArrayList<>();
    /** Each cell's index in {@code paints}. */
    private final Raster labels;

    private Posteriser(Raster cells) {
        this.cells = cells;
        labels = cells.map(any -> UNDECIDED);
    }

    /** The same picture in a few colours. */
    static Raster of(Raster cells) {
        Posteriser poster = new Posteriser(cells);
        poster.cluster(cell -> cells.isEven(cell, EVEN));
        poster.cluster(poster::isStroke);
        if (poster.paints.isEmpty()) poster.paints.add(Channels.mean(cells.colours()));
        Raster labels = poster.mergedMottles(majority(cells.map(poster::labelOf)));
        return withoutBlotches(cells.map(cell -> poster.paints.get(labels.at(cell))));
    }

    /** A small blotch of a paint that is much like the one round it is where the grain was uneven. */
    private static Raster withoutBlotches(Raster paints) {
        Raster result = paints.map(paints::at);
        for (Area area : Area.ofOneColour(paints)) {
            if (area.shareOfPicture() > MAX_BLOTCH_SHARE) continue;
            int[] rim = Arrays.stream(area.rim()).map(result::at).sorted().toArray();
            int around = rim[rim.length / 2];
            if (Rgb.distance(paints.at(area.first()), around) >= SAME_MOTTLED_PAINT) continue;
            for (int cell : area.cells) result.colours()[cell] = around;
        }
        return result;
    }

    private void cluster(IntPredicate among) {
        int[] left = IntStream.range(0, cells.size()).filter(among).toArray();
        int[] all = left;
        for (int tries = 0; tries < MAX_TRIES && left.length >= MIN_CELLS && paints.size() < MAX_PAINTS; tries++) {
            int[] colours = Arrays.stream(left).map(cells::at).toArray();
            int mode = mode(colours);
            int before = left.length;
            left = Arrays.stream(left)
                    .filter(cell -> Rgb.distance(cells.at(cell), mode) > BANDWIDTH)
                    .toArray();
            if (before - left.length >= MIN_CELLS) paints.add(mode);
        }
        if (paints.isEmpty()) return;
        for (int cell : all) {
            int nearest = nearest(cell);
            if (distance(cells.at(cell), paints.get(nearest)) <= BANDWIDTH) labels.colours()[cell] = nearest;
        }
    }

    /** Starts at the fullest bin of a coarse histogram. */
    private static int mode(int[] colours) {
        int[] bins = new int[1 << 12];
        int mode = colours[0];
        for (int rgb : colours) {
            if (++bins[bin(rgb)] > bins[bin(mode)]) mode = rgb;
        }
        for (int shift = 0; shift < SHIFTS; shift++) {
            int centre = mode;
            int[] near = Arrays.stream(colours)
                    .filter(rgb -> Rgb.distance(rgb, centre) <= BANDWIDTH)
                    .toArray();
            if (near.length > 0) mode = Channels.quantile(near, 0.5);
        }
        return mode;
    }

    private static int bin(int rgb) {
        return (rgb >> 12 & 0xF00) | (rgb >> 8 & 0xF0) | (rgb >> 4 & 0xF);
    }

    private boolean isStroke(int cell) {
        if (labels.at(cell) != UNDECIDED) return false;
        return Rgb.distanceToMixes(cells.at(cell), paintsNear(cell)) > STROKE;
    }

    private int labelOf(int cell) {
        if (labels.at(cell) != UNDECIDED) return labels.at(cell);
        if (isStroke(cell)) return nearest(cell);
        return paints.indexOf(Channels.nearerEnd(cells.at(cell), paintsNear(cell)));
    }

    private int[] paintsNear(int cell) {
        return Arrays.stream(labels.distinctNear(cell, REACH, UNDECIDED))
                .map(paints::get)
                .toArray();
    }

    private int nearest(int cell) {
        int best = 0;
        for (int label = 1; label < paints.size(); label++) {
            if (distance(cells.at(cell), paints.get(label)) < distance(cells.at(cell), paints.get(best))) best = label;
        }
        return best;
    }

    /** In RGB, less most of the difference in brightness, which light and the hand's pressure also change. */
    private static double distance(int one, int other) {
        double whole = Rgb.distance(one, other);
        double grey = 0;
        for (int channel = Channels.BLUE; channel <= Channels.RED; channel += Channels.GREEN)
            grey += Channels.get(one, channel) - Channels.get(other, channel);
        return Math.sqrt(Math.max(0, whole * whole - IGNORED_BRIGHTNESS * grey * grey / 3));
    }

    /** Removes lone cells and pairs, and keeps lines. */
    private static Raster majority(Raster labels) {
        return labels.map(cell -> {
            int[] votes = new int[MAX_PAINTS];
            int best = labels.at(cell);
            for (int i = 0; i < 9; i++) {
                int label = labels.beside(cell, i % 3 - 1, i / 3 - 1);
                if (++votes[label] > votes[best]) best = label;
            }
            return votes[labels.at(cell)] > 2 ? labels.at(cell) : best;
        });
    }

    /** Crayon is pressed harder in some places than in others, and is still one paint. */
    private Raster mergedMottles(Raster found) {
        int count = paints.size();
        int[] areas = new int[count];
        int[][] borders = new int[count][count];
        for (int cell = 0; cell < found.size(); cell++) {
            areas[found.at(cell)]++;
            for (int other : found.neighbours(cell)) borders[found.at(cell)][found.at(other)]++;
        }
        int[] into = IntStream.range(0, count).toArray();
        for (int rare = 0; rare < count; rare++) {
            double longest = MOTTLED * areas[rare];
            for (int common = 0; common < count; common++) {
                if (areas[common] > areas[rare]
                        && borders[rare][common] > longest
                        && Hue.of(paints.get(rare)) == Hue.of(paints.get(common))
                        && Rgb.distance(paints.get(rare), paints.get(common)) < SAME_MOTTLED_PAINT) {
                    longest = borders[rare][common];
                    into[rare] = common;
                }
            }
        }
        return found.map(cell -> {
            int label = found.at(cell);
            while (into[label] != label) label = into[label];
            return label;
        });
    }
}
