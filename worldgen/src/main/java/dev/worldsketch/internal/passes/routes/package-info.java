/** Stage 13: adds the ropes and platforms that make the caves passable. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.routes;

import org.jspecify.annotations.NullMarked;
