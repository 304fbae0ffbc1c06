package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.studio.state.tool.Tool;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.ZoomView;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import java.util.Optional;

/** A tool that edits a board. To add one, extend this and list it in {@link BoardTools}. Each board has its own instances. */
public abstract class BoardTool extends Tool {
    BoardTool(Message label, char key, Icon icon, Feature feature, Message hint) {
        super(label, key, icon, feature, hint);
    }

    /** The edit that a stroke stands for. The stroke covers at least one cell. */
    abstract Optional<Edit> edit(BoardStroke stroke, BoardEditor editor);

    /** Adds the cells that the last move covers. */
    void cover(BoardStroke stroke, BoardEditor editor) {
        stroke.coverLastMove(editor.brushSize());
    }

    /** Ends a stroke. Gives a message for the player, which may be empty. */
    CharSequence release(BoardStroke stroke, BoardEditor editor) {
        return stroke.cells().isEmpty()
                ? ""
                : edit(stroke, editor).map(editor::apply).orElse("");
    }

    /** True if a right click is a command of its own. Otherwise it starts a {@link BoardStroke#isReversed reversed} stroke. */
    boolean rightClick(BoardStroke click, BoardEditor editor) {
        return false;
    }

    /** What the right button does, for fingers, unless its options have a button for that. */
    public Optional<ZoomView.SecondAction> secondAction() {
        return Optional.empty();
    }

    /** Whether the effect of its edit is shown before the button is released. */
    boolean isPreviewed() {
        return false;
    }

    /** Whether a tile or family belongs in its palette. */
    boolean usesPaint(String name, BoardEditor editor) {
        return false;
    }

    /** False if this board gives it nothing to do. */
    boolean isAvailable(BoardEditor editor) {
        return true;
    }

    public boolean usesBrushSize() {
        return true;
    }

    /** What is drawn over the board while it is selected. */
    public Optional<BoardOverlay> overlay(Board board, BoardEditor editor) {
        return Optional.empty();
    }

    /** Describes its controls. */
    public void addOptions(ToolOptions options, BoardEditor editor) {
        options.hint(hint);
    }
}
