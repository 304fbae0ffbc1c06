/** Steering the solver by hand, with any model: start at {@link dev.worldsketch.edit.Board}. */
@NullMarked
package dev.worldsketch.edit;

import org.jspecify.annotations.NullMarked;
