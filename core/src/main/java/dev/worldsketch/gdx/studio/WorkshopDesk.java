package dev.worldsketch.gdx.studio;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.SharedAutosaveFile;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.workshop.DesignEditor;
import dev.worldsketch.gdx.internal.studio.state.workshop.StructureExport;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.state.workshop.WorkshopFile;
import dev.worldsketch.gdx.internal.ui.FileDialog;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.policy.Feature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The Workshop's state, which outlasts its widgets, and its files. It is kept in the data folder between runs. */
final class WorkshopDesk implements AutoCloseable {
    private static final long AUTOSAVE_NANOS = 3_000_000_000L;

    final Workshop workshop;
    final BoardEditor editor;
    final DesignEditor drawing;

    private final Desk desk;

    private final SaveStructureDialog saving;
    /** None with no data folder, or if what is there could not be read. */
    private @Nullable SharedAutosaveFile kept;

    private boolean failed;

    private List<?> autosaved = List.of();
    private long autosavedAt = System.nanoTime();

    WorkshopDesk(Desk desk) {
        this.desk = desk;
        saving = new SaveStructureDialog(desk);
        workshop = new Workshop(desk.session);
        editor = new BoardEditor(workshop, desk.templates);
        editor.size = 1;
        Path folder = desk.dataFolder;
        if (folder != null)
            desk.ui.attempt(() -> resume(new SharedAutosaveFile(folder, "workshop", BoardFile.EXTENSION)));
        drawing = new DesignEditor(workshop);
    }

    private void resume(SharedAutosaveFile file) {
        if (Files.exists(file.path())) {
            WorkshopFile.open(workshop, file.path());
            workshop.forgetHistory();
            file.remember();
        }
        kept = file;
    }

    private List<?> state() {
        return List.of(
                workshop.design(),
                workshop.board(),
                workshop.board().map(board -> board.timeline().revision()));
    }

    boolean isDue() {
        return kept != null && !state().equals(autosaved);
    }

    void update() {
        workshop.update();
        if (System.nanoTime() - autosavedAt > AUTOSAVE_NANOS
                && isDue()
                && !workshop.isBusy()
                && !editor.playback.isRunning()) autosave();
    }

    private void autosave() {
        SharedAutosaveFile file = kept;
        if (file == null) return;
        try {
            if (file.giveWay()) desk.tell("Another studio has a Workshop open, so this one is kept in " + file.path());
            Files.createDirectories(Objects.requireNonNull(file.path().getParent()));
            WorkshopFile.save(workshop.design(), workshop.edited(), file.path());
            file.remember();
            failed = false;
        } catch (IOException | BadInputException failure) {
            failed = true;
            desk.tell(Messages.explainAutosave(failure));
        }
        autosaved = state();
        autosavedAt = System.nanoTime();
    }

    void importPicture() {
        FileDialog.open(
                desk.ui,
                desk.stage,
                "A sample or an atlas",
                desk.files.folder(),
                List.of("png", "gif", "bmp"),
                this::open);
    }

    void importBoard() {
        FileDialog.open(
                desk.ui, desk.stage, "Import a board", desk.files.folder(), List.of(BoardFile.EXTENSION), this::open);
    }

    /** A picture, or a board that was exported. */
    void open(Path file) {
        boolean board = Text.fold(file.toString()).endsWith("." + BoardFile.EXTENSION);
        if (!desk.offers(board ? Feature.IMPORT_FILE : Feature.IMPORT_PICTURE))
            desk.inform("Not in this game", "This game does not let you open such files.");
        else if (board) WorkshopFile.open(workshop, file);
        else
            desk.fileTasks.onFile(
                    "Opening",
                    file,
                    () -> Bitmaps.readWithOneClear(file),
                    picture -> drawing.usePicture(picture, desk.session.pack().legend()));
    }

    void exportBoard() {
        editor.playback.pause();
        if (desk.offers(Feature.EXPORT_FILE))
            FileDialog.save(
                    desk.ui,
                    desk.stage,
                    "Export the board",
                    desk.files.folder().resolve(saving.name() + "." + BoardFile.EXTENSION),
                    BoardFile.EXTENSION,
                    file -> {
                        try {
                            WorkshopFile.save(workshop.design(), workshop.lookedAt(), file);
                        } catch (IOException failure) {
                            throw new UncheckedIOException("Exporting " + file.getFileName() + " failed", failure);
                        }
                        desk.tell("Exported " + file.getFileName() + ".");
                    });
    }

    String structureName() {
        return saving.name();
    }

    void saveStructure() {
        saving.show(new StructureExport(workshop.design(), workshop.current(), desk.session.pack()));
    }

    @Override
    public void close() {
        workshop.update();
        if (failed || isDue()) autosave();
        workshop.close();
    }
}
