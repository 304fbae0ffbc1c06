package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.pack.Biome;
import java.util.Arrays;
import java.util.List;

/** A painting with a meaning for each cell. It starts from colour alone; the rules of position then revise it. */
final class Scene {
    /** In RGB: a flat area this near a biome's colour is that colour, compressed or converted. */
    private static final double OWN_COLOUR = 8;
    /** The share of an area that must be so near. A gradient passes through a colour, and has less. */
    private static final double FLAT_SHARE = 0.6;

    final Raster cells;
    final Raster paints;
    /** As in {@link Painting}. */
    final boolean posterised;

    final ColourMatcher matcher;
    /** The connected areas of one paint, from the top down. */
    final List<Area> areas;

    private final Meaning[] meanings;
    private final boolean[] inOwnColour;

    Scene(Raster cells, Raster paints, boolean posterised, ColourMatcher matcher) {
        this.posterised = posterised;
        this.cells = cells;
        this.paints = paints;
        this.matcher = matcher;
        areas = Area.ofOneColour(paints);
        meanings = new Meaning[paints.size()];
        Arrays.setAll(meanings, cell -> matcher.match(paints.at(cell)));
        inOwnColour = new boolean[paints.size()];
        Raster denoised = Channels.blurred(cells, 1, any -> 1);
        for (Area area : areas) {
            Biome biome = meanings[area.first()].biome();
            if (biome == null || Rgb.distance(paint(area), biome.colour()) > OWN_COLOUR) continue;
            if (paint(area) == biome.colour()
                    || isFlatIn(biome.colour(), area, cells)
                    || isFlatIn(biome.colour(), area, denoised))
                Arrays.stream(area.cells).forEach(cell -> inOwnColour[cell] = true);
        }
    }

    private static boolean isFlatIn(int rgb, Area area, Raster cells) {
        return area.share(cell -> Rgb.distance(cells.at(cell), rgb) <= OWN_COLOUR) >= FLAT_SHARE;
    }

    Meaning meaning(int cell) {
        return meanings[cell];
    }

    /** Whether a cell is painted in a biome's own colour, so that nothing may change its meaning. */
    boolean isFixed(int cell) {
        return inOwnColour[cell];
    }

    void set(int cell, Meaning meaning) {
        if (!isFixed(cell)) meanings[cell] = meaning;
    }

    void set(Area area, Meaning meaning) {
        for (int cell : area.cells) set(cell, meaning);
    }

    boolean isUnpainted(int cell) {
        return meanings[cell].biome() == null;
    }

    /** Air, or unpainted. */
    boolean isOpen(int cell) {
        return isUnpainted(cell) || meanings[cell].is(Biome.Kind.AIR);
    }

    int paint(Area area) {
        return paints.at(area.first());
    }

    Hue hue(int cell) {
        return matcher.hue(paints.at(cell));
    }
}
