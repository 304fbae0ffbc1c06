/** Safe file handling. Not API. */
@NullMarked
package dev.worldsketch.internal.io;

import org.jspecify.annotations.NullMarked;
