package dev.worldsketch.gdx.internal.studio.view.play;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.files.FileTasks;
import dev.worldsketch.gdx.play.PlayScreen;
import dev.worldsketch.world.World;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Plays the world inside the studio, and comes back with every change kept. */
public final class Playing {
    private final Session session;
    private final FileTasks fileTasks;
    private final Status status;
    private final IntFunction<@Nullable String> keyNames;
    private final Runnable onStartOrStop;
    private final World.Listener onEdit = (layer, x, y) -> edited = true;
    private @Nullable PlayScreen screen;
    private boolean edited;

    public Playing(
            Session session,
            FileTasks fileTasks,
            Status status,
            IntFunction<@Nullable String> keyNames,
            Runnable onStartOrStop) {
        this.keyNames = keyNames;
        this.session = session;
        this.fileTasks = fileTasks;
        this.status = status;
        this.onStartOrStop = onStartOrStop;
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
        stop();

        screen = new PlayScreen(world, session.pack())
                .keyboardLayout(keyNames)
                .startAt(x, y)
                .onLeave(this::stop);
        edited = false;
        world.addListener(onEdit);
        onStartOrStop.run();
    }

    public void stop() {
        PlayScreen played = screen;
        if (played == null) return;
        screen = null;
        World world = played.world();
        world.removeListener(onEdit);
        played.dispose();
        onStartOrStop.run();
        if (!edited) return;
        session.keepChangesTo(world);
        status.tell(
                "What you dug and built is kept. Changing the sketch or a setting makes the world anew; Undo brings it back.");
    }

    /** False if nothing is being played. */
    public boolean render(float delta) {
        if (screen == null) return false;
        screen.render(delta);
        return true;
    }
}
