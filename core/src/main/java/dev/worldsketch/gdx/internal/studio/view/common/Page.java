package dev.worldsketch.gdx.internal.studio.view.common;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.studio.state.EarlierWorld;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.text.Message;
import java.util.Optional;

/** What one step shows. */
public interface Page extends Disposable {
    /** The panel at the left. */
    Actor tools();

    /** A panel at the right in place of the settings. */
    default Optional<Actor> aside() {
        return Optional.empty();
    }

    /** Fills the middle of the window, of which the world is always a part. */
    void arrange(Table middle, Actor world);

    /** A key that no shortcut took. True if the page did. */
    boolean press(int key);

    /** What Undo and Redo act on while this page is shown. */
    UndoStack undoStack();

    /** The page's own command for a studio-wide shortcut, such as Ctrl+S, if it has one. */
    default Optional<Runnable> override(Shortcut shortcut) {
        return Optional.empty();
    }

    /** The world to show in place of the present one, while the player looks back through this page's history. */
    default Optional<EarlierWorld> earlierWorld() {
        return Optional.empty();
    }

    /** What the status bar says when there is nothing else to say. */
    Message hint();

    /** Called when another step is chosen. */
    default void leave() {}
}
