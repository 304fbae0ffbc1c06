package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.studio.view.HostedParts;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.gdx.theme.UiTheme;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.function.Consumer;

/**
 * The sketch canvas, its palette, the preview and the settings, as separate actors for a game's own screen:
 *
 * <pre>{@code
 * StudioWidgets widgets = new StudioWidgets(generator).theme(UiTheme.of(skin));
 * table.add(widgets.palette()).growY();
 * table.add(widgets.canvas()).grow();
 * table.add(widgets.preview()).grow();
 * }</pre>
 *
 * <p>They share one recipe, which the generator's policy limits just as in the {@link Studio}. Use any of them, on one stage
 * at a time; menus, tips and dialogs are added to that stage. Call everything on the render thread, and dispose of it when done.
 *
 * @since 0.2.0
 */
public final class StudioWidgets implements Disposable {
    private final HostedParts parts;

    /** Starts on an example. */
    public StudioWidgets(Generator generator) {
        parts = new HostedParts(generator);
    }

    /** Draws the widgets with these colours, fonts and icons. */
    public StudioWidgets theme(UiTheme theme) {
        parts.styling.setTheme(theme);
        return this;
    }

    /** Shows the widgets in this language. */
    public StudioWidgets language(Language language) {
        parts.speak(language);
        return this;
    }

    /** Makes the widgets for fingers, with targets of 44 units of the stage. That is the default on a touch screen. */
    public StudioWidgets touch(boolean byTouch) {
        parts.styling.setTouch(byTouch);
        return this;
    }

    /** Replaces the work with a recipe, adapted to the policy, and forgets what could be undone. */
    public StudioWidgets start(Recipe recipe) {
        parts.start(recipe);
        return this;
    }

    /** The sketch, to draw on. It also shows why a stroke or a value was refused. */
    public Actor canvas() {
        return parts.canvas;
    }

    /** The tools, the brush size, the biomes, and buttons for undo and redo. */
    public Actor palette() {
        return parts.palette;
    }

    /** The world, which follows each change and can be zoomed down to its tiles. */
    public Actor preview() {
        return parts.preview;
    }

    /** The size, the seed and the settings. It is empty if the policy does not offer the settings panel. */
    public Actor settings() {
        return parts.settings;
    }

    /** What the widgets show now. To keep it, save {@code Saved.of(recipe)} or a share code. */
    public Recipe recipe() {
        return parts.session.recipe();
    }

    /** Takes back the last change, if there is one. */
    public void undo() {
        parts.session.undo();
    }

    /** Makes the last change that was taken back again, if there is one. */
    public void redo() {
        parts.session.redo();
    }

    /**
     * Hands over a copy of the world in a later frame, as soon as it is finished. If no world can be made, the player is told
     * why and the callback is dropped. Only the last call counts. The callback may dispose of the widgets.
     */
    public void whenReady(Consumer<World> callback) {
        parts.whenReady(callback);
    }

    /** Also takes the widgets, and any menu or dialog of theirs, off the stage. */
    @Override
    public void dispose() {
        parts.dispose();
    }
}
