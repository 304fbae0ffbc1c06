/** Copies of a finished world. Not API. */
@NullMarked
package dev.worldsketch.internal.world;

import org.jspecify.annotations.NullMarked;
