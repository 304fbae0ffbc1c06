/** Tile art, and which frame of it each place shows. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.art;

import org.jspecify.annotations.NullMarked;
