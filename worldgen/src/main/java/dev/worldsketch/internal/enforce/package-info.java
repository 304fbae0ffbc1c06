/** Holding recipes and biome maps to a policy. Not API. */
@NullMarked
package dev.worldsketch.internal.enforce;

import org.jspecify.annotations.NullMarked;
