/** A modder's design in the Workshop, its file, and its export as a structure. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.state.workshop;

import org.jspecify.annotations.NullMarked;
