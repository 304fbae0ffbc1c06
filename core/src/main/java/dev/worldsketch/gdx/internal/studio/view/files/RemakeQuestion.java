package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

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
                        stage.ui(), played ? message("studio.remake.playedTitle") : message("studio.remake.title"), 460)
                .text(
                        played
                                ? message("studio.remake.played")
                                : message(
                                        "studio.remake.differs", session.pack().name()));
        question.body.add(stage.ui().hint(message("studio.remake.keepHint"))).growX();
        asked = question.choice(message("studio.remake.remake"), session::consent)
                .mainChoice(message("studio.remake.keep"), session::refuse)
                .showOn(stage);
        stage.requestFrames();
    }
}
