/** Finds sites for a pack's structures, lays them out, builds them into the terrain and places objects. Not API. */
@NullMarked
package dev.worldsketch.internal.structure;

import org.jspecify.annotations.NullMarked;
