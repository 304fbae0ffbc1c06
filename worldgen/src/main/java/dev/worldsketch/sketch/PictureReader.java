package dev.worldsketch.sketch;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a picture as a person would. */
final class PictureReader {
    private PictureReader() {}

    static Reading read(Picture picture, ColourMatcher matcher) {
        Raster cells = DrawnGrid.cellsOf(picture.sampled());
        Raster paints = MainColours.of(cells, matcher);
        Map<Integer, Integer> areas = new TreeMap<>();
        for (int paint : paints.colours()) areas.merge(paint, 1, Integer::sum);
        List<Integer> order = areas.keySet().stream()
                .sorted((one, other) -> areas.getOrDefault(other, 0) - areas.getOrDefault(one, 0))
                .toList();
        int[] partOf = Arrays.stream(paints.colours()).map(order::indexOf).toArray();
        List<Reading.Part> parts = order.stream()
                .map(rgb -> new Reading.Part(rgb, areas.getOrDefault(rgb, 0), matcher.match(rgb)))
                .toList();
        return new Reading(cells, parts, partOf, partOf);
    }
}
