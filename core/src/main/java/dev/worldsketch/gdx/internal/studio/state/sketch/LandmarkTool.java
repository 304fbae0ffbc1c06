package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.sketch.Mark;
import java.util.List;

/** Pins one of the pack's landmarks. */
public final class LandmarkTool extends PlaceTool {
    public static final Icon ICON =
            new Icon("landmark", "l 2 16.5 8 4 12 12 14 9 18 16.5 2 16.5; f 8 4 10.3 8.8 5.7 8.8");

    LandmarkTool() {
        super(message("studio.tool.landmark"), 'M', ICON, message("studio.tool.landmarkHint"), Mark.LANDMARK);
    }

    @Override
    public List<String> variants(Session session) {
        return session.pack().landmarks().stream()
                .filter(session.policy()::allowsLandmark)
                .toList();
    }
}
