package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.Recipe;

/** Paints a straight line from the press to the pointer. */
public final class LineTool extends SketchTool {
    private static final Icon ICON = new Icon("line", "l 4 16 16 4; d 4 16 1.8; d 16 4 1.8");

    LineTool() {
        super(message("studio.tool.line"), 'L', ICON, Feature.LINE, message("studio.tool.lineHint"));
    }

    @Override
    Recipe apply(Stroke stroke) {
        stroke.uncoverAll();
        stroke.coverLine(stroke.start(), stroke.current());
        return stroke.painted();
    }

    @Override
    public boolean usesBrushSize() {
        return true;
    }
}
