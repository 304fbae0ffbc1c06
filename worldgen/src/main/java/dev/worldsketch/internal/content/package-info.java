/** What a pack tells the passes, with tiles and biomes as ids. Not API. */
@NullMarked
package dev.worldsketch.internal.content;

import org.jspecify.annotations.NullMarked;
