/** Draws worlds, with our own renderer or as a TiledMap. */
@NullMarked
package dev.worldsketch.gdx.render;

import org.jspecify.annotations.NullMarked;
