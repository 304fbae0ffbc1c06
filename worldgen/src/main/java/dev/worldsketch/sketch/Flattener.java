package dev.worldsketch.sketch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells a photo, a grainy picture and a clean one apart, and makes a {@link Painting} of each in its own way. */
final class Flattener {
    /** A picture with more colours than this is not dithered. */
    private static final int MAX_INDEXED_COLOURS = 256;
    /** Smoothing is left out if this share of the cells matches the same biomes without it. */
    private static final double AGREEMENT = 0.985;
    /** In RGB: if most paints are this near the biomes' colours, the light on the paper did not dim them. */
    private static final double TRUE_COLOUR = 14;

    private static final double MOST = 0.75;
    /** In RGB, and as a share of the picture. */
    private static final double FLAT = 16;

    private static final double MIN_FLAT_SHARE = 0.15;
    /** A paint is the paper's if it covers this share of the picture as blank paper. */
    private static final double MIN_PAPER_PAINT = 0.005;

    private final ColourMatcher matcher;
    private final Grain grain;

    Flattener(ColourMatcher matcher) {
        this.matcher = matcher;
        grain = new Grain(matcher);
    }

    Painting flatten(Picture picture) {
        Raster pixels = picture.sampled();
        Raster cells = DrawnGrid.cellsOf(pixels);
        boolean continuous = hasManyColours(pixels);
        boolean fineGrain = grain.covers(picture)
                || (continuous ? grain.coversAtAnyScale(pixels) : grain.covers(Picture.of(pixels)));
        boolean grainy = fineGrain || grain.covers(Picture.of(cells));
        Optional<Paper> paper = Paper.find(cells, matcher);
        Optional<Painting> photo = Optional.empty();
        if (continuous) photo = Sheet.cutOut(picture, cells).flatMap(this::ofPhoto);
        if (photo.isEmpty() && (grainy || paper.filter(Paper::isUneven).isPresent())) photo = ofPhoto(picture);
        if (photo.isPresent()) return photo.get();
        Painting clean = withPaper(cells, cells, MainColours.of(cells, matcher), paper, false);
        if (!grainy) return clean;
        // Dithering that was scaled up is grain only among the cells.
        Painting smooth = ofGrain(fineGrain || continuous ? picture.averaged() : cells, continuous);
        return agree(clean.paints(), smooth.paints()) || !hasFlatAreas(smooth.cells()) ? clean : smooth;
    }

    /** Empty unless the picture has paper under uneven light. */
    private Optional<Painting> ofPhoto(Picture picture) {
        Raster pixels = picture.averaged();
        Raster original = DrawnGrid.evenCells(grain.averaged(pixels));
        return Paper.find(original, matcher).filter(Paper::isUneven).map(paper -> {
            int[] painted = IntStream.range(0, original.size())
                    .filter(cell -> !paper.isBlank(cell) && original.isEven(cell, TRUE_COLOUR))
                    .toArray();
            boolean dimmed = Area.shareOf(painted, cell -> matcher.isNearBiome(original.at(cell), TRUE_COLOUR)) < MOST;
            Raster lit = dimmed ? paper.lighting().whitened(pixels) : withWhitePaper(pixels, paper);
            if (grain.coversAtAnyScale(lit)) lit = hasManyColours(pixels) ? Grain.pigment(lit) : grain.averaged(lit);
            Raster cells = DrawnGrid.evenCells(lit);
            Raster paints = Posteriser.of(cells);
            return new Painting(original, cells, paints, cell -> matcher.hue(paints.at(cell)) == Hue.WHITE, true);
        });
    }

    /** For true colours that were painted over a picture of paper. */
    private Raster withWhitePaper(Raster pixels, Paper paper) {
        Raster whitened = paper.lighting().whitened(pixels);
        return pixels.map(pixel -> whitened.at(pixel) == Palette.WHITE
                        && (paper.isBlankUnder(pixels, pixel) || !matcher.isNearBiome(pixels.at(pixel), TRUE_COLOUR))
                ? Palette.WHITE
                : pixels.at(pixel));
    }

    private Painting ofGrain(Raster pixels, boolean continuous) {
        Raster mean = grain.averaged(pixels);
        Optional<Lighting> crayon = continuous ? Lighting.throughCrayon(pixels) : Optional.empty();
        Raster cells;
        if (crayon.isPresent())
            cells = DrawnGrid.evenCells(Grain.pigment(crayon.get().whitened(pixels)));
        else if (!continuous && grain.isSpray(pixels)) cells = DrawnGrid.evenCells(Grain.pigment(pixels));
        else cells = DrawnGrid.cellsOf(mean);
        Raster original = crayon.isPresent() ? DrawnGrid.evenCells(mean) : cells;
        return withPaper(original, cells, Posteriser.of(cells), Paper.find(cells, matcher), true);
    }

    /** The paint of the paper is paper wherever it is, which takes in its edges and any gaps in the drawing. */
    private static Painting withPaper(
            Raster original, Raster cells, Raster paints, Optional<Paper> paper, boolean posterised) {
        Map<Integer, Integer> blankCells = new HashMap<>();
        paper.ifPresent(found -> IntStream.range(0, cells.size())
                .filter(found::isBlank)
                .forEach(cell -> blankCells.merge(paints.at(cell), 1, Integer::sum)));
        blankCells.values().removeIf(count -> count < MIN_PAPER_PAINT * cells.size());
        return new Painting(original, cells, paints, cell -> blankCells.containsKey(paints.at(cell)), posterised);
    }

    private boolean agree(Raster one, Raster other) {
        int[] all = IntStream.range(0, one.size()).toArray();
        return Area.shareOf(all, cell -> matcher.matchAlike(one.at(cell), other.under(one, cell))) >= AGREEMENT;
    }

    /** Dithering averages out to flat colours. Cells that were scattered at random do not. */
    private static boolean hasFlatAreas(Raster cells) {
        int[] all = IntStream.range(0, cells.size()).toArray();
        return Area.shareOf(all, cell -> cells.isEven(cell, FLAT)) >= MIN_FLAT_SHARE;
    }

    private static boolean hasManyColours(Raster pixels) {
        Set<Integer> seen = new HashSet<>();
        return Arrays.stream(pixels.colours()).anyMatch(rgb -> seen.add(rgb) && seen.size() > MAX_INDEXED_COLOURS);
    }
}
