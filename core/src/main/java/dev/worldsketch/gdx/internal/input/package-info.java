/** Keyboard handling that the studio and the play screen share. */
@NullMarked
package dev.worldsketch.gdx.internal.input;

import org.jspecify.annotations.NullMarked;
