/** The tools that draw on the sketch. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.state.sketch;

import org.jspecify.annotations.NullMarked;
