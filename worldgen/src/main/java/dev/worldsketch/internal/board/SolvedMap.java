package dev.worldsketch.internal.board;

import dev.worldsketch.internal.wfc.Weights;
import java.util.function.IntBinaryOperator;

/**
 * A finished solve that a board replays onto its timeline, with the weights for the board's later solves.
 *
 * @param pinned the cells that were fixed before the first choice
 * @param chosen the cells that the solver chose a tile for, in order
 * @param weights used in place of the kit's weights
 * @param origins for an unpainted cell and its tile, the index of the family that it came from, or -1
 * @param paintOnlyTiles how many of the kit's last tiles can be painted but are never chosen by the solver
 */
public record SolvedMap(
        int[] tiles, int[] pinned, int[] chosen, Weights weights, IntBinaryOperator origins, int paintOnlyTiles) {}
