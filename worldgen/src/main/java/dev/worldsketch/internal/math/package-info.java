/** Random numbers, hashes, bits, colours and resampling, the same on every JVM. Not API. */
@NullMarked
package dev.worldsketch.internal.math;

import org.jspecify.annotations.NullMarked;
