package dev.worldsketch.generator;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares one run's numbered jobs between the calling thread and the workers. Jobs may share out jobs of their own, and
 * still no more threads work than were allowed: one more would only slow whichever pass the others are waiting for.
 */
final class ParallelFor {
    private static final int MAX_SPINS = 10_000;

    private final Executor executor;

    /** How many more threads may work. */
    private final AtomicInteger spare;

    ParallelFor(Workers workers) {
        executor = workers.executor();
        spare = new AtomicInteger(workers.threads() - 1);
    }

    void forEach(int count, IntConsumer work) {
        Batch batch = new Batch(count, work);
        batch.await(batch.work());
        Throwable thrown = batch.failure.get();
        if (thrown instanceof Error error) throw error;
        if (thrown instanceof RuntimeException exception) throw exception;
    }

    private final class Batch {
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        /**
         * The jobs not yet done, and one more until the caller goes to sleep. It counts jobs rather than workers, so that a worker
         * that never starts holds nothing up.
         */
        private final AtomicInteger open;

        private final Semaphore wakeUp = new Semaphore(0);

        private final AtomicInteger next = new AtomicInteger();
        private final int count;
        private final IntConsumer work;

        Batch(int count, IntConsumer work) {
            this.count = count;
            open = new AtomicInteger(count + 1);
            this.work = work;
        }

        /** Does jobs until none is left, and returns how many. */
        int work() {
            int done = 0;
            for (int job = next.getAndIncrement(); job < count; job = next.getAndIncrement(), done++) {
                try {
                    if (job + 1 < count) recruit();
                    if (failure.get() == null) work.accept(job);
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                }
            }
            return done;
        }

        private void recruit() {
            if (spare.getAndUpdate(threads -> threads > 0 ? threads - 1 : threads) <= 0) return;
            try {
                executor.execute(() -> {
                    int done = work();
                    // The worker that wakes the caller hands it its own thread permit.
                    if (done > 0 && open.addAndGet(-done) == 0) wakeUp.release();
                    else spare.incrementAndGet();
                });
            } catch (RejectedExecutionException expected) {
                spare.incrementAndGet();
            }
        }

        void await(int doneByCaller) {
            open.addAndGet(-doneByCaller);
            // The last job is usually about to end, and waking from a sleep would take longer than that.
            int spins = 0;
            while (spins < MAX_SPINS && open.get() > 1) spins++;
            if (open.decrementAndGet() == 0) return;
            spare.incrementAndGet();
            wakeUp.acquireUninterruptibly();
        }
    }
}
