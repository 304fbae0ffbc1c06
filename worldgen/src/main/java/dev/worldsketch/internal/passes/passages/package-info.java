/** Stage 9: joins caves and structures to the spawn. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.passages;

import org.jspecify.annotations.NullMarked;
