/** From a sketch to a biome map: filling blanks, inferring rules, and the solver's input. Not API. */
@NullMarked
package dev.worldsketch.internal.biome;

import org.jspecify.annotations.NullMarked;
