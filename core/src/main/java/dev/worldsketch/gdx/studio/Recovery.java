package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Gdx;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.studio.state.Autosave;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Modal;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Has unsaved work autosaved as it changes, and offers what an earlier studio left behind. */
final class Recovery implements AutoCloseable {
    private static final long PERIOD_NANOS = 700_000_000;

    private final Desk desk;
    private final Session session;
    private @Nullable Autosave autosave;
    private long keptRevision;
    private long keptAt = System.nanoTime() - PERIOD_NANOS;
    private long dismissedRevision = -1;

    Recovery(Desk desk) {
        this.desk = desk;
        session = desk.session;
        keptRevision = session.revision();
    }

    void keepCopiesIn(Path folder) {
        if (autosave != null) autosave.close();
        Autosave copies = new Autosave(
                folder, failure -> Gdx.app.postRunnable(() -> desk.tell(Messages.explainAutosave(failure))));
        autosave = copies;
        desk.later(() -> copies.leftBehind().ifPresent(copy -> offer(copies, copy)));
    }

    private void offer(Autosave copies, Path copy) {
        new Modal(desk.ui, "Recover your work?", 440)
                .text("Worldsketch closed last time before your work was saved. A copy was kept.")
                .choice("Discard it", () -> copies.discard(copy))
                .mainChoice("Recover", () -> desk.files.confirmDiscarding(() -> recover(copies, copy)))
                .showOn(desk.stage);
    }

    private void recover(Autosave copies, Path copy) {
        desk.fileTasks.onFile(
                "Recovering",
                copy,
                () -> Importer.open(copy, session.pack()),
                work -> desk.files.check(work, checked -> {
                    session.open(checked, null, true);
                    // What a policy left out of it is only in the copy.
                    if (checked.equals(work)) copies.takeOver(copy, session.leastToRestore());
                }));
    }

    boolean isDue() {
        return autosave != null && keptRevision != session.revision();
    }

    void update() {
        if (System.nanoTime() - keptAt > PERIOD_NANOS) keepCopy();
    }

    private void keepCopy() {
        if (autosave == null || !isDue()) return;
        keptRevision = session.revision();
        keptAt = System.nanoTime();
        autosave.keep(session.isUnsaved() ? Optional.of(session.leastToRestore()) : Optional.empty());
    }

    /** The work as it now is was handed to the game or knowingly dropped, so it is not offered next time. */
    void dismissWork() {
        dismissedRevision = session.revision();
    }

    @Override
    public void close() {
        if (autosave == null) return;
        if (dismissedRevision == session.revision()) autosave.keep(Optional.empty());
        else keepCopy();
        autosave.close();
    }
}
