package dev.worldsketch.internal.passes.biomes;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.Size;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.BiomeMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * One solve of a biome map, which can be watched step by step. It always ends in a map that keeps the adjacency rule.
 * If the first try runs out of steps, the second traces the sketch (freedom 0). If that fails too, the third goes row
 * by row with no pins, which cannot fail: a cell may always repeat the cell diagonally before it.
 */
public final class BiomeSolve {
    /** The cells that were certain from the start, and those that the solver then chose for, in order. */
    public record Order(int[] pinned, int[] chosen) {}

    /** Runs numbered jobs, in any order and on any threads. */
    public interface Jobs {
        void forEach(int count, IntConsumer job);
    }

    private final Jobs jobs;
    private final List<Biome> biomes;
    private final List<String> drawnBiomes;
    private final Grid grid;
    private final SketchRules inferred;
    private final AdjacencyRules rules;
    private final long seed;
    private Solver solver;
    private int tries;
    private int lostRegions;

    public BiomeSolve(Sketch sketch, Pack pack, Size size, double freedom, long seed, Jobs jobs) {
        this.seed = seed;
        this.jobs = jobs;
        biomes = pack.legend().biomes();
        drawnBiomes = sketch.biomes();
        grid = new Grid(BiomeMap.cellsFor(size.width()), BiomeMap.cellsFor(size.height()), false);
        inferred = rulesOf(sketch, pack, grid.width(), grid.height(), seed);
        rules = new AdjacencyRules(inferred.states());
        for (int state = 0; state < inferred.states(); state++) {
            for (int other = 0; other < inferred.states(); other++) {
                if (!inferred.touches(state, other)) continue;
                rules.allow(state, Grid.RIGHT, other);
                rules.allow(state, Grid.UP, other);
            }
        }
        solver = start(freedom, Solver.Order.LOWEST_ENTROPY);
    }

    private Solver start(double freedom, Solver.Order order) {
        Weights weights = new SketchWeights(inferred, grid, freedom, Hash.derive(seed, 2), jobs);
        Solver fresh = new Solver(grid, rules, weights, order, Hash.derive(seed, 3));
        if (order == Solver.Order.LOWEST_ENTROPY)
            lostRegions = Anchors.pin(fresh, inferred, weights, grid, freedom, biomes);
        tries++;
        return fresh;
    }

    /** The rules that a solve with this seed goes by. */
    public static SketchRules rulesOf(Sketch sketch, Pack pack, int width, int height, long seed) {
        return new SketchRules(sketch, pack, width, height, Hash.derive(seed, 1));
    }

    /** Steps from the start to the end, and tells how that went. */
    public Order order() {
        int[] pinned = IntStream.range(0, grid.cells())
                .filter(cell -> solver.stateAt(cell) >= 0)
                .toArray();
        IntStream.Builder chosen = IntStream.builder();
        while (step()) {
            if (solver.lastCell() >= 0) chosen.add(solver.lastCell());
        }
        return new Order(pinned, chosen.build().toArray());
    }

    public SketchRules rules() {
        return inferred;
    }

    /** Decides one cell and all that follows from it. False once the map is whole. */
    public boolean step() {
        Solver.Status status = solver.step();
        if (status == Solver.Status.IMPOSSIBLE || status == Solver.Status.OUT_OF_STEPS) {
            solver = start(0, tries == 1 ? Solver.Order.LOWEST_ENTROPY : Solver.Order.ROW_BY_ROW);
        }
        return status != Solver.Status.SOLVED;
    }

    /** Steps to the end, calling {@code heartbeat} now and then so that it may throw to cancel. */
    public BiomeMap finish(Runnable heartbeat) {
        for (int steps = 1; step(); steps++) {
            if (steps % 1024 == 0) heartbeat.run();
        }
        byte[] ids = new byte[grid.cells()];
        for (int cell = 0; cell < ids.length; cell++) ids[cell] = (byte) inferred.biomeOf(solver.stateAt(cell));
        return new BiomeMap(grid.width(), grid.height(), biomes, ids);
    }

    /** What of the sketch a finished map had no room for. */
    public Optional<Message> shortfall(BiomeMap map) {
        Set<String> missing = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        missing.addAll(drawnBiomes);
        boolean[] present = new boolean[biomes.size()];
        for (byte biome : map.ids()) present[biome] = true;
        for (int biome = 0; biome < present.length; biome++) {
            if (present[biome]) missing.remove(biomes.get(biome).name());
        }
        if (missing.isEmpty() && lostRegions == 0 && tries < 3) return Optional.empty();
        return Optional.of(message(
                "generator.biomes.tooDetailed",
                grid.width(),
                grid.height(),
                missing.isEmpty()
                        ? ""
                        : message(
                                "generator.biomes.leftOut",
                                Message.join(
                                        ", ",
                                        missing.stream().map(Names.BIOME::plain).toList()))));
    }
}
