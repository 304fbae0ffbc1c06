package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Meaning.Reason;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.OptionalInt;

/** Decides what the blue areas outside the sky are: water where they lie in the land, ice where they rise from it. */
final class Water {
    /** Shares of the height: water starts below the first, and its surface varies by less than the second. */
    private static final double MIN_DEPTH = 0.2;

    private static final double MAX_SURFACE_RISE = 0.12;
    /** In Oklab: a duller blue is slate or ice. */
    private static final double MIN_CHROMA = 0.05;
    /** In RGB. */
    private static final double SAME_PAINT = 24;
    /** Of the picture: a scrap of blue among clouds is no larger. */
    private static final double MAX_WISP_SHARE = 0.004;
    /** The horizon is the row above which this share of the sky lies. */
    private static final double HORIZON = 0.95;

    private Water() {}

    static void mark(Scene scene, boolean[] sky) {
        int[] skyCells = Area.cellsOf(sky);
        Map<Integer, Meaning> skyPaints = new HashMap<>();
        for (int cell : skyCells) skyPaints.putIfAbsent(scene.paints.at(cell), scene.meaning(cell));
        OptionalInt skyColour = Sky.colour(scene, sky);
        int horizon = skyCells.length == 0 ? -1 : scene.paints.y(skyCells[(int) (HORIZON * (skyCells.length - 1))]);
        for (Area area : scene.areas) {
            int first = area.first();
            if (area.share(cell -> sky[cell] || isSettled(scene.meaning(cell))) > 0) continue;
            Meaning ofSky = skyPaints.get(scene.paint(area));
            // Branches, an arch or a cloud may cut off a part of the sky.
            boolean cutOff = area.depth() * scene.paints.height() <= horizon || isWisp(area, scene);
            if (ofSky != null && cutOff) scene.set(area, ofSky);
            else if (scene.hue(first) == Hue.BLUE && !scene.isUnpainted(first)) markBlue(area, scene, skyColour);
        }
    }

    private static boolean isSettled(Meaning meaning) {
        return meaning.reason() == Reason.ORNAMENT || meaning.reason() == Reason.HILL;
    }

    private static boolean isWisp(Area area, Scene scene) {
        return area.shareOfPicture() <= MAX_WISP_SHARE
                && Area.shareOf(area.rim(), cell -> scene.isOpen(cell) || scene.hue(cell) == Hue.BLUE) > 0.5
                && Area.shareOf(area.rim(), scene::isOpen) > 0;
    }

    private static void markBlue(Area area, Scene scene, OptionalInt skyColour) {
        int paint = scene.paint(area);
        boolean skyPaint = skyColour.isPresent() && Rgb.distance(paint, skyColour.getAsInt()) <= SAME_PAINT;
        Meaning own = scene.matcher.match(paint);
        boolean air = own.is(Biome.Kind.AIR);
        // A shade of the palette's sky that is also the picture's sky is a cave.
        boolean meant = scene.matcher.isShadeOfBiome(paint) && (skyPaint || !air);
        boolean dull = !air && Hue.chroma(Oklab.of(paint)) < MIN_CHROMA;
        boolean floats = Area.shareOf(area.rim(1), scene::isOpen) > 0.5;
        if (meant || dull || floats || own.is(Biome.Kind.SEA)) return;
        if (isLevel(area, scene)) {
            if (area.top >= MIN_DEPTH * scene.paints.height()) mark(area, scene, Biome.Kind.SEA, Reason.WATER);
        } else if (air && skyColour.isPresent() && !skyPaint) {
            mark(area, scene, Biome.Kind.LAND, Reason.HILL);
        }
    }

    private static void mark(Area area, Scene scene, Biome.Kind kind, Reason reason) {
        scene.matcher.nearest(kind, scene.paint(area)).ifPresent(biome -> scene.set(area, new Meaning(biome, reason)));
    }

    /** Water is level where it meets the air. */
    private static boolean isLevel(Area area, Scene scene) {
        Raster grid = scene.paints;
        IntSummaryStatistics surface =
                Arrays.stream(area.rim(-1)).filter(scene::isOpen).map(grid::y).summaryStatistics();
        return surface.getCount() == 0 || surface.getMax() - surface.getMin() <= MAX_SURFACE_RISE * grid.height();
    }
}
