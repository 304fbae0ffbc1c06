package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.gdx.internal.graphics.TileSheet;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.pack.PackWatch;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Watches a pack's folder, and the rest of the generator's stack if it is part of that, on a thread of its own. */
public final class PackReloader implements AutoCloseable {
    private static final int PERIOD_MILLIS = 400;

    /** Gets a generator with the edited pack, or else why there is none. Called on the watching thread. */
    public interface Listener {
        void reloaded(@Nullable Generator generator, String problem);
    }

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Background.threads("pack"));

    @SuppressWarnings("FutureReturnValueIgnored")
    public PackReloader(Path folder, Generator generator, Listener listener) {
        List<PackSource> inUse = generator.pack().sources();
        List<PackSource> stack = inUse.stream().anyMatch(source -> source.path().equals(Optional.of(folder)))
                ? inUse
                : List.of(PackSource.of(folder));
        PackWatch watch = new PackWatch(stack);
        thread.scheduleWithFixedDelay(
                () -> {
                    try {
                        if (!watch.changed()) return;
                        Generator reloaded = generator.withPack(Pack.load(stack));
                        // Broken art must be found here, and not when it is first drawn.
                        new TileSheet(reloaded.pack().legend(), reloaded.pack()).dispose();
                        listener.reloaded(reloaded, "");
                    } catch (RuntimeException broken) {
                        listener.reloaded(null, Messages.explain(broken));
                    }
                },
                PERIOD_MILLIS,
                PERIOD_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
