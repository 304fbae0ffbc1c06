/** Irregular grids of quadrilaterals, and winding paths through grids. Not API. */
@NullMarked
package dev.worldsketch.internal.wfc.mesh;

import org.jspecify.annotations.NullMarked;
