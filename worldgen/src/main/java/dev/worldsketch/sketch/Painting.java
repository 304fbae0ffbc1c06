package dev.worldsketch.sketch;

import java.util.function.IntPredicate;

/**
 * A picture as cells of flat paint, whatever it was made with. Nothing has a meaning yet.
 *
 * @param original each cell's colour as the picture has it
 * @param cells the same without grain, and in even white light
 * @param paints the cells in a few colours
 * @param paper whether a cell is blank paper
 * @param posterised whether the paints are estimates from a photo or from grain, and not the picture's own colours
 */
record Painting(Raster original, Raster cells, Raster paints, IntPredicate paper, boolean posterised) {}
