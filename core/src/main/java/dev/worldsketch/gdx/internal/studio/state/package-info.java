/** The studio's state and commands, with no widget and no window. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.state;

import org.jspecify.annotations.NullMarked;
