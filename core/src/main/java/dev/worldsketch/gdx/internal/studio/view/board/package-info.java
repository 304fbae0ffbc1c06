/** The board widgets that the Biomes page and the Workshop share. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view.board;

import org.jspecify.annotations.NullMarked;
