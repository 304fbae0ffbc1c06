/** From the biome map to tiles: biomes, the silhouette and the seas. Not API. */
@NullMarked
package dev.worldsketch.internal.ground;

import org.jspecify.annotations.NullMarked;
