package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.sketch.Shapes;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.sketch.Mark;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cells that a drag on a board has covered, or that a click at the pointer would cover. */
public final class BoardStroke {
    final Board board;
    final int startX;
    final int startY;

    private final boolean reversed;
    /** How fully each cell is covered, from 0 to 1. */
    private final Map<Integer, Float> coverage = new HashMap<>();

    private final List<Mark.Point> course = new ArrayList<>();
    private int previousX;
    private int previousY;
    private int x;
    private int y;

    BoardStroke(Board board, int x, int y, boolean reversed) {
        this.board = board;
        this.reversed = reversed;
        this.x = x;
        this.y = y;
        startX = x;
        startY = y;
    }

    void moveTo(int toX, int toY) {
        if (course.isEmpty() || (course.size() < Mark.MAX_POINTS && (toX != x || toY != y)))
            course.add(new Mark.Point(
                    Math.max(0, Math.min(1, (toX + 0.5) / board.width())),
                    Math.max(0, Math.min(1, (toY + 0.5) / board.height()))));
        previousX = x;
        previousY = y;
        x = toX;
        y = toY;
    }

    int x() {
        return x;
    }

    int y() {
        return y;
    }

    /** Whether it is made with the right button, which takes away what the left one adds. */
    boolean isReversed() {
        return reversed;
    }

    boolean isOnBoard(int atX, int atY) {
        return atX >= 0 && atY >= 0 && atX < board.width() && atY < board.height();
    }

    /** Visits the cells of a line along the last move. They may lie off the board. */
    void traceLastMove(int width, Mask.Visitor cell) {
        Shapes.line(previousX, previousY, x, y, width, cell);
    }

    void coverLastMove(int width) {
        traceLastMove(width, this::cover);
    }

    void cover(int atX, int atY) {
        cover(atX, atY, 1);
    }

    void cover(int atX, int atY, float strength) {
        if (isOnBoard(atX, atY)) coverage.merge(atY * board.width() + atX, strength, Math::max);
    }

    void uncoverAll() {
        coverage.clear();
    }

    /** Null for a cell that is not covered. */
    @Nullable
    Float strength(int cell) {
        return coverage.get(cell);
    }

    public Set<Integer> cells() {
        return coverage.keySet();
    }

    Patch area() {
        BitSet covered = new BitSet();
        cells().forEach(covered::set);
        return board.area(covered::get);
    }

    /** The path of the pointer, in shares of the board. */
    List<Mark.Point> course() {
        return course;
    }
}
