/** Stage 2: holds recipes and the biome map to a policy. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.policy;

import org.jspecify.annotations.NullMarked;
