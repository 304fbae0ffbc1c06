/** Stage 7: finds or builds a safe start. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.spawn;

import org.jspecify.annotations.NullMarked;
