/** Small sums that many packages share. Not API. */
@NullMarked
package dev.worldsketch.internal.maths;

import org.jspecify.annotations.NullMarked;
