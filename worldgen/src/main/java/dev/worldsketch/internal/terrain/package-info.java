/** Caves, tunnels, liquids, the spawn and the passages that join them. Not API. */
@NullMarked
package dev.worldsketch.internal.terrain;

import org.jspecify.annotations.NullMarked;
