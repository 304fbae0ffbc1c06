package dev.worldsketch.internal.mend;

import dev.worldsketch.board.Board;
import dev.worldsketch.internal.edit.SolvedMap;
import java.lang.reflect.Method;

/** Calls the one method of a board that the generator needs and that is no part of the API. */
final class BoardBridge {
    private BoardBridge() {}

    static void follow(Board board, SolvedMap map) {
        try {
            // Named by constants, which shrinkers and native compilers follow by themselves.
            Method follow = Board.class.getDeclaredMethod("follow", SolvedMap.class);
            follow.setAccessible(true);
            follow.invoke(board, map);
        } catch (ReflectiveOperationException failed) {
            if (failed.getCause() instanceof RuntimeException cause) throw cause;
            if (failed.getCause() instanceof Error cause) throw cause;
            throw new LinkageError("the board could not follow the map", failed);
        }
    }
}
