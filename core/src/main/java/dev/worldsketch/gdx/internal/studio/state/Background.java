package dev.worldsketch.gdx.internal.studio.state;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** The studio's threads never keep a game from closing. */
public final class Background {
    private static final int PATIENCE_SECONDS = 60;

    private Background() {}

    /** Lets a file that is being written be finished. */
    public static void finish(ExecutorService thread) {
        thread.shutdown();
        try {
            thread.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the jobs that a single thread has been given so far. */
    public static void await(ExecutorService thread) {
        CountDownLatch reached = new CountDownLatch(1);
        thread.execute(reached::countDown);
        try {
            reached.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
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
