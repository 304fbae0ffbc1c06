package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.ScreenAdapter;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A screen in which a player draws a world, tunes it and tries it out. A game shows it as its "new world" screen:
 *
 * <pre>{@code
 * game.setScreen(new Studio(Generator.standard()).onFinished("Start game", world -> startGame(world)));
 * }</pre>
 *
 * <p>Make it on the render thread, and dispose of it when done. It needs a window of about 1280x720 or more. The
 * generator's policy decides what it offers.
 */
public final class Studio extends ScreenAdapter {
    private final Desk desk;
    private @Nullable StudioLayout layout;

    private boolean hostRendersContinuously;
    private boolean shown;
    private boolean disposed;

    /** Starts on an example. */
    public Studio(Generator generator) {
        desk = new Desk(generator);
    }

    /** Adds a button with this text, which hands the game a world of its own. The callback may dispose of the studio. */
    public Studio onFinished(String buttonText, Consumer<World> callback) {
        desk.finish = new Desk.Finish(buttonText, callback);
        return this;
    }

    /** Autosaves to a folder, offers what a crash left there, and remembers recent files in it. */
    public Studio keepDataIn(Path folder) {
        desk.dataFolder = folder;
        desk.templates.keepIn(folder);
        desk.files.rememberRecentIn(folder);
        desk.recovery.keepCopiesIn(folder);
        return this;
    }

    /** Makes each opened world again from its checked recipe, since anyone can edit the tiles in a file. */
    public Studio regenerateOpenedWorlds() {
        desk.files.distrustTiles();
        return this;
    }

    /** Loads the pack again whenever its folder changes. A broken edit shows its error, and the last good pack stays. */
    public Studio watchPack(Path folder) {
        desk.watchPack(folder);
        return this;
    }

    /** Starts on this work instead of the example. */
    public Studio start(Saved work) {
        desk.later(() -> {
            desk.files.adopt(work, null);
            desk.session.forgetHistory();
        });
        return this;
    }

    /** Opens a picture or a save as if the player had chosen it, such as one dropped on the window. */
    public Studio open(Path file) {
        desk.later(() -> desk.files.open(file));
        return this;
    }

    /** Runs {@code leave} in the next frame if nothing is unsaved, and otherwise after asking the player. It may dispose of the studio. */
    public void requestClose(Runnable leave) {
        desk.later(() -> desk.files.leave(leave));
    }

    /** What is on the screen now. {@link #start} and {@link #open} take effect in a later frame. */
    public Recipe recipe() {
        return desk.session.recipe();
    }

    Desk desk() {
        return desk;
    }

    @Override
    public void show() {
        if (!shown) hostRendersContinuously = Gdx.graphics.isContinuousRendering();
        shown = true;
        resize(Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
        desk.takeInput();
    }

    @Override
    public void hide() {
        if (!shown) return;
        shown = false;
        Gdx.graphics.setContinuousRendering(hostRendersContinuously);
        desk.releaseInput();
    }

    @Override
    public void resize(int width, int height) {
        if (width > 0 && height > 0 && !disposed) desk.resize(width, height);
    }

    @Override
    public void render(float delta) {
        if (disposed || Gdx.graphics.getWidth() == 0 || Gdx.graphics.getHeight() == 0) return;
        desk.update();
        if (disposed || !shown) return;
        // An idle studio draws nothing, which leaves a laptop cool and the processor to the generator.
        Gdx.graphics.setContinuousRendering(desk.needsFrames());
        if (desk.renderPlay(delta)) return;
        if (layout == null || !layout.isCurrent()) {
            if (layout != null) layout.dispose();
            layout = new StudioLayout(desk);
        }
        desk.render(delta);
    }

    @Override
    public void dispose() {
        if (disposed) return;
        hide();
        disposed = true;

        if (layout != null) layout.dispose();
        desk.dispose();
    }
}
