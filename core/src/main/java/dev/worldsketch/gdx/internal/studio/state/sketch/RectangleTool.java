package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.Recipe;

/** Paints a filled rectangle between the press and the pointer. */
public final class RectangleTool extends SketchTool {
    private static final Icon ICON = new Icon("rectangle", "l 3.5 5.5 16.5 5.5 16.5 14.5 3.5 14.5 3.5 5.5");

    RectangleTool() {
        super(message("studio.tool.rectangle"), 'R', ICON, Feature.RECTANGLE, message("studio.tool.rectangleHint"));
    }

    @Override
    Recipe apply(Stroke stroke) {
        Stroke.Position from = stroke.start();
        Stroke.Position to = stroke.current();
        stroke.uncoverAll();
        Shapes.box(from.column(), from.row(), to.column(), to.row(), false, stroke::cover);
        return stroke.painted();
    }
}
