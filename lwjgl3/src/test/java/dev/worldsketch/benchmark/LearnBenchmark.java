package dev.worldsketch.benchmark;

import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.model.LearnedModel;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.testing.WfcSamples;
import dev.worldsketch.wfc.Wfc;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Magrowski's experiment: learning from three examples of one size, then solving 25x25 tiles. */
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class LearnBenchmark extends Timed {
    @Param({"Castle", "Circles", "Circuit", "Knots", "Rooms", "Summer"})
    public String set;

    @Param({"5", "10", "25"})
    public int side;

    private TileSet tiles;
    private List<Bitmap> examples;
    private long seed;

    @Setup
    public void draw() {
        tiles = WfcSamples.tiles(set);
        examples = LongStream.range(0, 3)
                .mapToObj(Wfc.tiled(tiles).size(side, side)::solve)
                .toList();
    }

    @Benchmark
    public Solver.Status learnAndSolve() {
        Model model = new LearnedModel(tiles, examples);
        return model.solver(new Grid(25, 25, false), model.weights(), seed++).solve(() -> {});
    }
}
