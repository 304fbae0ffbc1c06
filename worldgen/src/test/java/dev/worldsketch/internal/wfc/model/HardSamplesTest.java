package dev.worldsketch.internal.wfc.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.testing.WfcSamples;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardSamplesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Flowers",
                "Platformer",
                "Skyline",
                "Rooms",
                "Knot",
                "Dungeon",
                "Knots",
                "Circuit",
                "Castle",
                "Summer"
            })
    void solvesAt128ForTwentySeedsOfTwenty(String name) {
        Model model = WfcSamples.peerRow(name).get();
        LongStream.range(0, 20).parallel().forEach(seed -> assertSolves(model, WfcSamples.peerGrid(name, 128), seed));
    }

    @Test
    void solvesAt512() {
        Stream.of("Rooms", "Castle")
                .parallel()
                .forEach(name -> assertSolves(WfcSamples.peerRow(name).get(), WfcSamples.peerGrid(name, 512), 1));
    }

    private static void assertSolves(Model model, Grid grid, long seed) {
        Solver solver = model.solver(grid, model.weights(), seed);
        solver.useLargeBudget();
        assertThat(solver.solve(() -> {})).as("seed %d", seed).isEqualTo(Solver.Status.SOLVED);
        int[] states = solver.states();
        int[] next = grid.neighbours();
        assertThat(IntStream.range(0, next.length)
                        .filter(side -> next[side] >= 0
                                && !model.rules().allows(states[side / 4], side % 4, states[next[side]])))
                .isEmpty();
    }
}
