package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.workshop.DesignEditor;
import dev.worldsketch.gdx.internal.studio.state.workshop.TiledDesign;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.state.workshop.WorkshopFile;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.studio.view.files.FileTasks;
import dev.worldsketch.internal.io.FileFailure;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.tiled.wfc.TiledInput;
import dev.worldsketch.internal.wfc.model.NearColours;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.save.WorldFile;
import java.io.IOException;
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
        fileTasks.prompts.open(
                message("workshop.files.pictureTitle"),
                recent.folder(),
                List.of("png", "gif", "bmp", "jpg", "jpeg"),
                this::open);
    }

    void importTiled() {
        fileTasks.prompts.open(
                message("workshop.files.tiledTitle"), recent.folder(), List.of("tmx", "tsx"), this::open);
    }

    void importBoard() {
        fileTasks.prompts.open(
                message("workshop.files.importTitle"), recent.folder(), List.of(BoardFile.EXTENSION), this::open);
    }

    /** Opens a picture, one of Tiled's files or an exported board. False for a saved world, which is not for the Workshop. */
    public boolean tryOpen(Path file) {
        if (Text.fold(file.toString()).endsWith("." + WorldFile.EXTENSION)) return false;
        open(file);
        return true;
    }

    private void open(Path file) {
        boolean board = Text.fold(file.toString()).endsWith("." + BoardFile.EXTENSION);
        boolean tiled = TiledInput.ofName(file).isPresent();
        if (!session.policy().offers(board || tiled ? Feature.IMPORT_FILE : Feature.IMPORT_PICTURE))
            stage.inform(message("studio.files.refusedTitle"), message("studio.files.noSuchFiles"));
        else if (board) WorkshopFile.open(workshop, file);
        else if (tiled) openTiled(file);
        else openPicture(file);
    }

    private void openTiled(Path file) {
        fileTasks.run(
                message("studio.task.opening", file.getFileName()),
                () -> {
                    try {
                        return TiledDesign.open(file);
                    } catch (BadInputException bad) {
                        // The reader's own refusals name their file already.
                        String name = String.valueOf(file.getFileName());
                        throw String.valueOf(bad.getMessage()).contains(name) ? bad : bad.in(name);
                    }
                },
                opened -> workshop.change(workshop.design().withTiled(opened), false));
    }

    private void openPicture(Path file) {
        record Opened(Bitmap picture, boolean jpeg) {}
        fileTasks.run(
                message("studio.task.opening", file.getFileName()),
                () -> new Opened(Bitmaps.readWithOneClear(file), NearColours.isJpeg(Bitmaps.bytes(file))),
                opened -> drawing.importPicture(
                                opened.picture(), opened.jpeg(), session.pack().legend())
                        .ifPresent(status::tell));
    }

    /** Writes the board as a TMX with the tile sets of the open Tiled file. */
    void exportMap(TiledDesign design) {
        Snapshot board = workshop.current().snapshot();
        Path suggestion = FileNames.unused(recent.folder(), "map", "tmx");
        fileTasks.prompts.save(
                message("studio.files.exportMap"),
                suggestion,
                "tmx",
                file -> fileTasks.run(
                        message("studio.task.exporting", file.getFileName()),
                        () -> {
                            design.export(board, file);
                            fileTasks.prompts.deliver(file);
                            return design.source().missingFile();
                        },
                        missing -> status.tell(missing.map(
                                        path -> message("workshop.files.exportedIncomplete", file.getFileName(), path))
                                .orElse(message("workshop.files.exported", file.getFileName())))));
    }

    void exportBoard(String suggestedName) {
        if (session.policy().offers(Feature.EXPORT_FILE))
            fileTasks.prompts.save(
                    message("workshop.files.exportTitle"),
                    recent.folder().resolve(suggestedName + "." + BoardFile.EXTENSION),
                    BoardFile.EXTENSION,
                    file -> {
                        try {
                            WorkshopFile.save(workshop.design(), workshop.lookedAt(), workshop.waitingProps(), file);
                            fileTasks.prompts.deliver(file);
                        } catch (IOException failure) {
                            throw new FileFailure(message("studio.task.exporting", file.getFileName()), failure);
                        }
                        status.tell(message("workshop.files.exported", file.getFileName()));
                    });
    }
}
