package dev.worldsketch.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Interns paths down the families as ints, in a trie. Path 0 is the empty path. */
final class Paths {
    private final Map<Long, Integer> known = new HashMap<>();
    private int[] parents = new int[64];
    private int[] nodes = new int[64];

    /** The path of just each node, or 0. Nearly all paths are of one node, and this spares them the map. */
    private final int[] singles;

    Paths(int nodeCount) {
        singles = new int[nodeCount];
    }

    int extend(int path, int node) {
        if (path != 0) return intern(path, node);
        if (singles[node] == 0) singles[node] = intern(0, node);
        return singles[node];
    }

    private int intern(int path, int node) {
        int next = known.size() + 1;
        // Spread out, since a Long hashes to its two halves joined by xor.
        int found = known.computeIfAbsent(path * 1_000_003L + node, key -> next);
        if (found < next) return found;
        if (next == nodes.length) {
            parents = Arrays.copyOf(parents, 2 * next);
            nodes = Arrays.copyOf(nodes, 2 * next);
        }
        parents[next] = path;
        nodes[next] = node;
        return next;
    }

    int parent(int path) {
        return parents[path];
    }

    /** Where a path ends, or -1. */
    int node(int path) {
        return path == 0 ? -1 : nodes[path];
    }

    /** The path as far as its first node. */
    int start(int path) {
        return parents[path] == 0 ? path : start(parents[path]);
    }

    /** The path as far as a node, or 0 if that is not on it. */
    int upTo(int path, int node) {
        return path == 0 || nodes[path] == node ? path : upTo(parents[path], node);
    }

    List<String> names(int path, List<String> names) {
        List<String> found = new ArrayList<>();
        for (int at = path; at != 0; at = parents[at]) found.add(0, names.get(nodes[at]));
        return found;
    }
}
