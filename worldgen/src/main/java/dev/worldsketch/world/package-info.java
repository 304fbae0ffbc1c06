/** A recipe, and the world that it makes. Positions are in tiles, from (0, 0) at the bottom left, with y up. */
@NullMarked
package dev.worldsketch.world;

import org.jspecify.annotations.NullMarked;
