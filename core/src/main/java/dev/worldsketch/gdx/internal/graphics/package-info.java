/** Tile art on the graphics card, the frame that each place shows, and light. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.graphics;

import org.jspecify.annotations.NullMarked;
