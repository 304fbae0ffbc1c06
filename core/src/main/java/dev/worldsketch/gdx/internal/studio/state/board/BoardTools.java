package dev.worldsketch.gdx.internal.studio.state.board;

import java.util.List;

/** A board's tools, in the order of their buttons. */
public final class BoardTools {
    private BoardTools() {}

    /** New instances, since a tool holds its own options. */
    public static List<BoardTool> create() {
        return List.of(
                new PencilTool(),
                new BoardEraserTool(),
                new ResetTool(),
                new KeepTool(),
                new WeightsTool(),
                new TemplateTool(),
                new RedoFamilyTool(),
                new ObjectsTool());
    }
}
