/** Steering the solver by hand, with any model: start at {@link dev.worldsketch.board.Board}. */
@NullMarked
package dev.worldsketch.board;

import org.jspecify.annotations.NullMarked;
