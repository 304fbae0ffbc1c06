package dev.worldsketch.internal.board;

/** What {@code Board.internals} gives: the part of a board that only the generator needs. */
public interface BoardInternals {
    /** Fills the board by replaying a solve that was made elsewhere, so that its steps are on the timeline. */
    void follow(SolvedMap map);
}
