/** Stage 3: applies a recipe's edits and families to the biome map. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.edits;

import org.jspecify.annotations.NullMarked;
