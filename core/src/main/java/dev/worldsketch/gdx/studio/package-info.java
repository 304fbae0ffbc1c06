/** The studio: a screen in which a player draws, tunes and tries a world. */
@NullMarked
package dev.worldsketch.gdx.studio;

import org.jspecify.annotations.NullMarked;
