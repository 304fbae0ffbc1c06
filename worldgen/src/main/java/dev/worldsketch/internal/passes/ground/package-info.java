/** Stage 4: gives each tile a biome, parts ground from sky, and levels the seas. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.ground;

import org.jspecify.annotations.NullMarked;
