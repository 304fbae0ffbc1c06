/** Wave Function Collapse over numbered states. It knows nothing of biomes or pictures. Not API. */
@NullMarked
package dev.worldsketch.internal.wfc;

import org.jspecify.annotations.NullMarked;
