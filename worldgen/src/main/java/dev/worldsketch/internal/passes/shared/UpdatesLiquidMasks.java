package dev.worldsketch.internal.passes.shared;

/**
 * Marks a pass that updates the masks of liquid and of hazards whenever it changes the liquid tiles. For any other pass
 * the generator does so, at the cost of two scans of the world.
 */
public interface UpdatesLiquidMasks {}
