package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import java.util.Optional;

/** Solves an area again with another seed. */
public final class ResetTool extends BoardTool {

    ResetTool() {
        super(message("studio.tool.reset"), 'R', Icon.RESET, Feature.RESET, message("studio.tool.resetHint"));
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        return Optional.of(Edit.reset(stroke.area(), editor.rerollSeed(stroke.board)));
    }
}
