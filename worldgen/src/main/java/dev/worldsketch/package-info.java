/** The size of a world and the two ways in which work can fail. */
@NullMarked
package dev.worldsketch;

import org.jspecify.annotations.NullMarked;
