/** Wave Function Collapse for pictures and tile maps of any kind: start at {@link dev.worldsketch.wfc.Wfc}. */
@NullMarked
package dev.worldsketch.wfc;

import org.jspecify.annotations.NullMarked;
