package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.ZoomView;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Mark;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Paints where the chosen object may stand. The board's page stores the regions, so this makes no edit. */
public final class ObjectsTool extends BoardTool {
    /** Stores what is painted. */
    public interface Regions {
        /** Gets a stroke both as the cells that it covers and as the path of the pointer. Gives a message, or "". */
        CharSequence paint(Patch area, List<Mark.Point> course, boolean inside);
    }

    /** The object whose region is painted. */
    public String object = "";

    public @Nullable Regions regions;
    /** The width of a stroke as a share of the board's, or 0 if the brush size applies. */
    public float fixedWidth;

    ObjectsTool() {
        super(message("studio.tool.objects"), 'O', Icon.CHEST, Feature.STRUCTURE, message("studio.tool.objectsHint"));
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        return Optional.empty();
    }

    /** How many cells wide a stroke is, when {@link #fixedWidth} is set. */
    public int strokeWidth(Board board) {
        return Math.max(1, Math.round(fixedWidth * board.width()));
    }

    @Override
    void cover(BoardStroke stroke, BoardEditor editor) {
        stroke.coverLastMove(usesBrushSize() ? editor.brushSize() : strokeWidth(stroke.board));
    }

    @Override
    CharSequence release(BoardStroke stroke, BoardEditor editor) {
        return regions == null ? "" : regions.paint(stroke.area(), stroke.course(), !stroke.isReversed());
    }

    @Override
    boolean isAvailable(BoardEditor editor) {
        return regions != null;
    }

    @Override
    public boolean usesBrushSize() {
        return fixedWidth == 0;
    }

    @Override
    public void addOptions(ToolOptions options, BoardEditor editor) {
        options.objects();
    }

    @Override
    public Optional<ZoomView.SecondAction> secondAction() {
        return Optional.of(new ZoomView.SecondAction(Icon.ERASER, message("controls.second.takeAway"), false));
    }
}
