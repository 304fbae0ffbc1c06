/** Stage 12: places chests, keys and other objects. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.objects;

import org.jspecify.annotations.NullMarked;
