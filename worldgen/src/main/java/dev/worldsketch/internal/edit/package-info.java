/** Edits as JSON, for the files that hold them. Not API. */
@NullMarked
package dev.worldsketch.internal.edit;

import org.jspecify.annotations.NullMarked;
