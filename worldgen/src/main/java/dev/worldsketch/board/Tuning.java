package dev.worldsketch.board;

import dev.worldsketch.edit.Prop;
import dev.worldsketch.sample.Bitmap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A board's weights and objects. The maps are sorted by node, so that floating-point products are reproducible.
 *
 * @param memberWeights by {@link #edge}
 * @param maps painted levels of weight
 * @param held for each object, the cells that it had when the rules last changed, and keeps while they suit it
 */
record Tuning(
        Map<Integer, Double> weights,
        Map<Long, Double> memberWeights,
        Map<Integer, Bitmap> maps,
        List<Prop> props,
        Map<String, List<Integer>> held) {
    static final Tuning NONE = new Tuning(Map.of(), Map.of(), Map.of(), List.of(), Map.of());

    static long edge(int family, int member) {
        return (long) family << 32 | member;
    }

    private static <K extends Comparable<K>, V> Map<K, V> put(Map<K, V> map, K key, V value) {
        Map<K, V> changed = new TreeMap<>(map);
        changed.put(key, value);
        return changed;
    }

    Tuning withWeight(int node, double weight) {
        return new Tuning(put(weights, node, weight), memberWeights, maps, props, held);
    }

    Tuning withMemberWeight(int family, int member, double weight) {
        return new Tuning(weights, put(memberWeights, edge(family, member), weight), maps, props, held);
    }

    Tuning withMap(int node, Bitmap levels) {
        return new Tuning(weights, memberWeights, put(maps, node, levels), props, held);
    }

    Tuning withProps(List<Prop> others, Map<String, List<Integer>> cells) {
        return new Tuning(weights, memberWeights, maps, List.copyOf(others), Map.copyOf(cells));
    }

    /** The tiles that are not switched off. */
    long[] switchedOn(Hierarchy hierarchy) {
        long[] on = new long[hierarchy.sets[0].length];
        for (int tile = 0; tile < hierarchy.tiles; tile++) on[tile >> 6] |= 1L << tile;
        weights.forEach((node, weight) -> {
            for (int word = 0; weight == 0 && word < on.length; word++) on[word] &= ~hierarchy.sets[node][word];
        });
        return on;
    }
}
