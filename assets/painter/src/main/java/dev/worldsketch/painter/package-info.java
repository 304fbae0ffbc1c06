/**
 * Draws the default pack's tiles and the art of play mode. Every pixel is set here, with {@link StrictMath} and seeded
 * {@link java.util.Random}, so any JDK paints the same pictures.
 */
@NullMarked
package dev.worldsketch.painter;

import org.jspecify.annotations.NullMarked;
