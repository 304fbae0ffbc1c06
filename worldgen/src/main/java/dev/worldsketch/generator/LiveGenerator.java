package dev.worldsketch.generator;

import dev.worldsketch.pass.Pass;
import dev.worldsketch.world.Recipe;
import java.util.HashMap;
import java.util.Map;

/**
 * Remembers what each pass last made, and runs it again only if something that it read has changed. The result always
 * equals a fresh run's. The memory costs about twice a world's size.
 */
public final class LiveGenerator {
    private final Engine engine;
    private final Map<Pass, PassRun> memory = new HashMap<>();

    LiveGenerator(Engine engine) {
        this.engine = engine;
    }

    /** Runs take turns. A cancelled one leaves its finished passes for the next. */
    public synchronized Generation run(Recipe recipe, Progress progress) {
        return engine.start(recipe, progress, memory).toWorld();
    }
}
