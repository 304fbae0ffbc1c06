/** Distances, regions and smooth fields over grids. Not API. */
@NullMarked
package dev.worldsketch.internal.grid;

import org.jspecify.annotations.NullMarked;
