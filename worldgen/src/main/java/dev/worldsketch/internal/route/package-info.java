/** How a player moves, and the ropes and platforms that make the caves passable. Not API. */
@NullMarked
package dev.worldsketch.internal.route;

import org.jspecify.annotations.NullMarked;
