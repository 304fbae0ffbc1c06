/** What saves hold for Worldsketch's own programs. */
@NullMarked
package dev.worldsketch.internal.save;

import org.jspecify.annotations.NullMarked;
