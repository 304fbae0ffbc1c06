package dev.worldsketch.gdx.internal.studio.view.files;

import com.badlogic.gdx.Gdx;
import dev.worldsketch.gdx.internal.studio.state.PackReloader;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.generator.Generator;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The folder of the pack in use. The session gets the pack anew whenever that folder changes. */
public final class WatchedPack implements AutoCloseable {
    private final Session session;
    private final SketchEditor editor;
    private final Status status;
    private @Nullable PackReloader reloader;
    private @Nullable Path folder;
    private String problem = "";

    public WatchedPack(Session session, SketchEditor editor, Status status) {
        this.session = session;
        this.editor = editor;
        this.status = status;
    }

    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** Why the edited pack cannot be loaded, or empty. */
    public String problem() {
        return problem;
    }

    public void watch(Path packFolder) {
        close();
        folder = packFolder;
        reloader = new PackReloader(
                packFolder,
                session.generator(),
                (generator, failure) -> Gdx.app.postRunnable(() -> reloaded(generator, failure)));
    }

    /** Takes a generator with the edited pack, or else the reason why there is none. */
    public void reloaded(@Nullable Generator generator, String failure) {
        problem = failure;
        status.tell(generator == null ? "" : "The pack was loaded again.");
        if (generator == null) return;
        session.useGenerator(generator);
        editor.keepChoiceValid();
    }

    @Override
    public void close() {
        if (reloader != null) reloader.close();
    }
}
