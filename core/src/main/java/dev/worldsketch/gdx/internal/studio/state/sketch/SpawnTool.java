package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.Recipe;
import java.util.List;

/** Pins the player's start, in place of any earlier one. */
public final class SpawnTool extends SketchTool {

    SpawnTool() {
        super(message("studio.tool.start"), 'S', Icon.FLAG, Feature.SPAWN, message("studio.tool.startHint"));
    }

    @Override
    Recipe apply(Stroke stroke) {
        return stroke.marked(
                new Mark(Mark.SPAWN, List.of(stroke.pointAt(stroke.current()))),
                other -> other.kind().equals(Mark.SPAWN));
    }

    @Override
    public boolean paints() {
        return false;
    }
}
