package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.ScreenAdapter;
import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.gdx.files.FilePicker;
import dev.worldsketch.gdx.internal.files.Handles;
import dev.worldsketch.gdx.internal.input.KeyboardLayout;
import dev.worldsketch.gdx.internal.studio.view.StudioAssembly;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.gdx.theme.UiTheme;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A screen in which a player draws a world, tunes it and tries it out. A game shows it as its "new world" screen:
 *
 * <pre>{@code
 * game.setScreen(new Studio(Generator.standard()).onFinished("Start game", world -> startGame(world)));
 * }</pre>
 *
 * <p>Make it on the render thread, and dispose of it when done. It lays itself out for a window, a tablet or a phone. The
 * generator's policy decides what it offers.
 */
public final class Studio extends ScreenAdapter {
    private final StudioAssembly parts;

    private boolean hostRendersContinuously;
    private boolean shown;
    private boolean disposed;

    /** Starts on an example. */
    public Studio(Generator generator) {
        parts = new StudioAssembly(generator);
    }

    /** Adds a button with this text, which hands the game a world of its own. The callback may dispose of the studio. */
    public Studio onFinished(String buttonText, Consumer<World> callback) {
        parts.onFinished(buttonText, callback);
        return this;
    }

    /**
     * Takes Worldsketch's play screen out of the studio, for a game that has a character of its own. The Play button, its
     * keys, the click on the world and the hints that name them all go, and {@link #onFinished} is the only way in.
     *
     * @since 0.2.0
     */
    public Studio withoutPlay() {
        parts.stage.styling.withholdPlay();
        return this;
    }

    /** Autosaves to a folder, offers what a crash left there, and remembers recent files in it. */
    public Studio keepDataIn(Path folder) {
        parts.keepDataIn(folder);
        return this;
    }

    /**
     * The same for a folder on any back end, such as {@code Gdx.files.local("studio")}.
     *
     * @throws IllegalArgumentException if the handle is not a folder that can be written, such as an internal one
     * @since 0.2.0
     */
    public Studio keepDataIn(FileHandle folder) {
        return keepDataIn(Handles.onDisk(folder)
                .orElseThrow(() -> new IllegalArgumentException(
                        "data must be kept in a local, external or absolute folder, not in " + folder)));
    }

    /**
     * Asks for files with the game's own picker, in place of the studio's dialog.
     *
     * @since 0.2.0
     */
    public Studio filePicker(FilePicker picker) {
        parts.fileTasks.prompts.use(picker);
        return this;
    }

    /**
     * Adds a Send button to the Share dialog, which gives the action the world's share code: for a phone's share sheet, say.
     *
     * @since 0.2.0
     */
    public Studio onShare(Consumer<String> action) {
        parts.share.sendWith(action);
        return this;
    }

    /** Makes each opened world again from its checked recipe, since anyone can edit the tiles in a file. */
    public Studio regenerateOpenedWorlds() {
        parts.opening.distrustTiles();
        return this;
    }

    /**
     * Lets the player choose any pack, and opens each save with its own. That is the default only if the generator has the
     * default pack and no policy, and there is no {@link #onFinished} button. The policy holds with every pack. Draw a
     * finished world with its {@link World#pack()}.
     *
     * @since 0.2.0
     */
    public Studio offerPacks() {
        parts.packs.optIn();
        return this;
    }

    /** Loads the pack again whenever its folder changes. A broken edit shows its error, and the last good pack stays. */
    public Studio watchPack(Path folder) {
        parts.watchedPack.watch(folder);
        return this;
    }

    /**
     * Makes shortcuts follow the letters printed on the keys. Without it they are positions on a US keyboard, which is all
     * that libGDX reports on the desktop. With the LWJGL 3 back end, pass {@code key -> GLFW.glfwGetKeyName(key, 0)}.
     *
     * @param keyNames gives what a key types, or null. It gets the key's character on a US keyboard, such as {@code 'Z'}.
     * @since 0.2.0
     */
    public Studio keyboardLayout(IntFunction<@Nullable String> keyNames) {
        parts.input.use(new KeyboardLayout(keyNames));
        return this;
    }

    /**
     * Shows the studio, and play within it, in this language. It is English until this is called.
     *
     * @since 0.2.0
     */
    public Studio language(Language language) {
        parts.speak(language);
        return this;
    }

    /**
     * Draws the studio, and play within it, with these colours, fonts and icons. It is {@link UiTheme#dark} until this is called.
     *
     * @since 0.2.0
     */
    public Studio theme(UiTheme theme) {
        parts.stage.styling.setTheme(theme);
        return this;
    }

    /**
     * Lays the studio out for fingers, or for a mouse. The default is fingers on Android, iOS and any other multi-touch
     * screen. A window that is too small for the mouse's layout gets the fingers' either way.
     *
     * @since 0.2.0
     */
    public Studio touch(boolean byTouch) {
        parts.stage.styling.setTouch(byTouch);
        return this;
    }

    /** Starts on this work instead of the example. */
    public Studio start(Saved work) {
        parts.later(() -> parts.opening.start(work));
        return this;
    }

    /** Opens a picture or a save as if the player had chosen it, such as one dropped on the window. */
    public Studio open(Path file) {
        parts.later(() -> parts.files.open(file));
        return this;
    }

    /**
     * The same on any back end, such as for a file that another app has sent.
     *
     * @since 0.2.0
     */
    public Studio open(FileHandle file) {
        parts.later(() -> parts.fileTasks.prompts.fetch(file, parts.files::open));
        return this;
    }

    /** Runs {@code leave} in the next frame if nothing is unsaved, and otherwise after asking the player. It may dispose of the studio. */
    public void requestClose(Runnable leave) {
        parts.later(() -> parts.recovery.confirmLeaving(leave));
    }

    /** What is on the screen now. {@link #start} and {@link #open} take effect in a later frame. */
    public Recipe recipe() {
        return parts.session.recipe();
    }

    StudioAssembly parts() {
        return parts;
    }

    @Override
    public void show() {
        if (!shown) hostRendersContinuously = Gdx.graphics.isContinuousRendering();
        shown = true;
        resize(Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
        parts.takeInput();
    }

    @Override
    public void hide() {
        if (!shown) return;
        shown = false;
        Gdx.graphics.setContinuousRendering(hostRendersContinuously);
        parts.releaseInput();
    }

    /** Ends any stroke, and returns once all unsaved work is in the folder of {@link #keepDataIn}, since a phone may end a paused program. */
    @Override
    public void pause() {
        if (!disposed) parts.pause();
    }

    @Override
    public void resume() {
        if (!disposed) parts.resume();
    }

    @Override
    public void resize(int width, int height) {
        if (width > 0 && height > 0 && !disposed) parts.stage.resize(width, height);
    }

    @Override
    public void render(float delta) {
        if (disposed || Gdx.graphics.getWidth() == 0 || Gdx.graphics.getHeight() == 0) return;
        parts.update();
        if (disposed || !shown) return;
        // An idle studio draws nothing, which leaves a laptop cool and the processor to the generator.
        Gdx.graphics.setContinuousRendering(parts.needsFrames());

        parts.render(delta);
    }

    @Override
    public void dispose() {
        if (disposed) return;
        hide();
        disposed = true;

        parts.dispose();
    }
}
