/** Colours as the eye sees them. Not API. */
@NullMarked
package dev.worldsketch.internal.colour;

import org.jspecify.annotations.NullMarked;
