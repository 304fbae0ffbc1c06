package dev.worldsketch.benchmark;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.Recipe;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** The largest world that there can be, as {@link GenerateBenchmark} makes the others, in a heap of its own. */
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms3g", "-Xmx3g"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class LargestBenchmark extends Timed {
    @Param("16384x8192")
    public String size;

    private final Generator generator = Generator.standard();
    private long seed;

    @Benchmark
    public int world() {
        Recipe recipe = Importer.open(Checkout.file("assets/sketches/classic.png"), generator.pack())
                .recipe();
        return generator
                .generate(recipe.withSize(Size.parse(size)).withSeed(++seed))
                .objects()
                .size();
    }
}
