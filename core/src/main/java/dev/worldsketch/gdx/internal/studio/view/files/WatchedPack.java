package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Gdx;
import dev.worldsketch.gdx.internal.studio.state.PackReloader;
import dev.worldsketch.gdx.internal.studio.state.PackStacks;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.PackSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the pack in use. The session gets it anew whenever one of its folders or zips changes. */
public final class WatchedPack implements AutoCloseable {
    private final Session session;
    private final SketchEditor editor;
    private final Status status;
    private @Nullable PackReloader reloader;
    private List<PackSource> watched = List.of();
    private Generator followed;
    private CharSequence problem = "";

    public WatchedPack(Session session, SketchEditor editor, Status status) {
        this.session = session;
        this.editor = editor;
        this.status = status;
        followed = session.generator();
    }

    /** The highest pack of the stack that is a folder, and so can be written to. */
    public Optional<Path> folder() {
        return (reloader == null ? List.<PackSource>of() : watched)
                .stream()
                        .flatMap(source -> source.path().stream())
                        .filter(Files::isDirectory)
                        .reduce((lower, upper) -> upper);
    }

    /** Why the edited pack cannot be loaded, or empty. */
    public CharSequence problem() {
        return problem;
    }

    /** Watches the whole stack if the folder is part of it, and otherwise the folder alone. */
    public void watch(Path packFolder) {
        watch(
                PackStacks.includes(session.pack(), packFolder)
                        ? session.pack().sources()
                        : List.of(PackSource.of(packFolder)));
    }

    private void watch(List<PackSource> stack) {
        close();
        watched = stack;
        if (stack.stream().allMatch(source -> source.path().isEmpty())) return;
        reloader = new PackReloader(
                stack,
                session.generator(),
                (generator, failure) -> Gdx.app.postRunnable(() -> {
                    // Another pack may have been chosen while this one was loading.
                    update();
                    if (watched.equals(stack)) reloaded(generator, failure);
                }));
    }

    /** Catches up with a pack that was chosen, opened with a file, or brought back by undo. */
    public void update() {
        if (followed.equals(session.generator())) return;
        followed = session.generator();
        problem = "";
        editor.keepChoiceValid();
        watch(session.pack().sources());
    }

    /** Takes a generator with the edited pack, or else the reason why there is none. */
    public void reloaded(@Nullable Generator generator, CharSequence failure) {
        problem = failure;
        status.tell(generator == null ? "" : message("studio.packs.reloaded"));
        if (generator == null) return;
        session.useGenerator(generator);
        followed = generator;
        editor.keepChoiceValid();
    }

    @Override
    public void close() {
        if (reloader != null) reloader.close();
        reloader = null;
    }
}
