/** The screen on which a world is played. */
@NullMarked
package dev.worldsketch.gdx.play;

import org.jspecify.annotations.NullMarked;
