/** Stage 1: fills the blanks of a sketch, infers rules from it and solves the biome map. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.biomes;

import org.jspecify.annotations.NullMarked;
