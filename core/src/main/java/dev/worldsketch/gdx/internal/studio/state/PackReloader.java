package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.gdx.internal.graphics.FramePixels;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.pack.PackWatch;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Watches a stack of packs, on a thread of its own. */
public final class PackReloader implements AutoCloseable {
    private static final int PERIOD_MILLIS = 400;

    /** Gets a generator with the edited pack, or else why there is none. Called on the watching thread. */
    public interface Listener {
        void reloaded(@Nullable Generator generator, CharSequence problem);
    }

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Background.threads("pack"));

    @SuppressWarnings("FutureReturnValueIgnored")
    public PackReloader(List<PackSource> stack, Generator generator, Listener listener) {
        PackWatch watch = new PackWatch(stack);
        thread.scheduleWithFixedDelay(
                () -> {
                    try {
                        if (!watch.changed()) return;
                        listener.reloaded(load(stack, generator), "");
                    } catch (RuntimeException broken) {
                        listener.reloaded(null, Messages.explain(broken));
                    }
                },
                PERIOD_MILLIS,
                PERIOD_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    /** The generator with a stack of packs. Broken art is refused here, and not when it is first drawn. */
    public static Generator load(List<PackSource> stack, Generator generator) {
        return checked(generator.withPack(Pack.load(stack)));
    }

    static Generator checked(Generator generator) {
        FramePixels.check(generator.pack());
        return generator;
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
