package dev.worldsketch.benchmark;

import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.testing.WfcSamples;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Building a model and solving it on one thread, with a new seed each time, as fast-wfc was measured. */
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class WfcBenchmark extends Timed {
    @Param({
        "Flowers 128",
        "Platformer 128",
        "Skyline 128",
        "Rooms 128",
        "Knot 128",
        "Dungeon 128",
        "Knots 128",
        "Circuit 128",
        "Castle 128",
        "Summer 128",
        "Rooms 512",
        "Castle 512"
    })
    public String sample;

    private Supplier<Model> builder;
    private Grid grid;
    private long seed;

    @Setup
    public void read() {
        String name = sample.substring(0, sample.indexOf(' '));
        builder = WfcSamples.peerRow(name);
        grid = WfcSamples.peerGrid(name, Integer.parseInt(sample.substring(name.length() + 1)));
    }

    @Benchmark
    public int[] solve() {
        Model model = builder.get();
        Solver solver = model.solver(grid, model.weights(), seed++);
        solver.useLargeBudget();
        if (solver.solve(() -> {}) != Solver.Status.SOLVED) throw new IllegalStateException(sample + " was not solved");
        return solver.states();
    }
}
