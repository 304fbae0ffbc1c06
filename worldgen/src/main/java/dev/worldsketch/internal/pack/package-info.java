/** A parsed pack as the passes see it: biomes, structures and objects, with tiles as ids. Not API. */
@NullMarked
package dev.worldsketch.internal.pack;

import org.jspecify.annotations.NullMarked;
