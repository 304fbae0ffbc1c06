/** Sites the pack's landmarks, and draws them by their steps. */
@NullMarked
package dev.worldsketch.internal.passes.landmarks;

import org.jspecify.annotations.NullMarked;
