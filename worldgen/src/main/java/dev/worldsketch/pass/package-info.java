/**
 * What a host needs to write a step of generation. A {@link dev.worldsketch.pass.Pass} declares the
 * {@link dev.worldsketch.pass.Layers} that it reads and writes, and the generator hands them from pass to pass.
 *
 * <pre>
 * SKETCH, MARKS
 *    |  biomes (then the policy and the recipe's edits)
 * BIOME_MAP
 *    |  expand, ground
 * BIOMES, GROUND, SEA
 *    |  caves, tunnels, feather                          dig here by editing TUNNELLED_CAVES
 * SOLID
 *    |  liquids, spawn, structures, passages             shape the world here by editing SOLID and LIQUIDS
 * SOLID, LIQUIDS, HAZARDS, STRUCTURES
 *    |  clumps, materials
 * BLOCKS, WALLS
 *    |  ores, treasure, crystals, decor, masonry,        dress it here by editing BLOCKS, DECOR and OBJECTS
 *    |  objects, routes
 * World = WALLS + BLOCKS + LIQUIDS + DECOR + BIOMES + OBJECTS
 * </pre>
 *
 * <p>{@link dev.worldsketch.pass.NoiseField}, {@link dev.worldsketch.pass.BiomeTraits},
 * {@link dev.worldsketch.pass.Placement} and {@link dev.worldsketch.pass.PassContext#hash} are the tools that the built-in
 * passes use too.
 */
@NullMarked
package dev.worldsketch.pass;

import org.jspecify.annotations.NullMarked;
