/** Stage 6: settles water and lava into pools. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.liquids;

import org.jspecify.annotations.NullMarked;
