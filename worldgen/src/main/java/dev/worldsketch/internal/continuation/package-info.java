/** Continues a drawing beyond its canvas. {@code Continuation} explains the method. */
@NullMarked
package dev.worldsketch.internal.continuation;

import org.jspecify.annotations.NullMarked;
