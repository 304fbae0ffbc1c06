package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Meaning.Reason;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds the sun, moon, stars and clouds, which would otherwise become floating islands. */
final class Ornaments {
    /** In Oklab. */
    private static final double MIN_LIGHTNESS = 0.7;

    private static final double MAX_CLOUD_CHROMA = 0.06;
    /** In RGB: a colour this near a biome's was meant as that biome, unless it is estimated from a photo. */
    private static final double NEAR_BIOME = 24;

    /** Shares of the picture's area and height. */
    private static final double MAX_SHARE = 0.2;

    private static final double MAX_DEPTH = 0.55;
    private static final double MAX_CRUMB_SHARE = 0.002;
    /** The share of its rim that must be open sky. A sun may be half hidden by a hill. */
    private static final double MIN_FLOATING = 0.85;

    private static final double MIN_SUN_FLOATING = 0.6;
    /** The share of a sun that is yellow. The rest may be its halo, which is this near, in RGB, to a mix with the sky. */
    private static final double MIN_SUN_CORE = 0.2;

    private static final double HALO = 40;
    private static final int SUN_YELLOW = 0xFFE000;
    /** The share of the bottom row that must be painted for blank paper above it to be a sky. */
    private static final double MIN_GROUND = 0.6;

    private static final double MOSTLY = 0.8;
    /** As a share of the island's width. */
    private static final double MAX_ISLAND_BASE = 0.6;

    private final Scene scene;
    private final Raster paints;
    private final boolean[] backdrop;
    private final boolean ownSky;
    private final int skyColour;

    private Ornaments(Scene scene, boolean[] sky) {
        this.scene = scene;
        paints = scene.paints;
        backdrop = sky.clone();
        int[] skyCells = Area.cellsOf(sky);
        ownSky = Area.shareOf(skyCells, scene::isFixed) > 0.5;
        skyColour = Sky.colour(scene, sky).orElse(Palette.WHITE);
        int[] ground = paints.row(paints.height() * 7 / 8);
        if (Area.shareOf(ground, cell -> !scene.isUnpainted(cell)) < MIN_GROUND) return;
        for (Area blank : Area.all(paints, scene::isUnpainted)) {
            if (blank.width() > paints.width() / 2) Arrays.stream(blank.cells).forEach(cell -> backdrop[cell] = true);
        }
    }

    static void mark(Scene scene, boolean[] sky) {
        Ornaments ornaments = new Ornaments(scene, sky);
        boolean found = ornaments.markWhere(ornaments::isSunColour, true);
        found |= ornaments.markWhere(cell -> ornaments.isSunColour(cell) || ornaments.isHalo(cell), true);
        found |= ornaments.markWhere(cell -> ornaments.isSunColour(cell) || ornaments.isCloudColour(cell), false);
        if (found || !ornaments.ownSky) ornaments.markCrumbs();
    }

    private boolean markWhere(IntPredicate colour, boolean round) {
        boolean found = false;
        for (Area area : Area.all(paints, cell -> !backdrop[cell] && !scene.isFixed(cell) && colour.test(cell))) {
            if (area.shareOfPicture() > MAX_SHARE || area.depth() > MAX_DEPTH || isIsland(area)) continue;
            boolean setting =
                    Area.shareOf(area.rim(1), cell -> scene.meaning(cell).is(Biome.Kind.SEA)) > MOSTLY;
            boolean sun = area.isRoundish() || area.top == 0 || setting;
            double yellow = area.share(this::isSunColour);
            if (round ? !sun || yellow < MIN_SUN_CORE : !sun && yellow > 0.5) continue;
            // A hill is widest at its foot, and the sun is not, unless it is setting in the sea.
            boolean hill = !setting && (area.cellsInRow(area.bottom) > area.width() / 2 || isBare(area));
            if (floating(area) < (round && !hill ? MIN_SUN_FLOATING : MIN_FLOATING)) continue;
            dissolve(area);
            found = true;
        }
        return found;
    }

    /** Whether no sky is under any of it. */
    private boolean isBare(Area area) {
        return Area.shareOf(area.rim(1), cell -> backdrop[cell]) < 1 - MOSTLY;
    }

    /** Rays, stars, birds and the sun's face. */
    private void markCrumbs() {
        for (Area area : Area.all(paints, cell -> !backdrop[cell])) {
            boolean meant = area.share(cell -> scene.isFixed(cell) || isNearBiome(cell)) > 0.5;
            if (area.shareOfPicture() <= MAX_CRUMB_SHARE && area.depth() <= MAX_DEPTH && !meant) dissolve(area);
        }
    }

    private double floating(Area area) {
        return Area.shareOf(area.rim(), cell -> backdrop[cell] || scene.isOpen(cell));
    }

    /** People draw a floating island with a flat top and a narrow base. */
    private static boolean isIsland(Area area) {
        return area.top > 0
                && area.height() > 1
                && area.cellsInRow(area.top) >= MOSTLY * area.width()
                && area.cellsInRow(area.bottom) <= MAX_ISLAND_BASE * area.width();
    }

    private void dissolve(Area area) {
        int[] behind = Arrays.stream(area.rim()).filter(cell -> backdrop[cell]).toArray();
        if (behind.length == 0) return;
        Biome air = Arrays.stream(behind)
                .filter(cell -> !scene.isUnpainted(cell))
                .mapToObj(cell -> scene.meaning(cell).biome())
                .findFirst()
                .orElse(null);
        for (int cell : area.cells) {
            // Whoever paints with the palette's own sky knows that white is unpainted.
            boolean kept = scene.isUnpainted(cell) ? ownSky || air == null : scene.isOpen(cell);
            if (!kept) scene.set(cell, new Meaning(air, Reason.ORNAMENT));
            backdrop[cell] = true;
        }
    }

    private boolean isSunColour(int cell) {
        Hue hue = scene.hue(cell);
        return (hue == Hue.YELLOW || hue == Hue.ORANGE)
                && Oklab.of(paints.at(cell)).lightness() >= MIN_LIGHTNESS
                && !isNearBiome(cell);
    }

    /** Fine yellow rays on blue blur into a dull green. */
    private boolean isHalo(int cell) {
        return Rgb.distanceToMix(paints.at(cell), SUN_YELLOW, skyColour) <= HALO && !isNearBiome(cell);
    }

    /** On white paper, people draw clouds in blue. */
    private boolean isCloudColour(int cell) {
        if (scene.isOpen(cell) || scene.hue(cell) == Hue.BLUE) return scene.isOpen(cell) || !isNearBiome(cell);
        Oklab colour = Oklab.of(paints.at(cell));
        return colour.lightness() >= MIN_LIGHTNESS && Hue.chroma(colour) <= MAX_CLOUD_CHROMA && !isNearBiome(cell);
    }

    private boolean isNearBiome(int cell) {
        return !scene.posterised && scene.matcher.isNearBiome(paints.at(cell), NEAR_BIOME);
    }
}
