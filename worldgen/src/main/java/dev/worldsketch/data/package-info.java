/**
 * A game's own data: typed properties on tiles, biomes, objects and regions, and named data in a save.
 *
 * @since 0.2.0
 */
@NullMarked
package dev.worldsketch.data;

import org.jspecify.annotations.NullMarked;
