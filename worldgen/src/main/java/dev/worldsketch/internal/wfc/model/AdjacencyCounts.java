package dev.worldsketch.internal.wfc.model;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.StateWeights;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.TileSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The tiles and the pairs of them that some examples show, and how often. */
final class AdjacencyCounts {
    final List<Variant> variants = new ArrayList<>();
    final AdjacencyRules rules;
    final Weights weights;
    final List<String> notes = new ArrayList<>();

    /** How often each pair was seen, by {@link #key}. */
    private final Map<Integer, Integer> pairs = new HashMap<>();

    AdjacencyCounts(TileSet tiles, List<Bitmap> examples) {
        if (examples.isEmpty()) throw new BadInputException(message("error.model.noExample"));
        List<Variant> all = Variant.allOf(tiles);
        TileFinder finder = new TileFinder(all);
        List<Bitmap> found = new ArrayList<>();
        for (Bitmap example : examples)
            found.add(finder.find(example, message("error.model.example", found.size() + 1), notes::add));
        int[][] turned = turnedStates(all);
        double[] counts = new double[all.size()];
        for (Bitmap cells : found) {
            for (int variant : cells.pixels()) {
                for (int transform = 0; variant >= 0 && transform < Bitmap.TRANSFORMS; transform++) {
                    if (turned[variant][transform] >= 0) counts[turned[variant][transform]]++;
                }
            }
        }
        int[] stateOf = new int[all.size()];
        for (int variant = 0; variant < all.size(); variant++) {
            stateOf[variant] = variants.size();
            if (counts[variant] > 0) variants.add(all.get(variant));
            else if (all.get(variant).orientation() == 0) notes.add(whyUnseen(all, variant, finder));
        }
        rules = new AdjacencyRules(variants.size());
        for (Bitmap cells : found) {
            for (int y = 0; y < cells.height(); y++) {
                for (int x = 0; x < cells.width(); x++) {
                    if (x > 0) learn(cells.at(x - 1, y), Grid.RIGHT, cells.at(x, y), turned, stateOf);
                    if (y > 0) learn(cells.at(x, y - 1), Grid.UP, cells.at(x, y), turned, stateOf);
                }
            }
        }
        weights =
                new Frequencies(Arrays.stream(counts).filter(count -> count > 0).toArray());
    }

    /** Tiles are recognised by their pixels, so of two that look alike only the first is ever found. */
    private static String whyUnseen(List<Variant> all, int state, TileFinder finder) {
        Variant unseen = all.get(state);
        Variant twin =
                all.get(finder.find(unseen.picture(), unseen.name(), note -> {}).at(0, 0));
        return twin.piece().name().equals(unseen.piece().name())
                ? unseen.name() + " is in no example, so it is left out"
                : unseen.name() + " is identical to " + twin.name()
                        + ", so examples cannot tell them apart and it is left out; remove it, or draw it differently";
    }

    /** What each variant becomes under each transform, or -1 where its tile does not permit that. */
    private static int[][] turnedStates(List<Variant> all) {
        Map<String, int[]> index = Variant.index(all);
        int[][] turned = new int[all.size()][Bitmap.TRANSFORMS];
        for (int state = 0; state < all.size(); state++) {
            Piece piece = all.get(state).piece();
            int orientation = all.get(state).orientation();
            int[] states = Objects.requireNonNull(index.get(piece.name()));
            Arrays.setAll(
                    turned[state],
                    transform ->
                            piece.permits(transform) ? states[piece.symmetry().apply(orientation, transform)] : -1);
        }
        return turned;
    }

    private void learn(int first, int direction, int second, int[][] turned, int[] stateOf) {
        if (first < 0 || second < 0) return;
        for (int transform = 0; transform < Bitmap.TRANSFORMS; transform++) {
            if (turned[first][transform] < 0 || turned[second][transform] < 0) continue;
            int one = stateOf[turned[first][transform]];
            int other = stateOf[turned[second][transform]];
            int side = Variant.turn(direction, transform);
            rules.allow(one, side, other);
            pairs.merge(key(one, side, other), 1, Integer::sum);
            pairs.merge(key(other, Grid.opposite(side), one), 1, Integer::sum);
        }
    }

    private int key(int state, int direction, int neighbour) {
        return (direction * variants.size() + neighbour) * variants.size() + state;
    }

    /** How often {@code neighbour} was seen in that direction from {@code state}. */
    private int seen(int state, int direction, int neighbour) {
        return pairs.getOrDefault(key(state, direction, neighbour), 0);
    }

    /** A state's own count, times the chance of each decided neighbour given that state: Bayes's rule. */
    private final class Frequencies extends StateWeights {
        private final double[] counts;

        Frequencies(double[] counts) {
            super(IntStream.range(0, counts.length)
                    .mapToDouble(
                            state -> counts[state] * variants.get(state).piece().weight())
                    .toArray());
            this.counts = counts;
        }

        @Override
        public float beside(int state, int direction, int neighbour) {
            return (float) (seen(state, direction, neighbour) / counts[state]);
        }
    }
}
