package dev.worldsketch.gdx.internal.studio.state;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** The studio's threads never keep a game from closing. */
public final class Background {
    private Background() {}

    /** Lets a file that is being written be finished. */
    public static void finish(ExecutorService thread) {
        thread.shutdown();
        try {
            thread.awaitTermination(60, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public static ThreadFactory threads(String job) {
        return work -> {
            Thread thread = new Thread(work, "worldsketch-" + job);
            thread.setDaemon(true);
            return thread;
        };
    }
}
