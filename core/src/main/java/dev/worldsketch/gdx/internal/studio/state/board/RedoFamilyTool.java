package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import java.util.Optional;

/** Solves again the cells that came from the chosen family. */
public final class RedoFamilyTool extends BoardTool {

    RedoFamilyTool() {
        super(
                message("studio.tool.redoFamily"),
                'F',
                Icon.FAMILY,
                Feature.FAMILIES,
                message("studio.tool.redoFamilyHint"));
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        return Optional.of(redo(stroke.board, stroke.area(), editor));
    }

    private static Edit redo(Board board, Patch area, BoardEditor editor) {
        if (board.kit().family(editor.paint()).isEmpty())
            throw new BadInputException(message("studio.tool.chooseFamily"));
        return Edit.redo(area, editor.paint(), editor.rerollSeed(board));
    }

    @Override
    boolean usesPaint(String name, BoardEditor editor) {
        return editor.boardSession
                .board()
                .flatMap(board -> board.kit().family(name))
                .isPresent();
    }

    @Override
    boolean isAvailable(BoardEditor editor) {
        return editor.boardSession.board().isEmpty()
                || editor.paints().stream().anyMatch(name -> usesPaint(name, editor));
    }

    @Override
    public Optional<BoardOverlay> overlay(Board board, BoardEditor editor) {
        return board.kit().family(editor.paint()).map(family -> new BoardOverlay.FamilyCells(editor.paint()));
    }

    @Override
    public void addOptions(ToolOptions options, BoardEditor editor) {
        options.button(
                Icon.RESET,
                message("studio.tool.redoEverywhere"),
                () -> editor.boardSession
                        .board()
                        .map(board -> editor.apply(redo(board, board.area(cell -> true), editor)))
                        .orElse(""));
    }
}
