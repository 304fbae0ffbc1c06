package dev.worldsketch.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanarityTest {
    /** A triangulation is planar, as is any part of it, and has no room for one more edge. */
    @Test
    void aTriangulationTakesNoFurtherEdge() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            int vertices = 5 + random.nextInt(12);
            List<int[]> faces = new ArrayList<>(List.of(new int[] {0, 1, 2}, new int[] {0, 1, 2}));
            List<int[]> edges = new ArrayList<>(List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {0, 2}));
            int[] last = {};
            for (int vertex = 3; vertex < vertices; vertex++) {
                last = faces.remove(random.nextInt(faces.size()));
                for (int corner = 0; corner < 3; corner++) {
                    edges.add(new int[] {last[corner], vertex});
                    faces.add(new int[] {last[corner], last[(corner + 1) % 3], vertex});
                }
            }
            Collections.shuffle(edges, random);
            assertThat(Planarity.isPlanar(vertices, edges)).isTrue();
            assertThat(Planarity.isPlanar(vertices, edges.subList(0, random.nextInt(edges.size()))))
                    .isTrue();
            List<Integer> joined = Arrays.stream(last).boxed().toList();
            int apart = IntStream.range(0, 4)
                    .filter(vertex -> !joined.contains(vertex))
                    .findFirst()
                    .orElseThrow();
            edges.add(random.nextInt(edges.size()), new int[] {apart, vertices - 1});
            // A dead end first, so that the fault lies in a later component.
            edges.add(0, new int[] {vertices, 0});
            assertThat(Planarity.isPlanar(vertices + 1, edges)).isFalse();
        }
    }

    @Test
    void thePetersenGraphIsNotPlanarThoughItHasFewEdges() {
        List<int[]> edges = new ArrayList<>();
        for (int each = 0; each < 5; each++)
            Collections.addAll(edges, new int[] {each, (each + 1) % 5}, new int[] {each, each + 5}, new int[] {
                each + 5, (each + 2) % 5 + 5
            });
        assertThat(Planarity.isPlanar(10, edges)).isFalse();
    }
}
