package dev.worldsketch.benchmark;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** The part of {@link SpeedTargets} that runs in a JVM of its own. It prints its times in milliseconds, on one line. */
public final class FreshJvm {
    /** On two cores the JIT needs this long to get through the passes. */
    private static final long WARMING_NANOS = TimeUnit.SECONDS.toNanos(25);

    private static final int WORLDS = 21;
    private static final int LARGEST_WORLDS = 3;

    enum Work {
        FIRST,
        AFTER_WARM_UP,
        WARM
    }

    private FreshJvm() {}

    /** Takes a {@link Work} and the classic sketch. */
    public static void main(String[] args) {
        Work work = Work.valueOf(args[0]);
        long start = System.nanoTime();
        Generator generator = Generator.standard();
        if (work == Work.FIRST) {
            generator.generate(Recipe.of(Sketch.blank(64, 32)));
            System.out.println(millisSince(start));
            return;
        }
        Recipe recipe = Importer.open(Path.of(args[1]), generator.pack()).recipe();
        System.out.println(work == Work.WARM ? warm(generator, recipe) : afterWarmUp(generator, recipe));
    }

    private static String afterWarmUp(Generator generator, Recipe recipe) {
        long start = System.nanoTime();
        generator.warmUp();
        double warmUp = millisSince(start);
        return time(generator, recipe) + " " + warmUp;
    }

    /** With two threads, with one, and the largest world with two. */
    private static String warm(Generator generator, Recipe recipe) {
        Generator two = generator.withThreads(2);
        Generator one = generator.withThreads(1);
        long start = System.nanoTime();
        for (int seed = 0; System.nanoTime() - start < WARMING_NANOS; seed++)
            time(seed % 4 == 0 ? two : one, recipe.withSeed(-seed));
        double[] withTwo = new double[WORLDS];
        double[] withOne = new double[WORLDS];
        for (int seed = 0; seed < WORLDS; seed++) {
            withTwo[seed] = time(two, recipe.withSeed(seed));
            withOne[seed] = time(one, recipe.withSeed(seed));
        }
        double[] largest = new double[LARGEST_WORLDS];
        for (int seed = 0; seed < largest.length; seed++)
            largest[seed] = time(two, recipe.withSize(Size.MAX).withSeed(seed));
        return median(withTwo) + " " + median(withOne) + " " + median(largest);
    }

    private static double time(Generator generator, Recipe recipe) {
        long start = System.nanoTime();
        generator.generate(recipe);
        return millisSince(start);
    }

    static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
