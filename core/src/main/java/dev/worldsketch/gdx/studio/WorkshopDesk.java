package dev.worldsketch.gdx.studio;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.gdx.internal.picture.Bitmaps;
import dev.worldsketch.gdx.internal.session.BoardEditor;
import dev.worldsketch.gdx.internal.session.DesignEditor;
import dev.worldsketch.gdx.internal.session.StructureExport;
import dev.worldsketch.gdx.internal.session.Words;
import dev.worldsketch.gdx.internal.session.Workshop;
import dev.worldsketch.gdx.internal.session.WorkshopFile;
import dev.worldsketch.gdx.internal.ui.FileDialog;
import dev.worldsketch.internal.text.Text;
import dev.worldsketch.policy.Feature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The Workshop's state, which outlasts its widgets, and its files. It is kept in the data folder between runs. */
final class WorkshopDesk implements AutoCloseable {
    private static final String AUTOSAVE = "workshop." + BoardFile.EXTENSION;
    private static final long AUTOSAVE_NANOS = 3_000_000_000L;

    final Workshop workshop;
    final BoardEditor editor;
    final DesignEditor drawing;

    private final Desk desk;

    private final SaveStructureDialog saving;
    /** Not over a file that could not be read. */
    private boolean mayAutosave;

    private boolean failed;

    private List<?> autosaved = List.of();
    private long autosavedAt = System.nanoTime();

    WorkshopDesk(Desk desk) {
        this.desk = desk;
        saving = new SaveStructureDialog(desk);
        workshop = new Workshop(desk.session);
        editor = new BoardEditor(workshop, desk.templates);
        editor.size = 1;
        desk.ui.attempt(() -> {
            autosaveFile().filter(Files::exists).ifPresent(file -> WorkshopFile.open(workshop, file));
            workshop.forgetHistory();
            mayAutosave = true;
        });
        drawing = new DesignEditor(workshop);
    }

    private Optional<Path> autosaveFile() {
        return Optional.ofNullable(desk.dataFolder).map(folder -> folder.resolve(AUTOSAVE));
    }

    private List<?> state() {
        return List.of(
                workshop.design(),
                workshop.board(),
                workshop.board().map(board -> board.timeline().revision()));
    }

    boolean isDue() {
        return mayAutosave && desk.dataFolder != null && !state().equals(autosaved);
    }

    void update() {
        workshop.update();
        if (System.nanoTime() - autosavedAt > AUTOSAVE_NANOS
                && isDue()
                && !workshop.isBusy()
                && !editor.playback.isRunning()) autosave();
    }

    private void autosave() {
        Path file = autosaveFile().orElse(null);
        if (file == null || !mayAutosave) return;
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            WorkshopFile.save(workshop.design(), workshop.edited(), file);
            failed = false;
        } catch (IOException | BadInputException failure) {
            failed = true;
            desk.tell(Words.explainAutosave(failure));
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
            desk.chores.onFile(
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
