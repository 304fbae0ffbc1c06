package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.util.List;

/** Pins one of the places that the pack has and the policy allows. Its {@link #variants} are their names. */
abstract class PlaceTool extends SketchTool {
    private final String markPrefix;

    PlaceTool(Message name, char key, Icon icon, Message hint, String markPrefix) {
        super(name, key, icon, Feature.STRUCTURE, hint);
        this.markPrefix = markPrefix;
    }

    @Override
    Recipe apply(Stroke stroke) {
        return stroke.marked(
                new Mark(markPrefix + stroke.variant(), List.of(stroke.pointAt(stroke.current()))), other -> false);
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
    public Message titleOf(String variant) {
        return Messages.titleOfType(markPrefix + variant);
    }
}
