package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.sketch.Mark;
import java.util.List;

/** Pins one of the pack's structures. */
public final class StructureTool extends PlaceTool {

    StructureTool() {
        super(message("studio.tool.structure"), 'U', Icon.HOUSE, message("studio.tool.structureHint"), Mark.STRUCTURE);
    }

    @Override
    public List<String> variants(Session session) {
        return session.pack().structures().stream()
                .filter(session.policy()::allowsStructure)
                .toList();
    }
}
