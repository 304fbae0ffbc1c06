/** The player's language. */
@NullMarked
package dev.worldsketch.gdx.text;

import org.jspecify.annotations.NullMarked;
