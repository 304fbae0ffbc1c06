package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.Recipe;

/** Paints a filled ellipse between the press and the pointer. */
public final class EllipseTool extends SketchTool {
    private static final Icon ICON = new Icon("ellipse", "o 10 10 6.5");

    EllipseTool() {
        super(message("studio.tool.ellipse"), 'O', ICON, Feature.ELLIPSE, message("studio.tool.ellipseHint"));
    }

    @Override
    Recipe apply(Stroke stroke) {
        Stroke.Position from = stroke.start();
        Stroke.Position to = stroke.current();
        stroke.uncoverAll();
        Shapes.box(from.column(), from.row(), to.column(), to.row(), true, stroke::cover);
        return stroke.painted();
    }
}
