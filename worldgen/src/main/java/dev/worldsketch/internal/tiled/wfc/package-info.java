/** Wave Function Collapse on Tiled's files: rules from a Wang set or from a map, and the result as a map. Not API. */
@NullMarked
package dev.worldsketch.internal.tiled.wfc;

import org.jspecify.annotations.NullMarked;
