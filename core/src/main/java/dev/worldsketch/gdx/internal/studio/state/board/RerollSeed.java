package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.board.Board;
import dev.worldsketch.internal.math.Hash;

/** Seeds for solving cells again. Each depends on the board, so that reopened work does not repeat the seed that made it. */
final class RerollSeed {
    private long drawn;

    int next(Board board) {
        long sum = ++drawn;
        for (int cell = 0; cell < board.width() * board.height(); cell++) sum = sum * 31 + board.tileAt(cell);
        // Four digits keep share codes short.
        return (int) Math.floorMod(Hash.mix(sum), 10_000L);
    }
}
