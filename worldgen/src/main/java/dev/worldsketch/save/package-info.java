/** The .worldsketch file. */
@NullMarked
package dev.worldsketch.save;

import org.jspecify.annotations.NullMarked;
