package dev.worldsketch.generator;

import dev.worldsketch.BadInputException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Where a generator finds threads, and how many may work on a run, the calling one included. */
record Workers(Executor executor, int threads) {
    private static final int MAX_THREADS = 256;
    private static final int IDLE_SECONDS = 5;

    Workers {
        if (threads < 1 || threads > MAX_THREADS)
            throw new BadInputException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }

    /** Its threads end when idle and never keep the JVM alive, so there is nothing to close. */
    static Workers own(int threads) {
        return new Workers(
                new ThreadPoolExecutor(
                        0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), job -> {
                            Thread thread = new Thread(job, "worldsketch-worker");
                            thread.setDaemon(true);
                            return thread;
                        }),
                threads);
    }
}
