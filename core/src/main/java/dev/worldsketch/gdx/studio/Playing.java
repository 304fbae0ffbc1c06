package dev.worldsketch.gdx.studio;

import dev.worldsketch.gdx.play.PlayScreen;
import dev.worldsketch.world.World;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plays the world inside the studio, and comes back with every change kept. */
final class Playing {
    private final Desk desk;
    private final World.Listener onEdit = (layer, x, y) -> edited = true;
    private @Nullable PlayScreen screen;
    private boolean edited;
    /** False while the studio is hidden, when the keyboard and mouse are the host's. */
    private boolean hasInput;

    Playing(Desk desk) {
        this.desk = desk;
    }

    boolean isOn() {
        return screen != null;
    }

    Optional<PlayScreen> screen() {
        return Optional.ofNullable(screen);
    }

    void fromSpawn() {
        desk.fileTasks.enterWorld(
                world -> start(world, world.spawn().x(), world.spawn().y()));
    }

    void from(int x, int y) {
        desk.fileTasks.enterWorld(world -> start(world, x, y));
    }

    private void start(World world, int x, int y) {
        stop();
        desk.seeds.pause();
        desk.map.setLooping(false);
        desk.stage.cancelTouchFocus();
        desk.stage.unfocusAll();
        screen = new PlayScreen(world, desk.session.pack()).startAt(x, y).onLeave(this::stop);
        edited = false;
        world.addListener(onEdit);
        if (hasInput) desk.takeInput();
    }

    void stop() {
        PlayScreen played = screen;
        if (played == null) return;
        screen = null;
        World world = played.world();
        world.removeListener(onEdit);
        played.dispose();
        if (hasInput) desk.takeInput();
        if (!edited) return;
        desk.session.keepChangesTo(world);
        desk.tell(
                "What you dug and built is kept. Changing the sketch or a setting makes the world anew; Undo brings it back.");
    }

    /** True if play took it, and so the widgets must not. */
    boolean takeInput() {
        hasInput = true;
        if (screen != null) screen.show();
        return screen != null;
    }

    void releaseInput() {
        hasInput = false;
        if (screen != null) screen.hide();
    }

    boolean render(float delta) {
        if (screen == null) return false;
        screen.render(delta);
        return true;
    }
}
