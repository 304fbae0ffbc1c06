package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.SharedAutosaveFile;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.Playback;
import dev.worldsketch.gdx.internal.studio.state.workshop.Design;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.state.workshop.WorkshopFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the Workshop's design and board in the data folder between runs. */
final class WorkshopAutosave {
    private static final long AUTOSAVE_NANOS = 3_000_000_000L;

    private record State(Design design, Optional<Board> board, long revision) {}

    private final Workshop workshop;
    private final Playback playback;
    private final Status status;
    /** None with no data folder, or if what is there could not be read. */
    private @Nullable SharedAutosaveFile kept;

    private boolean failed;
    private @Nullable State autosaved;
    private long autosavedAt = System.nanoTime();

    WorkshopAutosave(Workshop workshop, Playback playback, Status status) {
        this.workshop = workshop;
        this.playback = playback;
        this.status = status;
    }

    /** Opens what the folder holds, and saves there from now on. */
    void resume(Path folder) {
        SharedAutosaveFile file = new SharedAutosaveFile(folder, "workshop", BoardFile.EXTENSION);
        if (Files.exists(file.path())) {
            WorkshopFile.open(workshop, file.path());
            workshop.forgetHistory();
            file.remember();
        }
        kept = file;
    }

    private State state() {
        return new State(
                workshop.design(),
                workshop.board(),
                workshop.board().map(board -> board.timeline().revision()).orElse(0L));
    }

    boolean isDue() {
        return kept != null && !state().equals(autosaved);
    }

    void update() {
        workshop.update();
        if (System.nanoTime() - autosavedAt > AUTOSAVE_NANOS && isDue() && !workshop.isBusy() && !playback.isRunning())
            autosave();
    }

    private void autosave() {
        SharedAutosaveFile file = kept;
        if (file == null) return;
        try {
            if (file.giveWay()) status.tell(message("workshop.files.shared", file.path()));
            Files.createDirectories(Objects.requireNonNull(file.path().getParent()));
            WorkshopFile.save(workshop.design(), workshop.edited(), workshop.waitingProps(), file.path());
            file.remember();
            failed = false;
        } catch (IOException | BadInputException failure) {
            failed = true;
            status.tell(Messages.explainAutosave(failure));
        }
        autosaved = state();
        autosavedAt = System.nanoTime();
    }

    /** Autosaves now, if there is anything to save. */
    void flush() {
        workshop.update();
        if (failed || isDue()) autosave();
    }
}
