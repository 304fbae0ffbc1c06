package dev.worldsketch.gdx.internal.studio.state;

/** What the Undo and Redo commands act on. Each page names its own. */
public interface UndoStack {
    boolean canUndo();

    boolean canRedo();

    void undo();

    void redo();
}
