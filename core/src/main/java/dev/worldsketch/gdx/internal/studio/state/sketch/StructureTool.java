package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.Recipe;
import java.util.List;

/** Pins one of the pack's structures. */
public final class StructureTool extends SketchTool {

    StructureTool() {
        super("Structure", 'U', Icon.HOUSE, Feature.STRUCTURE, "Click where a structure should stand.");
    }

    @Override
    Recipe apply(Stroke stroke) {
        return stroke.marked(
                new Mark(Mark.STRUCTURE + stroke.variant(), List.of(stroke.pointAt(stroke.current()))), other -> false);
    }

    @Override
    public boolean paints() {
        return false;
    }

    @Override
    boolean isAvailable(Session session) {
        return !variants(session).isEmpty();
    }

    @Override
    public List<String> variants(Session session) {
        return session.pack().structures().stream()
                .filter(session.policy()::allowsStructure)
                .toList();
    }
}
