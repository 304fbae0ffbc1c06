package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import java.util.Optional;

/** Takes back what was painted or decided. */
public final class BoardEraserTool extends BoardTool {

    BoardEraserTool() {
        super("Eraser", 'E', Icon.ERASER, Feature.PENCIL, "Drag to take back what is there.");
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        return Optional.of(Edit.erase(stroke.area()));
    }
}
