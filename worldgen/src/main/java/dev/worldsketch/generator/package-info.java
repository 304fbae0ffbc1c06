/** Runs the passes: a recipe goes in, and a world comes out. */
@NullMarked
package dev.worldsketch.generator;

import org.jspecify.annotations.NullMarked;
