/** What the terrain is made of, what is buried in it and what grows on it. Not API. */
@NullMarked
package dev.worldsketch.internal.material;

import org.jspecify.annotations.NullMarked;
