package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import java.util.stream.IntStream;

/**
 * Finds dithering, crayon and noise, and smooths them into the colours that a person sees. Grain consists of specks:
 * pixels that differ in the same way from both of their neighbours. An edge, however soft, has none.
 */
final class Grain {
    /** In RGB: how far a speck stands out. */
    private static final double CONTRAST = 22;
    /** In RGB: how far a biome's colour may be off, as in a picture that was lightened. */
    private static final double NEAR_BIOME = 48;

    /** The picture is probed in square windows, up to this many along each side. */
    private static final int WINDOWS = 24;

    private static final int WINDOW_SIDE = 8;
    /** A window is grainy with this share of specks both across and down. A thin line has them one way only. */
    private static final double MIN_SPECKS_IN_WINDOW = 0.14;

    private static final double MIN_GRAINY_WINDOWS = 0.06;
    /** Where there are fewer specks than this, the pixels are left as they are. */
    private static final double MIN_SPECK_DENSITY = 0.04;

    /** The radius of the filter is the longer side divided by this, which is most of a cell. */
    private static final int SIDE_PER_RADIUS = 140;
    /** Where pigment covers less of the paper than this, the paper is blank. */
    private static final double MIN_COVERAGE = 0.25;
    /** Of the specks, the share that lies beside white if paint was sprayed on white. */
    private static final double SPRAYED = 0.9;

    private final ColourMatcher matcher;

    Grain(ColourMatcher matcher) {
        this.matcher = matcher;
    }

    boolean covers(Picture picture) {
        int columns = Math.min(WINDOWS, (picture.width() - 2) / WINDOW_SIDE);
        int rows = Math.min(WINDOWS, (picture.height() - 2) / WINDOW_SIDE);
        if (Math.min(columns, rows) < 1 || columns * rows < 2) return false;
        long grainy = IntStream.range(0, columns * rows)
                .filter(window -> isGrainy(
                        picture,
                        1 + window % columns * (picture.width() - 2) / columns,
                        1 + window / columns * (picture.height() - 2) / rows))
                .count();
        return grainy >= Math.max(2, MIN_GRAINY_WINDOWS * columns * rows);
    }

    /** A close-up of crayon has grain several pixels wide, which shows as specks only among every few pixels. */
    boolean coversAtAnyScale(Raster pixels) {
        return IntStream.of(1, 2, 4)
                .filter(step -> step <= radius(pixels))
                .anyMatch(step -> covers(new Picture(
                        pixels.width() / step, pixels.height() / step, (x, y) -> pixels.at(x * step, y * step))));
    }

    private boolean isGrainy(Picture picture, int left, int top) {
        int across = 0;
        int down = 0;
        for (int y = top; y < top + WINDOW_SIDE; y++) {
            for (int x = left; x < left + WINDOW_SIDE; x++) {
                int rgb = picture.at(x, y);
                if (isSpeck(rgb, picture.at(x - 1, y), picture.at(x + 1, y))) across++;
                if (isSpeck(rgb, picture.at(x, y - 1), picture.at(x, y + 1))) down++;
            }
        }
        return Math.min(across, down) >= MIN_SPECKS_IN_WINDOW * WINDOW_SIDE * WINDOW_SIDE;
    }

    /** A dot of one biome's colour between those of others was drawn on purpose. */
    private boolean isSpeck(int rgb, int before, int after) {
        return standsOut(rgb, before, after)
                && !(isKnown(rgb) && isKnown(before) && isKnown(after) && !matcher.matchAlike(rgb, before));
    }

    private boolean isKnown(int rgb) {
        return matcher.isExact(rgb)
                || (matcher.isNearBiome(rgb, NEAR_BIOME) && matcher.match(rgb).reason() == Meaning.Reason.CERTAIN);
    }

    private static boolean standsOut(int rgb, int before, int after) {
        return Rgb.dot(rgb, before, after) > CONTRAST * CONTRAST;
    }

    /** Dithering and noise: the eye takes the mean. Parts of the picture with no grain stay sharp. */
    Raster averaged(Raster pixels) {
        int radius = radius(pixels);
        float[] density = Channels.boxMean(pixels, radius + 1, pixel -> isSpeck(pixels, pixel) ? 1 : 0);
        // Two box filters leave far less of a regular pattern than one.
        Raster mean = Channels.blurred(Channels.blurred(pixels, radius, any -> 1), 1, any -> 1);
        return pixels.map(pixel -> (density[pixel] >= MIN_SPECK_DENSITY ? mean : pixels).at(pixel));
    }

    /** Crayon, pencil and spray on white: the eye takes the pigment, and ignores the paper that shows through. */
    static Raster pigment(Raster pixels) {
        int radius = radius(pixels);
        float[] strength = new float[pixels.size()];
        for (int pixel = 0; pixel < strength.length; pixel++)
            strength[pixel] = (float) Rgb.distance(pixels.at(pixel), Palette.WHITE);
        // The fourth power lets the pixels with the most pigment decide.
        Raster pigment = Channels.blurred(pixels, radius, pixel -> 1 + square(square(strength[pixel] / 8)));
        float[] meanStrength = Channels.boxMean(pixels, radius, pixel -> strength[pixel]);
        return pixels.map(pixel -> meanStrength[pixel] < MIN_COVERAGE * Rgb.distance(pigment.at(pixel), Palette.WHITE)
                ? Palette.WHITE
                : pigment.at(pixel));
    }

    /** Whether the grain is dots of colour on white. Black dots on white are a dithered grey. */
    boolean isSpray(Raster pixels) {
        int[] specks = IntStream.range(0, pixels.size())
                .filter(pixel -> standsOut(pixels.at(pixel), pixels.beside(pixel, -1, 0), pixels.beside(pixel, 1, 0)))
                .toArray();
        return Area.shareOf(
                        specks,
                        pixel -> matcher.hue(pixels.at(pixel)) != Hue.BLACK
                                && !pixels.allAround(pixel, rgb -> rgb != Palette.WHITE))
                >= SPRAYED;
    }

    private boolean isSpeck(Raster pixels, int pixel) {
        int rgb = pixels.at(pixel);
        return (standsOut(rgb, pixels.beside(pixel, -1, 0), pixels.beside(pixel, 1, 0))
                        || standsOut(rgb, pixels.beside(pixel, 0, -1), pixels.beside(pixel, 0, 1)))
                && !pixels.allAround(pixel, matcher::isExact);
    }

    private static double square(double value) {
        return value * value;
    }

    private static int radius(Raster pixels) {
        return Math.max(1, Math.round((float) pixels.longSide() / SIDE_PER_RADIUS));
    }
}
