package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.sketch.Shapes;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.ZoomView;
import dev.worldsketch.policy.Feature;
import java.util.List;
import java.util.Optional;

/** Paints how likely the chosen tile or family is. */
public final class WeightsTool extends BoardTool {
    private static final Icon ICON = new Icon("weights", "o 10 5 2.2; f 6 8 14 8 17 17 3 17");
    public static final int MAX_LEVEL = 255;

    /** Painted levels are rounded to this, which keeps share codes short. */
    private static final int LEVEL_STEP = 16;
    /** The soft brush has full strength in the inner third of its radius. */
    private static final double HARDNESS = 1.5;

    public int level = MAX_LEVEL;
    public boolean soft = true;

    WeightsTool() {
        super(message("studio.tool.weights"), 'G', ICON, Feature.WEIGHTS, message("studio.tool.weightsHint"));
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        return Optional.of(Edit.weigh(levels(stroke, editor.paint()), editor.paint()));
    }

    /** The levels that the stroke would leave. */
    private Patch levels(BoardStroke stroke, String paint) {
        Board board = stroke.board;
        int[] before = board.weights(paint).pixels();
        int target = stroke.isReversed() ? Edit.NEUTRAL : level;
        return Patch.of(board.width(), board.height(), List.of(), cell -> {
            Float strength = stroke.strength(cell);
            if (strength == null) return Patch.OUTSIDE;
            float blended = before[cell] + (target - before[cell]) * strength;
            return Math.min(MAX_LEVEL, Math.round(blended / LEVEL_STEP) * LEVEL_STEP);
        });
    }

    @Override
    void cover(BoardStroke stroke, BoardEditor editor) {
        int size = editor.brushSize();
        if (!soft) {
            stroke.coverLastMove(size);
            return;
        }
        stroke.traceLastMove(
                1,
                (centreX, centreY) -> Shapes.dab(centreX, centreY, size | 1, (x, y) -> {
                    double towardsEdge = Math.hypot(x - centreX, y - centreY) / (size / 2.0 + 1);
                    stroke.cover(x, y, (float) Math.min(1, HARDNESS * (1 - towardsEdge)));
                }));
    }

    @Override
    boolean usesPaint(String name, BoardEditor editor) {
        return editor.boardSession.standInFor(name).isEmpty();
    }

    @Override
    public Optional<BoardOverlay> overlay(Board board, BoardEditor editor) {
        Patch levels =
                editor.stroke().map(stroke -> levels(stroke, editor.paint())).orElse(Patch.EMPTY);
        return Optional.of(new BoardOverlay.Weights(editor.paint(), levels));
    }

    @Override
    public void addOptions(ToolOptions options, BoardEditor editor) {
        options.weights(this);
    }

    @Override
    public Optional<ZoomView.SecondAction> secondAction() {
        return Optional.of(new ZoomView.SecondAction(Icon.ERASER, message("controls.second.evenOut"), false));
    }
}
