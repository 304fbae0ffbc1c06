package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import java.util.Optional;

/** What one step shows. */
interface Page extends Disposable {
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

    /** What the status bar says when there is nothing else to say. */
    String hint();

    /** Called when another step is chosen. */
    default void leave() {}
}
