package dev.worldsketch.sketch;

import java.util.List;

/**
 * A picture cut into cells and sorted into parts, each with one colour and one meaning. A gradient sky is one part, and
 * a blue that is both sky and lake is two.
 *
 * @param cells each cell's colour as the picture has it
 * @param parts the largest first
 * @param partOf each cell's index in {@code parts}
 * @param partBehind the same, but for a cell of an outline the part beside it
 */
record Reading(Raster cells, List<Part> parts, int[] partOf, int[] partBehind) {
    /** @param rgb the colour by which the user knows it */
    record Part(int rgb, int area, Meaning meaning) {}
}
