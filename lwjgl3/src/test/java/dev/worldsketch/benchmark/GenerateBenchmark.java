package dev.worldsketch.benchmark;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Recipe to finished world: the classic sketch, default settings, every pass, all cores, a new seed each time. */
// On two cores the JIT needs this long to get through the passes.
@Warmup(iterations = 5, time = 5)
public class GenerateBenchmark extends Timed {
    @Param({"2048x1024", "8192x4096"})
    public String size;

    private final Generator generator = Generator.standard();
    private Recipe recipe;

    @Setup
    public void open() {
        recipe = Importer.open(Checkout.file("assets/sketches/classic.png"), generator.pack())
                .recipe()
                .withSize(Size.parse(size));
    }

    @Benchmark
    public World world() {
        recipe = recipe.withSeed(recipe.seed() + 1);
        return generator.generate(recipe);
    }
}
