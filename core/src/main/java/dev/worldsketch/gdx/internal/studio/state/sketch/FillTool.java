package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.Recipe;

/** Flood fill from the first cell of the sketch that the pointer touches. */
public final class FillTool extends SketchTool {
    private static final Icon ICON =
            new Icon("fill", "l 8 3 15 10 9 16 3 10 9 4; f 4 10.5 14 10.5 9 15.5; d 17 15 1.7");

    FillTool() {
        super(message("studio.tool.fill"), 'F', ICON, Feature.FILL, message("studio.tool.fillHint"));
    }

    @Override
    Recipe apply(Stroke stroke) {
        Stroke.Position at = stroke.current();
        if (stroke.isOnSketch(at) && stroke.covered().count() == 0)
            Shapes.area(stroke.before().sketch(), at.column(), at.row(), stroke::cover);
        return stroke.painted();
    }
}
