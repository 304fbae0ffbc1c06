package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;

/** Adds a tunnel mark along the path of the pointer. */
public final class TunnelTool extends SketchTool {
    private static final Icon ICON =
            new Icon("tunnel", "l 3.5 4.5 13 4.5 15.5 6 15.5 8.5 13 10 7 10 4.5 11.5 4.5 14 7 15.5 16.5 15.5");
    /** In cells. */
    private static final double POINT_SPACING = 0.6;

    TunnelTool() {
        super(message("studio.tool.tunnel"), 'T', ICON, Feature.TUNNEL, message("studio.tool.tunnelHint"));
    }

    @Override
    Recipe apply(Stroke stroke) {
        List<Mark.Point> course = new ArrayList<>();
        Stroke.Position last = stroke.start();
        for (Stroke.Position at : stroke.path()) {
            if (course.size() == Mark.MAX_POINTS) break;
            if (!course.isEmpty() && Math.hypot(at.x() - last.x(), at.y() - last.y()) < POINT_SPACING) continue;
            course.add(stroke.pointAt(at));
            last = at;
        }
        return stroke.marked(new Mark(Mark.TUNNEL, course), other -> false);
    }

    @Override
    public boolean paints() {
        return false;
    }

    @Override
    public boolean grabsPins() {
        return false;
    }
}
