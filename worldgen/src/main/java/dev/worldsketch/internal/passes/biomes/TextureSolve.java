package dev.worldsketch.internal.passes.biomes;

import dev.worldsketch.Size;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.OverlappingModel;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Solves the biome map with the overlapping model, so that the sketch repeats as a texture, a cell for a cell. */
final class TextureSolve {
    /** What a height at which a biome was never drawn multiplies its weight by. It keeps the sky above the land. */
    private static final float UNSEEN_HEIGHT = 1e-5f;

    private final SketchRules rules;
    private final Pack pack;
    private final Model model;
    private final Grid grid;

    /** Throws {@link BadInputException} if the sketch has too many patterns. */
    TextureSolve(Sketch sketch, Pack pack, Size size, int patternSize, long seed) {
        this.pack = pack;
        int width = BiomeMap.cellsFor(size.width());
        int height = BiomeMap.cellsFor(size.height());
        rules = new SketchRules(sketch, pack, width, height, Hash.derive(seed, 1));
        Drawing guide = rules.guide;

        model = new OverlappingModel(Samples.of(
                        Bitmap.of(guide.width(), guide.height(), (x, y) -> rules.stateAt(y * guide.width() + x)))
                .withPatternSize(patternSize)
                .withSymmetry(2)
                .withGround(true)
                .excluding(forbiddenContacts()));
        grid = model.grid(width, height, false);
    }

    /** Wrapping the sketch brings its opposite edges together, and they may hold biomes that must not touch. */
    private List<Bitmap> forbiddenContacts() {
        List<Bitmap> pairs = new ArrayList<>();
        for (int state = 0; state < rules.states(); state++) {
            for (int other = 0; other < rules.states(); other++) {
                if (rules.touches(state, other)) continue;
                pairs.add(Bitmap.of(2, 1, new int[] {state, other}));
                pairs.add(Bitmap.of(1, 2, new int[] {state, other}));
            }
        }
        return pairs;
    }

    /** Nothing if the patterns cannot fill the map. */
    Optional<BiomeMap> solve(long seed, Runnable heartbeat) {
        Weights weights = byHeight();
        // From the ground up, so that each choice reaches only into what lies ahead.
        Solver solver = new Solver(grid, model.rules(), weights, Solver.Order.ROW_BY_ROW, Hash.derive(seed, 3));
        solver.limit(model.start(grid));
        solver.propagateNearby();
        // A strict rhythm may be unable to begin at the bottom and end at the top as it was drawn.
        if (solver.solve(heartbeat) != Solver.Status.SOLVED)
            solver = new Solver(grid, model.rules(), weights, Solver.Order.LOWEST_ENTROPY, Hash.derive(seed, 3));
        if (solver.solve(heartbeat) != Solver.Status.SOLVED) return Optional.empty();
        Bitmap map = model.draw(grid, solver.states());
        int[] states = map.pixels();
        byte[] ids = new byte[states.length];
        for (int cell = 0; cell < ids.length; cell++) ids[cell] = (byte) rules.biomeOf(states[cell]);
        return Optional.of(new BiomeMap(map.width(), map.height(), pack.legend().biomes(), ids));
    }

    /** A pattern is as likely at a height as the least likely of its biomes is. */
    private Weights byHeight() {
        int states = model.states();
        float[] weights = new float[grid.height() * states];
        for (int state = 0; state < states; state++) {
            int[] biomes =
                    Arrays.stream(model.picture(state).pixels()).distinct().toArray();
            for (int y = 0; y < grid.height(); y++) {
                float least = 1;
                for (int biome : biomes)
                    least = Math.min(
                            least,
                            nearHeight(
                                    rules.spread(biome, SketchRules.Axis.HEIGHT),
                                    y * rules.guide.height() / grid.height()));
                weights[y * states + state] = model.weights().of(0, state) * Math.max(UNSEEN_HEIGHT, least);
            }
        }
        return (cell, state) -> weights[cell / grid.width() * states + state];
    }

    private static float nearHeight(float[] spread, int line) {
        return Math.max(
                spread[line], Math.max(spread[Math.max(0, line - 1)], spread[Math.min(spread.length - 1, line + 1)]));
    }
}
