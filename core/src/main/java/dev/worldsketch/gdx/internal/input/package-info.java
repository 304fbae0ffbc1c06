/** Reads whatever file a player brings. */
@NullMarked
package dev.worldsketch.gdx.internal.input;

import org.jspecify.annotations.NullMarked;
