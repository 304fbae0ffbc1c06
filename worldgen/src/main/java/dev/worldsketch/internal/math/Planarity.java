package dev.worldsketch.internal.math;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tests whether a small graph can be drawn with no edges crossing, by the algorithm of Demoucron, Malgrange and Pertuiset:
 * draw a cycle, then add one path at a time, first those that only one face can take.
 */
public final class Planarity {
    /** A part of the graph that is not drawn yet: the drawn vertices that it touches, and a path between two of them. */
    private record Fragment(BitSet contacts, List<Integer> path) {}

    private final BitSet[] undrawn;
    private final BitSet drawn = new BitSet();
    private final List<List<Integer>> faces = new ArrayList<>();

    private Planarity(int vertices, List<int[]> edges) {
        undrawn = new BitSet[vertices];
        Arrays.setAll(undrawn, vertex -> new BitSet());
        for (int[] edge : edges) {
            undrawn[edge[0]].set(edge[1]);
            undrawn[edge[1]].set(edge[0]);
        }
    }

    /** Each edge is a pair of different vertices. */
    public static boolean isPlanar(int vertices, List<int[]> edges) {
        Planarity test = new Planarity(vertices, edges);
        // A graph is planar if each of its biconnected components is, and each round draws one whole.
        for (int[] edge : edges) {
            if (test.undrawn[edge[0]].get(edge[1]) && !test.drawComponent(edge[0], edge[1])) return false;
        }
        return true;
    }

    private boolean drawComponent(int from, int to) {
        drawn.clear();
        faces.clear();
        draw(List.of(from, to));
        faces.add(List.of(from, to));
        for (List<Fragment> left = fragments(); !left.isEmpty(); left = fragments()) {
            Fragment next = Collections.min(
                    left, Comparator.comparingInt(fragment -> facesFor(fragment).size()));
            List<List<Integer>> possible = facesFor(next);
            if (possible.isEmpty()) return false;
            split(possible.get(0), next.path);
        }
        return true;
    }

    private List<List<Integer>> facesFor(Fragment fragment) {
        return faces.stream()
                .filter(face -> fragment.contacts.stream().allMatch(face::contains))
                .toList();
    }

    private void draw(List<Integer> path) {
        path.forEach(drawn::set);
        for (int step = 1; step < path.size(); step++) {
            undrawn[path.get(step - 1)].clear(path.get(step));
            undrawn[path.get(step)].clear(path.get(step - 1));
        }
    }

    private void split(List<Integer> face, List<Integer> path) {
        List<Integer> round = new ArrayList<>(face);
        Collections.rotate(round, -round.indexOf(path.get(0)));
        int end = round.indexOf(path.get(path.size() - 1));
        List<Integer> first = new ArrayList<>(path);
        first.addAll(round.subList(end + 1, round.size()));
        List<Integer> second = new ArrayList<>(round.subList(1, end));
        Collections.reverse(second);
        second.addAll(0, path);
        faces.remove(face);
        faces.add(first);
        faces.add(second);
        draw(path);
    }

    /** Those with only one contact belong to other components, and are left out. */
    private List<Fragment> fragments() {
        List<Fragment> found = new ArrayList<>();
        BitSet seen = new BitSet();
        drawn.stream()
                .forEach(start -> undrawn[start].stream().forEach(first -> {
                    if (!seen.get(first)) grow(start, first, seen).ifPresent(found::add);
                }));
        return found;
    }

    private Optional<Fragment> grow(int start, int first, BitSet seen) {
        BitSet contacts = new BitSet();
        contacts.set(start);
        List<Integer> path = List.of();
        Deque<List<Integer>> walks = new ArrayDeque<>(List.of(List.of(start, first)));
        while (!walks.isEmpty()) {
            List<Integer> walk = walks.remove();
            int at = walk.get(walk.size() - 1);
            if (drawn.get(at)) {
                contacts.set(at);
                if (path.isEmpty() && at != start) path = walk;
            } else if (!seen.get(at)) {
                seen.set(at);
                undrawn[at].stream()
                        .forEach(next -> walks.add(
                                Stream.concat(walk.stream(), Stream.of(next)).toList()));
            }
        }
        return path.isEmpty() ? Optional.empty() : Optional.of(new Fragment(contacts, path));
    }
}
