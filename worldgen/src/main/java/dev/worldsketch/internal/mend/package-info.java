/** A recipe's edits and families, done to its biome map. Not API. */
@NullMarked
package dev.worldsketch.internal.mend;

import org.jspecify.annotations.NullMarked;
