package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.policy.Feature;

/** What a drag on a board does. */
public enum BoardTool {
    PENCIL(
            "Pencil",
            'B',
            Feature.PENCIL,
            "Drag to paint; the cells that would give way are outlined. Right click picks."),
    ERASER("Eraser", 'E', Feature.PENCIL, "Drag to take back what is there."),
    RESET("Reset", 'R', Feature.RESET, "Drag over an area to have it solved again. Nothing outside it changes."),
    KEEP("Keep", 'K', Feature.KEEP, "Drag to keep an area as it is, whatever else changes. Right drag lets it go."),
    WEIGHTS(
            "Weights",
            'G',
            Feature.WEIGHTS,
            "Drag to make the chosen one more or less likely there. Right drag evens it out."),
    TEMPLATE(
            "Template",
            'T',
            Feature.TEMPLATE,
            "Drag a box to capture it, then click to stamp it. Q turns it; right click puts it down."),
    REDO("Redo a family", 'F', Feature.FAMILIES, "Drag to solve again only what came from the chosen family."),
    OBJECTS(
            "Objects",
            'O',
            Feature.STRUCTURE,
            "Drag to paint where the chosen object may stand. Right drag takes that away.");

    public final String label;
    public final char key;
    public final String hint;
    public final Feature feature;

    BoardTool(String label, char key, Feature feature, String hint) {
        this.label = label;
        this.key = key;
        this.feature = feature;
        this.hint = hint;
    }
}
