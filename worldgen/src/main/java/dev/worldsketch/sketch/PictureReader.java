package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.sketch.Meaning.Reason;
import java.util.Arrays;

/**
 * Reads a picture as a person would. {@link Flattener} reduces it to flat paints, {@link ColourMatcher} gives each paint
 * a meaning, and {@link Outlines}, {@link Sky}, {@link Ice}, {@link Ornaments} and {@link Water} revise that by shape and position.
 */
final class PictureReader {
    /** In RGB: a paint this near an exact colour is that colour after compression. */
    private static final double SAME_COLOUR = 6;

    private PictureReader() {}

    static Reading read(Picture picture, ColourMatcher matcher) {
        Painting painting = new Flattener(matcher).flatten(picture);
        Raster paints = withExactColours(painting, matcher);
        int[] behind = Outlines.behind(painting.cells(), paints, painting.posterised(), matcher);
        Scene scene = new Scene(
                paints.map(cell -> painting.cells().at(behind[cell])),
                paints.map(cell -> paints.at(behind[cell])),
                painting.posterised(),
                matcher);
        for (int cell = 0; cell < paints.size(); cell++) {
            if (painting.paper().test(behind[cell])) scene.set(cell, new Meaning(null, Reason.PAPER));
        }
        if (paints.isScene() && scene.areas.size() > 1) {
            boolean[] sky = Sky.mark(scene);
            if (painting.posterised()) Ice.mark(scene, sky, DrawnGrid.evenCells(picture.sampled()));
            Ornaments.mark(scene, sky);
            Water.mark(scene, sky);
        }
        return Parts.sort(scene, behind, painting, paints);
    }

    /**
     * Gives back their own colour to cells that were grouped with a like one. A lone cell in a blended picture, or one
     * row of a gradient, has a palette's colour only by chance.
     */
    private static Raster withExactColours(Painting painting, ColourMatcher matcher) {
        Raster cells = painting.cells();
        boolean soft = MainColours.isSoft(cells, matcher);
        return cells.map(cell -> {
            int rgb = cells.at(cell);
            int paint = painting.paints().at(cell);
            if (!matcher.isExact(rgb) || (Rgb.distance(rgb, paint) <= SAME_COLOUR && matcher.matchAlike(rgb, paint)))
                return paint;
            long alike = Arrays.stream(cells.neighbours(cell))
                    .filter(other -> cells.at(other) == rgb)
                    .count();
            return !soft || alike >= 3 ? rgb : paint;
        });
    }
}
