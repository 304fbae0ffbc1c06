/** What makes a world worth exploring: the contents of chests, markers for a host's creatures, and clues in the rock. */
@NullMarked
package dev.worldsketch.internal.passes.rewards;

import org.jspecify.annotations.NullMarked;
