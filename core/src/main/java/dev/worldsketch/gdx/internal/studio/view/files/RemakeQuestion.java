package dev.worldsketch.gdx.internal.studio.view.files;

import com.badlogic.gdx.Gdx;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Modal;
import org.jspecify.annotations.Nullable;

/** Asks before a change discards tiles that the recipe cannot give back, such as those dug in play. */
public final class RemakeQuestion {
    private final StudioStage stage;
    private final Session session;
    private final Runnable onAsked;
    private @Nullable Modal asked;

    public RemakeQuestion(StudioStage stage, Session session, Runnable onAsked) {
        this.stage = stage;
        this.session = session;
        this.onAsked = onAsked;
    }

    /** Call it on every frame. It waits for a stroke or a drag to end, so that the answer is about all of it. */
    public void update() {
        if (asked != null && (asked.getStage() == null || !session.needsConsent())) {
            asked.close();
            asked = null;
            // Closing the dialog in any way but by agreeing keeps the world.
            if (session.needsConsent()) session.refuse();
        } else if (asked == null && session.needsConsent() && !Gdx.input.isTouched()) {
            ask();
        }
    }

    private void ask() {
        onAsked.run();
        boolean played = session.wasPlayed();
        Modal question = new Modal(
                        stage.ui(), played ? "Discard what you dug and built?" : "Make this world anew?", 460)
                .text(
                        played
                                ? "This change makes the world anew, without what you dug and built in it."
                                : "This world's tiles were edited, or made with another pack or version. This change"
                                        + " makes all of it anew with the pack '"
                                        + session.pack().name() + "'.");
        question.body
                .add(stage.ui().hint("Keeping the world takes back your last change."))
                .growX();
        asked = question.choice("Make it anew", session::consent)
                .mainChoice("Keep the world", session::refuse)
                .showOn(stage);
        stage.requestFrames();
    }
}
