package dev.worldsketch.generator;

import dev.worldsketch.text.Message;

/** Follows a run, and may stop it. */
public interface Progress {
    /** Follows nothing and never cancels. */
    Progress NONE = (label, done) -> {};

    /** Called on the generating thread as each pass starts, with the share of passes that are done. */
    void passStarted(String label, float done);

    /**
     * The same with a label that can be translated. The generator calls this one, which by default calls the other.
     *
     * @since 0.2.0
     */
    default void passStarted(Message label, float done) {
        passStarted(label.toString(), done);
    }

    /**
     * Asked often, from any thread. Once it is true the run ends with a {@link
     * java.util.concurrent.CancellationException}.
     */
    default boolean cancelled() {
        return false;
    }
}
