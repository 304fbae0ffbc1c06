/** The scenery behind a world, by biome and depth. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.backdrop;

import org.jspecify.annotations.NullMarked;
