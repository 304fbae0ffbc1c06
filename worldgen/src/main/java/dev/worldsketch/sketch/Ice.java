package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Meaning.Reason;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells textured ice from a smooth sky of the same pale blue, as in a game's screenshot. Smoothing has made them one
 * paint, but in the unsmoothed picture the sky has a single colour in each row, and the ice does not.
 */
final class Ice {
    /** In RGB: how far a smooth sky varies along a row, and from one row to the next. */
    private static final double ALONG_ROW = 6;

    private static final double NEXT_ROW = 16;
    /** The sky is smooth if this share of its top rows has their colour, which no dithered sky does. */
    private static final double MIN_SMOOTH_TOP = 0.8;

    private static final int TOP_ROWS = 4;
    /** A cell is not sky if less than this share of the cells round it has the sky's colour. */
    private static final double MIN_SKY_NEARBY = 0.3;

    private static final int NEARBY = 2;
    /** From 0 to 255. */
    private static final int MIN_BRIGHTNESS = 140;
    /** Of the picture: anything smaller is the blur round a tree. */
    private static final double MIN_SHARE = 0.004;

    private Ice() {}

    /** @param sky loses the cells that turn out to be ice */
    static void mark(Scene scene, boolean[] sky, Raster unsmoothed) {
        Raster sharp = scene.cells.map(cell -> unsmoothed.under(scene.cells, cell));
        boolean[] smooth = smoothSky(sharp);
        int[] top = IntStream.range(0, sharp.width() * TOP_ROWS).toArray();
        if (Area.shareOf(top, cell -> smooth[cell] && sky[cell]) < MIN_SMOOTH_TOP) return;
        float[] nearby = Channels.boxMean(sharp, NEARBY, cell -> smooth[cell] ? 1 : 0);
        for (Area area : Area.all(sharp, cell -> isPaleBlue(scene, cell) && nearby[cell] < MIN_SKY_NEARBY)) {
            boolean standing = Area.shareOf(area.rim(1), cell -> !sky[cell]) > 0.5;
            boolean textured = area.share(cell -> !sharp.isEven(cell, NEXT_ROW)) > 0.5;
            if (area.shareOfPicture() < MIN_SHARE || !standing || !textured) continue;
            int colour = Channels.mean(
                    Arrays.stream(area.cells).map(scene.paints::at).toArray());
            scene.matcher.nearest(Biome.Kind.LAND, colour).ifPresent(land -> {
                scene.set(area, new Meaning(land, Reason.HILL));
                for (int cell : area.cells) sky[cell] &= scene.isFixed(cell);
            });
        }
    }

    private static boolean isPaleBlue(Scene scene, int cell) {
        Meaning meaning = scene.meaning(cell);
        return meaning.is(Biome.Kind.AIR)
                || (meaning.is(Biome.Kind.LAND)
                        && scene.hue(cell) == Hue.BLUE
                        && Rgb.brightness(scene.paints.at(cell)) >= MIN_BRIGHTNESS);
    }

    /** Follows the sky's colour down from the top, row by row, for as long as it goes on. */
    private static boolean[] smoothSky(Raster sharp) {
        boolean[] smooth = new boolean[sharp.size()];
        int colour =
                Channels.quantile(Arrays.stream(sharp.row(0)).map(sharp::at).toArray(), 0.5);
        for (int y = 0; y < sharp.height(); y++) {
            int above = colour;
            int[] alike = Arrays.stream(sharp.row(y))
                    .filter(cell -> cell < sharp.width() || smooth[cell - sharp.width()])
                    .map(sharp::at)
                    .filter(rgb -> Rgb.distance(rgb, above) <= NEXT_ROW)
                    .toArray();
            if (alike.length == 0) break;
            colour = Channels.quantile(alike, 0.5);
            for (int cell : sharp.row(y)) smooth[cell] = Rgb.distance(sharp.at(cell), colour) <= ALONG_ROW;
        }
        // In a few rows the ice has the very colour of the sky, but is not joined to it.
        boolean[] joined = new boolean[smooth.length];
        for (Area area : Area.all(sharp, cell -> smooth[cell])) {
            for (int cell : area.cells) joined[cell] = area.top == 0;
        }
        return joined;
    }
}
