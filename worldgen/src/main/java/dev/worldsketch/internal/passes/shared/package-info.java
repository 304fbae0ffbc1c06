/** What the passes of several stages share. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.shared;

import org.jspecify.annotations.NullMarked;
