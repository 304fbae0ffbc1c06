package dev.worldsketch.gdx.internal.studio.view.workshop;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.Templates;
import dev.worldsketch.gdx.internal.studio.state.workshop.DesignEditor;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.view.board.WeightPictures;
import dev.worldsketch.gdx.internal.studio.view.common.Page;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import java.nio.file.Path;

/** The state of the Workshop page, which outlasts its widgets. */
public final class WorkshopStep implements AutoCloseable {
    public final Workshop workshop;
    public final WorkshopFiles files;

    final BoardEditor editor;
    final DesignEditor drawing;
    final SaveStructureDialog saveDialog;
    final WeightPictures weightPictures;

    /** Whether a phone shows the output, and not what it is made from. */
    boolean showsOutput;

    private final WorkshopAutosave autosave;

    public WorkshopStep(
            DesignEditor drawing,
            WorkshopFiles files,
            SaveStructureDialog saveDialog,
            Templates templates,
            WeightPictures weightPictures,
            Status status) {
        this.drawing = drawing;
        this.files = files;
        this.saveDialog = saveDialog;
        this.weightPictures = weightPictures;
        workshop = drawing.workshop;
        editor = new BoardEditor(workshop, templates);
        editor.setBrushSize(1);
        autosave = new WorkshopAutosave(workshop, editor.playback, status);
    }

    /** Goes on with the work that a data folder holds, and autosaves there. */
    public void keepIn(Path folder) {
        drawing.shelf.keepIn(folder);
        autosave.resume(folder);
        drawing.ink = drawing.inks().get(0);
    }

    public Page newPage(StudioStage stage, Session session, Status status) {
        return new WorkshopPage(stage, session, status, this);
    }

    /** Whether there are changes that are not yet autosaved. */
    public boolean isDue() {
        return autosave.isDue();
    }

    public void update() {
        autosave.update();
    }

    /** Returns when all changes are autosaved. */
    public void flush() {
        autosave.flush();
    }

    @Override
    public void close() {
        flush();
        workshop.close();
    }
}
