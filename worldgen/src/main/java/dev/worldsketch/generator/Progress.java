package dev.worldsketch.generator;

/** Follows a run, and may stop it. */
public interface Progress {
    /** Follows nothing and never cancels. */
    Progress NONE = (label, done) -> {};

    /** Called on the generating thread as each pass starts, with the share of passes that are done. */
    void passStarted(String label, float done);

    /**
     * Asked often, from any thread. Once it is true the run ends with a {@link
     * java.util.concurrent.CancellationException}.
     */
    default boolean cancelled() {
        return false;
    }
}
