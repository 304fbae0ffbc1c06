package dev.worldsketch.gdx.internal.studio.view.workshop;

import dev.worldsketch.board.BoardFile;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.workshop.DesignEditor;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.state.workshop.WorkshopFile;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.studio.view.files.FileTasks;
import dev.worldsketch.gdx.internal.ui.FileDialog;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.save.WorldFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** The Workshop's imports and exports. */
public final class WorkshopFiles {
    private final StudioStage stage;
    private final Session session;
    private final FileTasks fileTasks;
    private final RecentFiles recent;
    private final Status status;
    private final DesignEditor drawing;
    private final Workshop workshop;

    public WorkshopFiles(
            StudioStage stage,
            Session session,
            FileTasks fileTasks,
            RecentFiles recent,
            Status status,
            DesignEditor drawing) {
        this.stage = stage;
        this.session = session;
        this.fileTasks = fileTasks;
        this.recent = recent;
        this.status = status;
        this.drawing = drawing;
        workshop = drawing.workshop;
    }

    void importPicture() {
        FileDialog.open(
                stage.ui(), stage, "A sample or an atlas", recent.folder(), List.of("png", "gif", "bmp"), this::open);
    }

    void importBoard() {
        FileDialog.open(stage.ui(), stage, "Import a board", recent.folder(), List.of(BoardFile.EXTENSION), this::open);
    }

    /** Opens a picture or an exported board. False for a saved world, which is not for the Workshop. */
    public boolean tryOpen(Path file) {
        if (Text.fold(file.toString()).endsWith("." + WorldFile.EXTENSION)) return false;
        open(file);
        return true;
    }

    private void open(Path file) {
        boolean board = Text.fold(file.toString()).endsWith("." + BoardFile.EXTENSION);
        if (!session.policy().offers(board ? Feature.IMPORT_FILE : Feature.IMPORT_PICTURE))
            stage.inform("Not in this game", "This game does not let you open such files.");
        else if (board) WorkshopFile.open(workshop, file);
        else
            fileTasks.onFile(
                    "Opening",
                    file,
                    () -> Bitmaps.readWithOneClear(file),
                    picture -> drawing.usePicture(picture, session.pack().legend()));
    }

    void exportBoard(String suggestedName) {
        if (session.policy().offers(Feature.EXPORT_FILE))
            FileDialog.save(
                    stage.ui(),
                    stage,
                    "Export the board",
                    recent.folder().resolve(suggestedName + "." + BoardFile.EXTENSION),
                    BoardFile.EXTENSION,
                    file -> {
                        try {
                            WorkshopFile.save(workshop.design(), workshop.lookedAt(), file);
                        } catch (IOException failure) {
                            throw new UncheckedIOException("Exporting " + file.getFileName() + " failed", failure);
                        }
                        status.tell("Exported " + file.getFileName() + ".");
                    });
    }
}
