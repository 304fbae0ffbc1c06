package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.sketch.Mark;
import java.util.List;

/** Pins one of the pack's structures. */
public final class StructureTool extends PlaceTool {

    StructureTool() {
        super("Structure", 'U', Icon.HOUSE, "Click where a structure should stand.", Mark.STRUCTURE);
    }

    @Override
    public List<String> variants(Session session) {
        return session.pack().structures().stream()
                .filter(session.policy()::allowsStructure)
                .toList();
    }
}
