/** How the biome map lies over the world's tiles. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.projection;

import org.jspecify.annotations.NullMarked;
