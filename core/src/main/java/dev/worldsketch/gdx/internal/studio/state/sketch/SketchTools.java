package dev.worldsketch.gdx.internal.studio.state.sketch;

import java.util.List;

/** The sketch's tools, in the order of their buttons. */
final class SketchTools {
    static final List<SketchTool> ALL = List.of(
            new BrushTool(),
            new FillTool(),
            new LineTool(),
            new RectangleTool(),
            new EllipseTool(),
            new EraserTool(),
            new PickerTool(),
            new TunnelTool(),
            new SpawnTool(),
            new StructureTool(),
            new LandmarkTool());

    private SketchTools() {}
}
