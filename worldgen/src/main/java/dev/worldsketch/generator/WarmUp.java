package dev.worldsketch.generator;

import dev.worldsketch.GenerationException;
import dev.worldsketch.Size;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Makes worlds and throws them away, so that the JVM loads and compiles the passes before a player waits for them. */
final class WarmUp implements Progress {
    /** Half a second short of the five that are promised, since a pass takes a moment to stop. */
    static final long NANOS = TimeUnit.MILLISECONDS.toNanos(4500);

    /** The first world runs mostly in the interpreter, so it is small. */
    private static final Size FIRST_SIZE = new Size(640, 320);

    private static final int SKETCH_WIDTH = 48;
    private static final int SKETCH_HEIGHT = 24;
    private static final int GROUND_HEIGHT = 18;
    private static final int SEA_WIDTH = 5;
    private static final int SEA_DEPTH = 4;
    private static final int PATCH_WIDTH = 8;
    private static final int PATCH_HEIGHT = 6;

    private final Generator generator;
    private final Progress host;
    private final LongSupplier clock;
    private final Thread caller = Thread.currentThread();
    private final long start;

    /** @param clock in nanoseconds */
    WarmUp(Generator generator, Progress host, LongSupplier clock) {
        this.generator = generator;
        this.host = host;
        this.clock = clock;
        start = clock.getAsLong();
    }

    void run() {
        // A blank sketch and a drawn one take different paths.
        List<Sketch> sketches = List.of(patchwork(), Sketch.blank(SKETCH_WIDTH, SKETCH_HEIGHT));
        for (int round = 0; !cancelled(); round++) {
            Recipe recipe = Recipe.of(sketches.get(round % sketches.size()))
                    .withSize(round == 0 ? FIRST_SIZE : Size.DEFAULT)
                    .withSeed(round);
            try {
                generator.run(recipe, this);
            } catch (CancellationException stopped) {
                return;
            } catch (GenerationException expected) {
                // Nobody asked for this world, and the passes up to the one that gave up are warmer all the same.
            }
        }
    }

    /** Patches of the pack's land under its sky, with a sea at each side. */
    private Sketch patchwork() {
        List<String> land = biomesOf(Biome.Kind.LAND);
        List<String> air = biomesOf(Biome.Kind.AIR);
        List<String> seas = biomesOf(Biome.Kind.SEA);
        return Sketch.of(SKETCH_WIDTH, SKETCH_HEIGHT, (x, y) -> {
            boolean coast = y >= GROUND_HEIGHT - SEA_DEPTH && (x < SEA_WIDTH || x >= SKETCH_WIDTH - SEA_WIDTH);
            List<String> choices = y >= GROUND_HEIGHT ? air : coast ? seas : land;
            int patch = y >= GROUND_HEIGHT
                    ? 0
                    : x / PATCH_WIDTH + (GROUND_HEIGHT - 1 - y) / PATCH_HEIGHT * (SKETCH_WIDTH / PATCH_WIDTH);
            return choices.isEmpty() ? null : choices.get(patch % choices.size());
        });
    }

    private List<String> biomesOf(Biome.Kind kind) {
        List<String> names = new ArrayList<>();
        for (Biome biome : generator.pack().legend().biomes()) {
            if (biome.kind() == kind) names.add(biome.name());
        }
        return names;
    }

    @Override
    public void passStarted(String label, float done) {
        host.passStarted(label, Math.min(1, (float) (clock.getAsLong() - start) / NANOS));
    }

    @Override
    public boolean cancelled() {
        return clock.getAsLong() - start >= NANOS || caller.isInterrupted() || host.cancelled();
    }
}
