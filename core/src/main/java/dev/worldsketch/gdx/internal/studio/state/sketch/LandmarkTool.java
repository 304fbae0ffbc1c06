package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.Recipe;
import java.util.List;

/** Pins one of the pack's landmarks. */
public final class LandmarkTool extends SketchTool {
    public static final Icon ICON = new Icon("l 2 16.5 8 4 12 12 14 9 18 16.5 2 16.5; f 8 4 10.3 8.8 5.7 8.8");

    LandmarkTool() {
        super("Landmark", 'M', ICON, Feature.STRUCTURE, "Click where a landmark should lie.");
    }

    @Override
    Recipe apply(Stroke stroke) {
        return stroke.marked(
                new Mark(Mark.LANDMARK + stroke.variant(), List.of(stroke.pointAt(stroke.current()))), other -> false);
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
        return session.pack().landmarks().stream()
                .filter(session.policy()::allowsLandmark)
                .toList();
    }
}
