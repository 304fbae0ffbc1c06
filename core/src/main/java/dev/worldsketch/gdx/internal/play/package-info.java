/** The rules of play, which need no window. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.play;

import org.jspecify.annotations.NullMarked;
