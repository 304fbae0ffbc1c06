/** Stage 8: finds sites for a pack's structures, lays them out and builds them into the terrain. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.structures;

import org.jspecify.annotations.NullMarked;
