package dev.worldsketch.gdx.internal.studio.view.play;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.files.FileTasks;
import dev.worldsketch.gdx.play.PlayScreen;
import dev.worldsketch.gdx.play.SaveSlot;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Plays the world inside the studio. Play changes a copy, and the session gets copies of that from time to time, so a
 * world that is being drawn, saved or autosaved on another thread never changes.
 */
public final class Playing {
    /** How often changes are handed to the session, and so autosaved. */
    private static final long KEEP_NANOS = 2_000_000_000L;

    private final Session session;
    private final FileTasks fileTasks;
    private final RecentFiles recent;
    private final Status status;
    private final IntFunction<@Nullable String> keyNames;
    private final Runnable onStartOrStop;
    private final Changes changes = new Changes();
    private @Nullable PlayScreen screen;
    private Consumer<PlayScreen> styling = unstyled -> {};
    private long keptAt;

    public Playing(
            Session session,
            FileTasks fileTasks,
            RecentFiles recent,
            Status status,
            IntFunction<@Nullable String> keyNames,
            Runnable onStartOrStop) {
        this.keyNames = keyNames;
        this.session = session;
        this.fileTasks = fileTasks;
        this.recent = recent;
        this.status = status;
        this.onStartOrStop = onStartOrStop;
    }

    /** Gives each play screen the studio's language, theme and touch controls. */
    public void styleWith(Consumer<PlayScreen> other) {
        styling = other;
    }

    /** Hands the session all progress, for its autosave. The player's own file is left alone. */
    public void pause() {
        if (screen == null) return;
        // A player who has only walked about has nothing that the studio should ask about later.
        boolean changed = changes.any;
        screen.pause();
        if (changed) keep(screen.world().copy());
        changes.any = changed;
        changes.unkept = false;
    }

    public boolean isOn() {
        return screen != null;
    }

    public Optional<PlayScreen> screen() {
        return Optional.ofNullable(screen);
    }

    public void fromSpawn() {
        fileTasks.enterWorld(
                world -> start(world, world.spawn().x(), world.spawn().y()));
    }

    public void from(int x, int y) {
        fileTasks.enterWorld(world -> start(world, x, y));
    }

    private void start(World world, int x, int y) {
        if (session.needsConsent()) return;
        stop();
        PlayScreen started = new PlayScreen(changes.watchCopyOf(world), session.pack())
                .keyboardLayout(keyNames)
                .startAt(x, y)
                .saveOnPause(false)
                .onLeave(this::stop);
        styling.accept(started);
        if (session.policy().offers(Feature.EXPORT_FILE)) started.saveWith(new OwnFile());
        screen = started;
        keptAt = System.nanoTime();
        onStartOrStop.run();
    }

    public void stop() {
        PlayScreen played = screen;
        if (played == null) return;
        screen = null;
        played.dispose();
        onStartOrStop.run();
        if (changes.unkept) keep(played.world());
        if (changes.any) status.tell(message("studio.playing.kept"));
    }

    private void keep(World world) {
        session.keepChangesTo(world);
        changes.unkept = false;
        keptAt = System.nanoTime();
    }

    /** False if nothing is being played. */
    public boolean render(float delta) {
        if (screen == null) return false;
        World world = screen.world();
        // Copying takes time in proportion to the size, so a large world is copied less often.
        long period = KEEP_NANOS * Math.max(1, world.recipe().size().tiles() / Size.DEFAULT.tiles());
        if (changes.unkept && System.nanoTime() - keptAt > period) keep(world.copy());
        screen.render(delta);
        return true;
    }

    /** Notes what the player changes. Liquids move by themselves, so they count only after something else has. */
    private static final class Changes implements World.Listener {
        boolean any;
        boolean unkept;

        World watchCopyOf(World world) {
            World copy = world.copy();
            copy.addListener(this);
            any = false;
            unkept = false;
            return copy;
        }

        private void note() {
            any = true;
            unkept = true;
        }

        @Override
        public void tileChanged(TileLayer layer, int x, int y) {
            if (any || layer != TileLayer.LIQUIDS) note();
        }

        @Override
        public void objectAdded(WorldObject object) {
            note();
        }

        @Override
        public void objectRemoved(WorldObject object) {
            note();
        }
    }

    /** F5 is the studio's Save. F9 takes the saved world from memory, so it cannot bring in tiles that a policy refuses. */
    private final class OwnFile implements SaveSlot {
        /** A second F9 within this time confirms the first. */
        private static final long CONFIRM_NANOS = 5_000_000_000L;

        private long warnedAt = System.nanoTime() - CONFIRM_NANOS;

        private Path file() {
            return session.file().orElseGet(() -> recent.suggestion(Optional.empty(), WorldFile.EXTENSION));
        }

        @Override
        public String name() {
            return fileTasks.prompts.nameOf(file());
        }

        @Override
        public void save(World world) throws IOException {
            keep(world.copy());
            Path file = file();
            Session.Saving saving = session.startSaving();
            Saved work = saving.work();
            WorldFile.save(work, file);
            fileTasks.prompts.deliver(file);
            saving.wrote(work, file);
            if (!fileTasks.prompts.isStandIn(file)) recent.add(file);
            changes.any = false;
        }

        @Override
        public World load() {
            World saved =
                    session.savedWorld().orElseThrow(() -> new BadInputException(message("studio.playing.neverSaved")));
            if ((changes.unkept || session.isUnsaved()) && System.nanoTime() - warnedAt >= CONFIRM_NANOS) {
                warnedAt = System.nanoTime();
                throw new BadInputException(message("studio.playing.confirmLoad"));
            }
            warnedAt = System.nanoTime() - CONFIRM_NANOS;
            session.revertTo(saved);
            return changes.watchCopyOf(saved);
        }
    }
}
