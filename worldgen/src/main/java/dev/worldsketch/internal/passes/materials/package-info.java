/** Stage 10: chooses what the terrain is made of, and what is buried in it. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.materials;

import org.jspecify.annotations.NullMarked;
