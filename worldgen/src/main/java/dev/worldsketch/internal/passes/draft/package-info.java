/** A rough world, made in a bounded time, for the studio to show while the real one is generated. */
@NullMarked
package dev.worldsketch.internal.passes.draft;

import org.jspecify.annotations.NullMarked;
