/** Uses a host's font at another size, and breaks its lines. */
@NullMarked
package dev.worldsketch.gdx.internal.font;

import org.jspecify.annotations.NullMarked;
