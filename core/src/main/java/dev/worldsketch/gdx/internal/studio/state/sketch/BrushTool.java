package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.Recipe;

/** Paints along the path of the pointer. */
public final class BrushTool extends SketchTool {
    private static final Icon ICON = new Icon("brush", "l 16.5 3.5 9.5 10.5; f 9 10 11 12 9.5 16 3 17 5 14.5 5.5 11.5");

    BrushTool() {
        super(message("studio.tool.brush"), 'B', ICON, Feature.BRUSH, message("studio.tool.brushHint"));
    }

    @Override
    Recipe apply(Stroke stroke) {
        stroke.coverLatestPath();
        return stroke.painted();
    }

    @Override
    public boolean usesBrushSize() {
        return true;
    }
}
