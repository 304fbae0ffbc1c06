package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.ZoomView;
import dev.worldsketch.policy.Feature;
import java.util.Optional;

/** Locks cells, and unlocks them. */
public final class KeepTool extends BoardTool {

    KeepTool() {
        super(message("studio.tool.keep"), 'K', Icon.LOCK, Feature.KEEP, message("studio.tool.keepHint"));
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        return Optional.of(
                stroke.isReversed() ? Edit.release(stroke.area()) : Edit.keep(stroke.board.contents(stroke.area())));
    }

    @Override
    CharSequence release(BoardStroke stroke, BoardEditor editor) {
        if (!stroke.isReversed()
                && !stroke.cells().isEmpty()
                && stroke.board.contents(stroke.area()).isEmpty()) return message("studio.tool.nothingToKeep");
        return super.release(stroke, editor);
    }

    @Override
    public Optional<ZoomView.SecondAction> secondAction() {
        return Optional.of(new ZoomView.SecondAction(Icon.ERASER, message("controls.second.letGo"), false));
    }
}
