package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import java.util.Optional;

/** Locks cells, and unlocks them. */
public final class KeepTool extends BoardTool {

    KeepTool() {
        super(
                "Keep",
                'K',
                Icon.LOCK,
                Feature.KEEP,
                "Drag to keep an area as it is, whatever else changes. Right drag lets it go.");
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        return Optional.of(
                stroke.isReversed() ? Edit.release(stroke.area()) : Edit.keep(stroke.board.contents(stroke.area())));
    }

    @Override
    String release(BoardStroke stroke, BoardEditor editor) {
        if (!stroke.isReversed()
                && !stroke.cells().isEmpty()
                && stroke.board.contents(stroke.area()).isEmpty())
            return "Nothing is decided there, so there is nothing to keep.";
        return super.release(stroke, editor);
    }
}
