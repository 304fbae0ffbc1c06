package dev.worldsketch.generator;

import dev.worldsketch.BadInputException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares numbered jobs between the calling thread and an executor's. */
record Workers(Executor executor, int threads) {
    private static final int MAX_THREADS = 256;
    private static final int IDLE_SECONDS = 5;
    private static final int MOST_SPINS = 10_000;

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

    void forEach(int count, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Semaphore finished = new Semaphore(0);
        Runnable worker = () -> {
            for (int job = next.getAndIncrement(); job < count; job = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) work.accept(job);
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                } finally {
                    finished.release();
                }
            }
        };
        try {
            for (int others = Math.min(threads, count) - 1; others > 0; others--) executor.execute(worker);
        } catch (RejectedExecutionException expected) {
            // The caller does the work itself.
        }
        worker.run();
        // The last job is mostly about to end, and waking from a sleep would take longer than that.
        for (int spins = 0; spins < MOST_SPINS && finished.availablePermits() < count; spins++) Thread.onSpinWait();
        // Waiting for jobs rather than for workers means that a worker that never starts holds nothing up.
        finished.acquireUninterruptibly(count);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) throw error;
        if (thrown instanceof RuntimeException exception) throw exception;
    }
}
