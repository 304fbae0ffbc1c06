package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.BitSet;
import java.util.List;

/** Removes paint. A stroke that touches a tunnel or a pin removes only those, and leaves the paint under them. */
public final class EraserTool extends SketchTool {
    /** Marks are drawn at one size on any canvas, so on a finer canvas the eraser reaches more cells for them. */
    private static final int CELLS_PER_EXTRA_REACH = 64;

    EraserTool() {
        super(message("studio.tool.eraser"), 'E', Icon.ERASER, Feature.ERASER, message("studio.tool.eraserHint"));
    }

    @Override
    Recipe apply(Stroke stroke) {
        stroke.coverLatestPath();
        Recipe before = stroke.before();
        Mask reach = stroke.covered().copy().spread(before.sketch().width() / CELLS_PER_EXTRA_REACH);
        List<Mark> left = before.marks().stream()
                .filter(mark -> !touches(mark, before.sketch(), reach))
                .toList();
        return left.size() < before.marks().size() ? before.withMarks(left) : stroke.unpainted();
    }

    private static boolean touches(Mark mark, Sketch sketch, Mask reach) {
        BitSet cells = new BitSet();
        Shapes.trace(mark, sketch.width(), sketch.height(), 1, cells::set);
        return cells.stream().anyMatch(cell -> reach.get(cell % sketch.width(), cell / sketch.width()));
    }

    @Override
    public boolean paints() {
        return false;
    }

    @Override
    public boolean usesBrushSize() {
        return true;
    }

    @Override
    public boolean grabsPins() {
        return false;
    }
}
