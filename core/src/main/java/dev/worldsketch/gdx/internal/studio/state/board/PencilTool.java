package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.ZoomView;
import dev.worldsketch.policy.Feature;
import java.util.Optional;

/** Paints the chosen tile or family. */
public final class PencilTool extends BoardTool {
    private static final Icon ICON =
            new Icon("pencil", "l 3.5 16.5 4.5 12.5 13.5 3.5 16.5 6.5 7.5 15.5 3.5 16.5; l 11.5 5.5 14.5 8.5");

    private boolean reopensNeighbours = true;

    PencilTool() {
        super(message("studio.tool.pencil"), 'B', ICON, Feature.PENCIL, message("studio.tool.pencilHint"));
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        return Optional.of(
                reopensNeighbours
                        ? Edit.paint(stroke.area(), editor.paint())
                        : Edit.fit(stroke.area(), editor.paint()));
    }

    @Override
    boolean rightClick(BoardStroke click, BoardEditor editor) {
        Board board = click.board;
        int tile = click.isOnBoard(click.x(), click.y()) ? board.tileAt(click.y() * board.width() + click.x()) : -1;
        if (tile >= 0) editor.choose(board.kit().paintOf(tile));
        return true;
    }

    @Override
    boolean isPreviewed() {
        return true;
    }

    @Override
    boolean usesPaint(String name, BoardEditor editor) {
        return true;
    }

    @Override
    public void addOptions(ToolOptions options, BoardEditor editor) {
        options.checkBox(
                message("studio.tool.giveWay"),
                message("studio.tool.giveWayTip"),
                () -> reopensNeighbours,
                () -> reopensNeighbours = !reopensNeighbours);
    }

    @Override
    public Optional<ZoomView.SecondAction> secondAction() {
        return Optional.of(new ZoomView.SecondAction(Icon.PICKER, message("controls.second.pick"), true));
    }
}
