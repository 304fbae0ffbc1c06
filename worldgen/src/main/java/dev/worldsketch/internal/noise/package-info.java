/** Perlin and cellular noise, the same on every JVM. Not API. */
@NullMarked
package dev.worldsketch.internal.noise;

import org.jspecify.annotations.NullMarked;
