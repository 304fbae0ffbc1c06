package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Gdx;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.studio.state.Autosave;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Modal;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Autosaves unsaved work as it changes, and offers what an earlier studio left behind. */
public final class Recovery implements AutoCloseable {
    private static final long AUTOSAVE_PERIOD_NANOS = 700_000_000;

    private final StudioStage stage;
    private final Session session;
    private final FileTasks fileTasks;
    private final FileCommands files;
    private final Opening opening;
    private final Status status;

    private @Nullable Autosave autosave;
    private long autosavedRevision;
    private long autosavedAtNanos = System.nanoTime() - AUTOSAVE_PERIOD_NANOS;
    private long dismissedRevision = -1;

    public Recovery(
            StudioStage stage,
            Session session,
            FileTasks fileTasks,
            FileCommands files,
            Opening opening,
            Status status) {
        this.stage = stage;
        this.session = session;
        this.fileTasks = fileTasks;
        this.files = files;
        this.opening = opening;
        this.status = status;

        autosavedRevision = session.revision();
    }

    /** Starts autosaving to a folder. */
    public void keepCopiesIn(Path folder) {
        if (autosave != null) autosave.close();
        Autosave copies = new Autosave(
                folder, failure -> Gdx.app.postRunnable(() -> status.tell(Messages.explainAutosave(failure))));
        autosave = copies;
    }

    /** Offers the newest copy that a crash left in the folder, if there is one. */
    public void offerLeftBehind() {
        Autosave copies = autosave;
        if (copies != null) copies.leftBehind().ifPresent(copy -> offer(copies, copy));
    }

    private void offer(Autosave copies, Path copy) {
        new Modal(stage.ui(), message("studio.recovery.title"), 440)
                .text(message("studio.recovery.about"))
                .choice(message("studio.recovery.discard"), () -> copies.discard(copy))
                .mainChoice(
                        message("studio.recovery.recover"), () -> files.confirmDiscarding(() -> recover(copies, copy)))
                .showOn(stage);
    }

    private void recover(Autosave copies, Path copy) {
        fileTasks.run(
                message("studio.task.recovering", copy.getFileName()),
                () -> Importer.open(copy, session.pack()),
                work -> opening.open(work, Opening.Origin.AUTOSAVE, whole -> {
                    // If it opened only in part, the copy stays: it has what a policy or a missing pack left out.
                    if (whole) copies.takeOver(copy, session.leastToRestore());
                }));
    }

    public boolean isDue() {
        return autosave != null && autosavedRevision != session.revision();
    }

    public void update() {
        if (System.nanoTime() - autosavedAtNanos > AUTOSAVE_PERIOD_NANOS) autosaveIfDue();
    }

    /** Autosaves now, and returns when the copy is written. */
    public void flush() {
        if (dismissedRevision != session.revision()) autosaveIfDue();
        if (autosave != null) autosave.flush();
    }

    private void autosaveIfDue() {
        if (autosave == null || !isDue()) return;
        autosavedRevision = session.revision();
        autosavedAtNanos = System.nanoTime();
        autosave.keep(session.isUnsaved() ? Optional.of(session.leastToRestore()) : Optional.empty());
    }

    /** Asks about unsaved changes, and then runs {@code leave}. */
    public void confirmLeaving(Runnable leave) {
        files.confirmDiscarding(() -> {
            dismissWork();
            leave.run();
        });
    }

    /** The work as it now is was handed to the game or knowingly dropped, so it is not offered next time. */
    public void dismissWork() {
        dismissedRevision = session.revision();
    }

    @Override
    public void close() {
        if (autosave == null) return;
        if (dismissedRevision == session.revision()) autosave.keep(Optional.empty());
        else autosaveIfDue();
        autosave.close();
    }
}
