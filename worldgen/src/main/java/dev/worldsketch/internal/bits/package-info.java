/** Sums on the bits of a word. Not API. */
@NullMarked
package dev.worldsketch.internal.bits;

import org.jspecify.annotations.NullMarked;
