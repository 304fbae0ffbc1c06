/** Custom properties as JSON, for packs and saves, and as XML, for Tiled. */
@NullMarked
package dev.worldsketch.internal.data;

import org.jspecify.annotations.NullMarked;
