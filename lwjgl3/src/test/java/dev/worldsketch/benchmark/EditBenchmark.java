package dev.worldsketch.benchmark;

import dev.worldsketch.board.Board;
import dev.worldsketch.board.Forecast;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.Outcome;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.generator.BiomeGeneration;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.testing.EditLists;
import dev.worldsketch.testing.Village;
import dev.worldsketch.world.Recipe;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Editing a 128x128 board of the {@link Village} tiles. The stroke is a house of 12x9 cells over a solved board. */
public class EditBenchmark extends Timed {
    private static final int SIDE = 128;

    /** A solved board, and a stroke somewhere else on it each time. */
    @State(Scope.Thread)
    public static class Solved {
        final Board board = new Board(Village.kit(), SIDE, SIDE, false);
        private int turn;
        Edit stroke;

        @Setup(Level.Invocation)
        public void next() {
            if (turn++ == 0) board.solve(1);
            board.timeline().seek(1);
            stroke = Edit.paint(board.box(turn * 37 % 110, turn * 53 % 110, 12, 9), "house");
        }
    }

    /** The same, with the stroke made and its surroundings solved. */
    @State(Scope.Thread)
    public static class Painted extends Solved {
        @Override
        @Setup(Level.Invocation)
        public void next() {
            super.next();
            board.applyAndSolve(stroke, 1);
        }
    }

    /** A recipe with 200 edits of one kind, each over most of the map. */
    @State(Scope.Thread)
    public static class LongList {
        @Param({"reset", "paint", "redo", "weigh", "weight", "mixed"})
        public String kind;

        Recipe recipe;

        @Setup
        public void make() {
            recipe = EditLists.recipe(kind, true, 200);
        }
    }

    private final Kit kit = Village.kit();
    private final Generator generator = Generator.standard();
    private final Recipe plain = Recipe.of(Starter.first(generator.pack()).sketch());
    private final Recipe edited = plain.withEdits(IntStream.range(0, 20)
            .mapToObj(i -> {
                Patch area = Patch.box(128, 64, i * 37 % 110, i * 53 % 50, 12, 9);
                return i % 2 == 0 ? Edit.paint(area, "lava") : Edit.reset(area, i);
            })
            .toList());
    private final Recipe resets = plain.withEdits(IntStream.range(0, 2000)
            .mapToObj(i -> Edit.reset(Patch.area(1, 1, cell -> true), i))
            .toList());
    private long seed;

    /** Not the village: the biome map of a 2048x1024 world, to set against the next. */
    @Benchmark
    public BiomeGeneration biomeMap() {
        return generator.solveBiomes(plain);
    }

    @Benchmark
    public BiomeGeneration biomeMapWithTwentyEdits() {
        return generator.solveBiomes(edited);
    }

    @Benchmark
    public BiomeGeneration biomeMapWithTwoThousandResets() {
        return generator.solveBiomes(resets);
    }

    @Benchmark
    public BiomeGeneration biomeMapWithLargeEdits(LongList list) {
        return generator.solveBiomes(list.recipe);
    }

    @Benchmark
    public Outcome stroke(Solved state) {
        return state.board.applyAndSolve(state.stroke, 1);
    }

    @Benchmark
    public Forecast hoverPreview(Solved state) {
        return state.board.preview(state.stroke);
    }

    @Benchmark
    public void undoStroke(Painted state) {
        state.board.timeline().undo();
    }

    @Benchmark
    public void undoWholeSolve(Solved state) {
        state.board.timeline().undo();
    }

    @Benchmark
    public boolean wholeSolve() {
        return new Board(kit, SIDE, SIDE, false).solve(seed++);
    }
}
