/** Work that is kept or passed on: the .worldsketch file and share codes. */
@NullMarked
package dev.worldsketch.save;

import org.jspecify.annotations.NullMarked;
