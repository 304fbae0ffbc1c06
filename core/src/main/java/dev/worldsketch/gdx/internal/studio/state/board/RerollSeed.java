package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.board.Board;
import dev.worldsketch.internal.math.Hash;

/** Luck for solving cells again. It depends on the board, so that reopened work is not given the result that it has. */
final class RerollSeed {
    private long drawn;

    int next(Board board) {
        long sum = ++drawn;
        for (int cell = 0; cell < board.width() * board.height(); cell++) sum = sum * 31 + board.tileAt(cell);
        // Four digits keep share codes short.
        return Math.floorMod(Hash.mix(sum), 10_000);
    }
}
