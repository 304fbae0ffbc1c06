package dev.worldsketch.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Family;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tiles and families as one acyclic graph. A node is a tile's number, or a family's, which follow the tiles'. */
final class Hierarchy {
    private static final int MAX_DEPTH = 32;

    final int tiles;
    final List<String> names;
    final int[][] children;
    final double[][] weights;

    /** The tiles under each node, as bits. */
    final long[][] sets;

    private final Map<String, Integer> nodes = new HashMap<>();
    private final int[] heights;

    Hierarchy(List<String> tileNames, List<Family> families) {
        tiles = tileNames.size();
        names = Stream.concat(tileNames.stream(), families.stream().map(Family::name))
                .toList();
        for (String name : names) {
            if (nodes.put(Text.fold(name), nodes.size()) != null)
                throw new BadInputException(message("error.board.sameName", name));
        }
        children = new int[names.size()][0];
        weights = new double[names.size()][0];
        for (int node = tiles; node < names.size(); node++) {
            Map<String, Double> members = families.get(node - tiles).members();
            children[node] = members.keySet().stream().mapToInt(this::node).toArray();
            weights[node] =
                    members.values().stream().mapToDouble(Double::doubleValue).toArray();
        }
        sets = new long[names.size()][(tiles + 63) / 64];
        heights = new int[names.size()];
        for (int node = 0; node < names.size(); node++) gather(node, new ArrayList<>());
    }

    private void gather(int node, List<String> above) {
        if (heights[node] > 0) return;
        boolean cycle = above.contains(names.get(node));
        above.add(names.get(node));
        if (cycle) throw new BadInputException(message("error.board.familyLoop", String.join(" -> ", above)));
        if (node < tiles) sets[node][node >> 6] = 1L << node;
        int height = 1;
        for (int child : children[node]) {
            if (above.size() <= MAX_DEPTH) gather(child, above);
            height = Math.max(height, heights[child] + 1);
            for (int word = 0; word < sets[node].length; word++) sets[node][word] |= sets[child][word];
        }
        if (Math.max(height, above.size()) > MAX_DEPTH)
            throw new BadInputException(message("error.board.familyDepth", MAX_DEPTH));
        heights[node] = height;
        above.remove(above.size() - 1);
    }

    /** -1 for an unknown name. */
    int find(String name) {
        return nodes.getOrDefault(Text.fold(name), -1);
    }

    int node(String name) {
        if (find(name) < 0)
            throw new BadInputException(Suggestions.unknown(message("error.unknown.paint"), name, names));
        return find(name);
    }

    boolean holds(int node, int tile) {
        return (sets[node][tile >> 6] >>> tile & 1) != 0;
    }

    /** The families above a node, the nearest first. */
    List<Integer> ancestors(int node) {
        List<Integer> found = new ArrayList<>(List.of(node));
        for (int next = 0; next < found.size(); next++) {
            int below = found.get(next);
            for (int family = tiles; family < children.length; family++) {
                if (Arrays.stream(children[family]).anyMatch(child -> child == below) && !found.contains(family))
                    found.add(family);
            }
        }
        return found.subList(1, found.size());
    }
}
