/** What is done to a board or a biome map by hand, as plain values that a recipe can hold. */
@NullMarked
package dev.worldsketch.edit;

import org.jspecify.annotations.NullMarked;
