package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import java.util.Optional;

/** Takes back what was painted or decided. */
public final class BoardEraserTool extends BoardTool {

    BoardEraserTool() {
        super(message("studio.tool.eraser"), 'E', Icon.ERASER, Feature.PENCIL, message("studio.tool.boardEraserHint"));
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        return Optional.of(Edit.erase(stroke.area()));
    }
}
