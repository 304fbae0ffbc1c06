package dev.worldsketch.internal.io;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, a JVM that is told to end, as by Ctrl+C, first waits for it to close, or else cleans up. */
public final class ShutdownGuard implements AutoCloseable {
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;
    private final boolean registered;

    /** @param cleanUp runs if the guard is still open when the patience is used up */
    public ShutdownGuard(Duration patience, Runnable cleanUp) {
        hook = new Thread(
                () -> {
                    try {
                        if (closed.await(patience.toMillis(), TimeUnit.MILLISECONDS)) return;
                    } catch (InterruptedException interrupted) {
                        Thread.currentThread().interrupt();
                    }
                    cleanUp.run();
                },
                "worldsketch-shutdown");
        registered = register(hook);
    }

    private static boolean register(Thread hook) {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
            return true;
        } catch (IllegalStateException alreadyEnding) {
            // A game may save from a shutdown hook of its own, which the JVM waits for.
            return false;
        }
    }

    /** Whether the JVM had begun to end before this was opened, so that it guards nothing. */
    public boolean cameTooLate() {
        return !registered;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            // The hook is running, and has just been released.
        }
    }
}
