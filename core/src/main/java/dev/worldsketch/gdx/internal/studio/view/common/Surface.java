package dev.worldsketch.gdx.internal.studio.view.common;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.Stage;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Ui;
import java.io.UncheckedIOException;

/** Where widgets are shown: the studio's own stage, or a host's. */
public interface Surface {
    /** It changes with the screen, the theme and the language, so only widgets may keep it. */
    Ui ui();

    /** The stage for dialogs and menus. */
    Stage stage();

    /** Keeps frames coming for a moment. */
    void requestFrames();

    /** Shows a notice, in place of any with the same title. */
    default void inform(CharSequence title, CharSequence text) {
        if (stage().getRoot().findActor(title.toString()) instanceof Modal same) same.close();
        new Modal(ui(), title, 480)
                .text(text)
                .mainChoice(message("studio.ok"), () -> {})
                .showOn(stage());
        requestFrames();
    }

    default void problem(Throwable failure) {
        if (!(failure instanceof BadInputException || failure instanceof UncheckedIOException))
            Gdx.app.error("Worldsketch", "a command failed", failure);
        inform(message("studio.problem.title"), Messages.explain(failure));
    }
}
