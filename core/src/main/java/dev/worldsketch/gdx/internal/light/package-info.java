/** How bright each tile is. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.light;

import org.jspecify.annotations.NullMarked;
