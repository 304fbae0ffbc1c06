package dev.worldsketch.benchmark;

import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.LiveGenerator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.Recipe;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The routes pass alone, rerun on the classic sketch's world; this includes copying the layers of the result. */
public class RouteBenchmark extends Timed {
    private final LiveGenerator generator = Generator.standard().live();
    private Recipe recipe;
    private int turn;

    @Setup
    public void open() {
        recipe = Scenes.recipe("classic", "2048x1024", 1);
    }

    @Benchmark
    public Generation rerun() {
        turn = 1 - turn;
        return generator.run(recipe.with("routes.share", 0.98 + turn * 0.001), Progress.NONE);
    }
}
