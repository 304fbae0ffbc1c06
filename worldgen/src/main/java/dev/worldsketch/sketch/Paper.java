package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.internal.math.Rgb;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The blank paper of a drawing: a pale, smooth area with nothing but sky drawn above it. In a photo it also shows how
 * the light fell.
 */
final class Paper {
    /** In RGB: how much paper differs from one cell to the next, even at the soft edge of a shadow. */
    private static final double SMOOTH = 15;
    /** In cells: paper continues beyond a ruled or drawn line of about this width. */
    private static final int JUMP = 4;

    /** In Oklab. Chroma is relative to lightness, so that it is the same in shadow. */
    private static final double MAX_SATURATION = 0.12;

    private static final double MAX_BLUE_SATURATION = 0.06;
    private static final double MIN_LIGHTNESS_IN_SHADOW = 0.4;
    private static final double MIN_LIGHTNESS_IN_PHOTO = 0.55;
    /** An even colour could be paint, so it must be lighter; and lighter still if it reaches the bottom. */
    private static final double MIN_EVEN_LIGHTNESS = 0.72;

    private static final double CLEARLY_LIGHT = 0.85;

    private static final double MIN_SHARE = 0.06;
    /** Shares of the width: how much of it the paper must span, and of the height: what may lie above it. */
    private static final double MIN_SPAN = 0.45;

    private static final double MARGIN = 0.12;
    /** In RGB: paper that varies this much along a row was photographed. */
    private static final double UNEVEN = 7;
    /** As {@link Lighting#tintDistance}: light changes the tint of most of the paper by less, and a glowing sky by more. */
    private static final double SAME_TINT = 24;

    private static final double MOST = 0.8;

    private final Raster cells;
    private final boolean[] blank;
    private final boolean uneven;

    private Paper(Raster cells, boolean[] blank, boolean uneven) {
        this.cells = cells;
        this.blank = blank;
        this.uneven = uneven;
    }

    static Optional<Paper> find(Raster cells, ColourMatcher matcher) {
        if (!cells.isScene()) return Optional.empty();
        List<Area> areas = Area.all(
                cells,
                cell -> cells.isEven(cell, SMOOTH) && isPale(cells.at(cell)),
                cell -> reach(cells, cell),
                (from, to) -> Rgb.distance(cells.at(from), cells.at(to)) <= SMOOTH);
        Optional<Area> sheet = areas.stream()
                .filter(area -> area.shareOfPicture() >= MIN_SHARE && isPaper(area, cells, matcher))
                .min(Comparator.comparingDouble(Area::depth));
        if (sheet.isEmpty()) return Optional.empty();
        boolean uneven = isUneven(sheet.get(), cells);
        int tint = tint(sheet.get(), cells);
        boolean[] blank = new boolean[cells.size()];
        for (Area area : areas) {
            // A sharp shadow, or a mountain that reaches the top, cuts the paper in two. The mountain itself may be
            // grey, but it is narrow at the top.
            boolean cutOff = uneven
                    && area.top <= MARGIN * cells.height()
                    && area.shareOfPicture() >= MIN_SHARE / 4
                    && 3 * area.cellsInRow(area.top + 2) >= area.width()
                    && Lighting.tintDistance(tint, tint(area, cells)) <= SAME_TINT;
            if (cutOff || area.equals(sheet.get())) Arrays.stream(area.cells).forEach(cell -> blank[cell] = true);
        }
        return Optional.of(new Paper(cells, blank, uneven));
    }

    boolean isBlank(int cell) {
        return blank[cell];
    }

    boolean isBlankUnder(Raster pixels, int pixel) {
        return blank[cells.cellUnder(pixels, pixel)];
    }

    /** Whether the light on it varies, as in a photo. */
    boolean isUneven() {
        return uneven;
    }

    /** Where the paper is painted, the light is taken to be as on the nearest blank part. */
    Lighting lighting() {
        int[] nearest = Area.nearest(cells, this::isBlank);
        Raster spread = Channels.blurred(cells.map(cell -> cells.at(nearest[cell])), 2, any -> 1);
        return new Lighting(cells.map(cell -> (blank[cell] ? cells : spread).at(cell)));
    }

    /** Whether a colour could be paper under some light. */
    static boolean isPale(int rgb) {
        Oklab colour = Oklab.of(rgb);
        return colour.lightness() >= MIN_LIGHTNESS_IN_SHADOW && saturation(colour) <= MAX_SATURATION;
    }

    private static boolean isPaper(Area area, Raster cells, ColourMatcher matcher) {
        int tint = tint(area, cells);
        Oklab colour = Oklab.of(tint);
        boolean blue = matcher.hue(tint) == Hue.BLUE;
        if (isUneven(area, cells))
            return colour.lightness() >= MIN_LIGHTNESS_IN_PHOTO
                    && area.share(cell -> Lighting.tintDistance(cells.at(cell), tint) <= SAME_TINT) >= MOST
                    && !(blue && saturation(colour) > MAX_BLUE_SATURATION)
                    && span(area, cells, matcher, true) >= MIN_SPAN;
        if (blue || matcher.isShadeOfBiome(tint) || colour.lightness() < MIN_EVEN_LIGHTNESS) return false;
        // A gradient is a sky.
        if (area.share(cell -> Rgb.distance(cells.at(cell), tint) <= 2 * SMOOTH) < MOST
                && saturation(colour) > MAX_BLUE_SATURATION) return false;
        boolean ground = 2 * area.cellsInRow(cells.height() - 1) > cells.width();
        return (!ground || colour.lightness() >= CLEARLY_LIGHT) && span(area, cells, matcher, false) >= MIN_SPAN;
    }

    /** The share of columns in which the area starts near the top, or below nothing but blue. */
    private static double span(Area area, Raster cells, ColourMatcher matcher, boolean belowBlue) {
        int columns = 0;
        for (int x = 0; x < cells.width(); x++) {
            int covering = 0;
            int y = 0;
            for (; y < cells.height() && !area.contains(cells.cellAt(x, y)); y++) {
                if (!belowBlue || matcher.hue(cells.at(x, y)) != Hue.BLUE) covering++;
            }
            if (y < cells.height() && covering <= (belowBlue ? MARGIN : MARGIN / 4) * cells.height()) columns++;
        }
        return (double) columns / cells.width();
    }

    /** Light that changes only from top to bottom counts too, unless it is the colourful gradient of a sky. */
    private static boolean isUneven(Area area, Raster cells) {
        // White with some noise needs no correction.
        if (area.share(cell -> Rgb.distance(cells.at(cell), Palette.WHITE) <= SMOOTH) >= MOST) return false;
        int[] firstInRow = new int[cells.height()];
        Arrays.fill(firstInRow, -1);
        int differing = 0;
        for (int cell : area.cells) {
            if (firstInRow[cells.y(cell)] < 0) firstInRow[cells.y(cell)] = cells.at(cell);
            if (Rgb.distance(cells.at(cell), firstInRow[cells.y(cell)]) > UNEVEN) differing++;
        }
        if (differing > area.cells.length / 4) return true;
        int[] colours = Arrays.stream(area.cells).map(cells::at).toArray();
        int dark = Channels.quantile(colours, 0.1);
        int light = Channels.quantile(colours, 0.9);
        return Rgb.distance(dark, light) > 2 * UNEVEN && Lighting.tintDistance(dark, light) < UNEVEN;
    }

    /** The colour of the area's better lit part. */
    private static int tint(Area area, Raster cells) {
        return Channels.quantile(Arrays.stream(area.cells).map(cells::at).toArray(), 0.75);
    }

    private static double saturation(Oklab colour) {
        return Hue.chroma(colour) / colour.lightness();
    }

    private static int[] reach(Raster cells, int cell) {
        int x = cells.x(cell);
        int y = cells.y(cell);
        return IntStream.rangeClosed(-JUMP, JUMP)
                .flatMap(step -> IntStream.of(cells.cellAt(x + step, y), cells.cellAt(x, y + step)))
                .toArray();
    }
}
