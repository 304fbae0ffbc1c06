package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Oklab;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the dark lines that were drawn round shapes. They are no layers of rock, unless in a biome's own colour. */
final class Outlines {
    /** In a sketch with fewer cells along its longer side, a line one cell wide is a feature. */
    private static final int MIN_SIDE = 48;
    /** A line is at most the longer side divided by this wide. */
    private static final int SIDE_PER_WIDTH = 56;
    /** There are outlines only if one of them is the longer side divided by this long. */
    private static final int SIDE_PER_LENGTH = 12;

    /** In Oklab: ink is dark, though a thin line takes on some of the colours beside it. */
    private static final double MAX_INK_LIGHTNESS = 0.42;

    private static final double MAX_INK_CHROMA = 0.07;
    /** In RGB. */
    private static final double NEAR_BIOME = 12;

    private static final int MAX_FRINGE_CELLS = 6;

    private Outlines() {}

    /** For each cell, the cell whose paint it should have: itself, or for an outline the nearest one beside it. */
    static int[] behind(Raster cells, Raster paints, boolean posterised, ColourMatcher matcher) {
        boolean[] outline = find(paints, posterised, matcher);
        boolean[] fringe = fringe(outline, cells, paints, matcher);
        int[] behind = Area.nearest(paints, cell -> !outline[cell] && !fringe[cell]);
        // In a drawing of nothing but lines, the lines are all there is to go by.
        boolean onlyLines = Arrays.stream(behind)
                .allMatch(cell -> cell < 0 || matcher.match(paints.at(cell)).biome() == null);
        return onlyLines ? IntStream.range(0, paints.size()).toArray() : behind;
    }

    /** Where ink blends with white it makes grey, which passes for a crumb of the rock that is painted elsewhere. */
    private static boolean[] fringe(boolean[] outline, Raster cells, Raster paints, ColourMatcher matcher) {
        boolean[] fringe = new boolean[outline.length];
        if (Area.cellsOf(outline).length == 0 || !MainColours.isSoft(cells, matcher)) return fringe;
        float[] inkNear = Channels.boxMean(paints, 2, cell -> outline[cell] ? 1 : 0);
        for (Area area : Area.ofOneColour(paints)) {
            boolean crumb = area.cells.length <= MAX_FRINGE_CELLS && area.share(cell -> inkNear[cell] > 0) > 0;
            if (crumb && area.share(cell -> matcher.isExact(cells.at(cell))) < 1)
                Arrays.stream(area.cells).forEach(cell -> fringe[cell] = true);
        }
        return fringe;
    }

    private static boolean[] find(Raster paints, boolean posterised, ColourMatcher matcher) {
        boolean[] thin = new boolean[paints.size()];
        if (paints.longSide() < MIN_SIDE || !paints.isScene()) return thin;
        int[] inks = Arrays.stream(paints.colours())
                .distinct()
                .filter(rgb -> isInk(rgb, posterised, matcher))
                .sorted()
                .toArray();
        Raster ink = paints.map(cell -> Arrays.binarySearch(inks, paints.at(cell)) >= 0 ? 1 : 0);
        for (int cell = 0; cell < thin.length; cell++) thin[cell] = ink.at(cell) == 1;
        // A morphological opening: whatever a square wider than a line fits into is a filled shape.
        int square = Math.max(1, paints.longSide() / SIDE_PER_WIDTH) + 1;
        for (int corner = 0; corner < thin.length; corner++) {
            if (ink.at(corner) == 0) continue;
            int[] covered = square(paints, corner, square);
            if (Arrays.stream(covered).allMatch(cell -> ink.at(cell) == 1))
                Arrays.stream(covered).forEach(cell -> thin[cell] = false);
        }
        // Of a pen line in a photo, only a few dashes may be left.
        if (posterised) return thin;
        // Sampling breaks a fine line into dashes, so gaps are bridged.
        List<Area> lines = Area.all(
                paints,
                cell -> thin[cell],
                cell -> square(paints, paints.cellAt(paints.x(cell) - 3, paints.y(cell) - 3), 7),
                (from, to) -> true);
        boolean any = lines.stream()
                .anyMatch(line -> Math.max(line.width(), line.height()) * SIDE_PER_LENGTH >= paints.longSide());
        return any ? thin : new boolean[thin.length];
    }

    private static int[] square(Raster grid, int corner, int side) {
        int left = Math.min(grid.x(corner), grid.width() - side);
        int top = Math.min(grid.y(corner), grid.height() - side);
        return IntStream.range(0, side * side)
                .map(i -> grid.cellAt(left + i % side, top + i / side))
                .toArray();
    }

    private static boolean isInk(int rgb, boolean posterised, ColourMatcher matcher) {
        Oklab colour = Oklab.of(rgb);
        if (colour.lightness() > MAX_INK_LIGHTNESS || matcher.isExact(rgb)) return false;
        return posterised || (Hue.chroma(colour) <= MAX_INK_CHROMA && !matcher.isNearBiome(rgb, NEAR_BIOME));
    }
}
