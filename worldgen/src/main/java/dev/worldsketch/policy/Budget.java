package dev.worldsketch.policy;

/**
 * How much of a biome a sketch has, and how much it may have.
 *
 * @param share of all the canvas's cells, fixed ones included
 * @param cellsLeft how many more cells may be painted; below 0 if there are too many
 * @param cellsNeeded how many more it must have; unpainted cells can make up for them
 */
public record Budget(String biome, double share, Share allowed, int cellsLeft, int cellsNeeded) {}
