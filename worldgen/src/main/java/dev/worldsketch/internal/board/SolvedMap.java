package dev.worldsketch.internal.board;

import dev.worldsketch.internal.wfc.Weights;
import java.util.function.IntBinaryOperator;

/**
 * A solve made elsewhere, for a board to go through and then to mend in the same spirit.
 *
 * @param pinned the cells that were fixed before the first choice
 * @param chosen the cells that were chosen for, in order
 * @param weights in place of the kit's, for all that the board solves later
 * @param origins for an unpainted cell and its tile, the place among the kit's families of the one that it counts as
 *     from, or -1
 * @param guests how many of the kit's tiles are there only to be painted
 */
public record SolvedMap(
        int[] tiles, int[] pinned, int[] chosen, Weights weights, IntBinaryOperator origins, int guests) {}
