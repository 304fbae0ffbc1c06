package dev.worldsketch.internal.wfc.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrowingGridTest {
    private static final Map<String, IntBinaryOperator> SHAPES = Map.of(
            "disc", (x, y) -> Math.hypot(x - 40, y - 40) < 36 ? 255 : 0,
            "ring", (x, y) -> Math.abs(Math.hypot(x - 40, y - 40) - 28) < 8 ? 255 : 0,
            "ell", (x, y) -> x < 25 || y < 25 ? 255 : 0,
            "diagonal", (x, y) -> Math.abs(x - y) < 6 ? 255 : 0,
            "islands", (x, y) -> x % 60 < 15 && y % 60 < 15 ? 255 : 0,
            "speck", (x, y) -> x == 3 && y == 70 ? 1 : 0);

    @ParameterizedTest
    @ValueSource(strings = {"disc", "ring", "ell", "diagonal", "islands", "speck"})
    void noCellIsFoldedOrFlipped(String shape) {
        for (int seed = 0; seed < 8; seed++) {
            int cells = 1 + seed * seed * 9;
            Mesh mesh = GrowingGrid.fit(Bitmap.of(80, 80, SHAPES.get(shape)), cells, seed);
            assertThat(mesh.columns() * mesh.rows()).isBetween(cells, 2 * cells);
            int[] dx = {0, 1, 1, 0, 0, 1};
            int[] dy = {0, 0, 1, 1, 0, 0};
            for (int corner = 0; corner < 4 * mesh.columns() * mesh.rows(); corner++) {
                double[] x = new double[3];
                double[] y = new double[3];
                for (int i = 0; i < 3; i++) {
                    int column = corner / 4 % mesh.columns() + dx[corner % 4 + i];
                    int row = corner / 4 / mesh.columns() + dy[corner % 4 + i];
                    x[i] = mesh.x(column, row);
                    y[i] = mesh.y(column, row);
                }
                assertThat((x[1] - x[0]) * (y[2] - y[1]) - (y[1] - y[0]) * (x[2] - x[1]))
                        .isPositive();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"disc", "ell", "diagonal"})
    void theGridCoversTheShapeOnceAndLittleElse(String name) {
        Bitmap shape = Bitmap.of(80, 80, SHAPES.get(name));
        Mesh mesh = GrowingGrid.fit(shape, 600, 1);
        int[] painted = new int[80 * 80];
        mesh.paint(80, 80, (x, y, column, row) -> {
            painted[y * 80 + x]++;
            assertThat(Math.hypot(mesh.x(column, row) - x - 0.5, mesh.y(column, row) - y - 0.5))
                    .isLessThan(0.1);
        });
        int[] inside = shape.pixels();
        double area = Arrays.stream(inside).filter(pixel -> pixel > 0).count();
        assertThat(Arrays.stream(painted).max()).hasValue(1);
        assertThat(IntStream.range(0, inside.length)
                                .filter(at -> inside[at] > 0 && painted[at] > 0)
                                .count()
                        / area)
                .isGreaterThan(0.7);
        assertThat(IntStream.range(0, inside.length)
                                .filter(at -> inside[at] == 0 && painted[at] > 0)
                                .count()
                        / area)
                .isLessThan(0.1);
    }

    @Test
    void cellsCrowdWhereThePictureIsLighter() {
        Mesh mesh = GrowingGrid.fit(Bitmap.of(80, 80, (x, y) -> x < 40 ? 40 : 240), 400, 1);
        double right = Arrays.stream(mesh.xs).filter(x -> x > 40).count();
        assertThat(right / mesh.xs.length).isGreaterThan(0.65);
    }

    @Test
    void aChiselledPathJoinsItsPointsWindsAndHasNoCellToSpare() {
        Grid grid = new Grid(16, 12, false);
        int[] points = {0, grid.cells() - 1, 15};
        boolean[] everywhere = new boolean[grid.cells()];
        Arrays.fill(everywhere, true);
        long length = 0;
        for (int seed = 0; seed < 10; seed++) {
            boolean[] path =
                    Chisel.between(grid, points, everywhere, new Rng(seed)).orElseThrow();
            assertThat(joined(path, points)).isTrue();
            for (int cell = 0; cell < path.length; cell++) {
                if (!path[cell]) continue;
                length++;
                path[cell] = false;
                assertThat(joined(path, points)).isFalse();
                path[cell] = true;
            }
        }
        assertThat(length).as("the shortest has 27 cells").isGreaterThan(10 * 35);
        Arrays.fill(everywhere, 32, 48, false);
        assertThat(Chisel.between(grid, points, everywhere, new Rng(1))).isEmpty();
    }

    private static boolean joined(boolean[] path, int[] points) {
        byte[] cells = new byte[path.length];
        for (int cell = 0; cell < path.length; cell++) cells[cell] = (byte) (path[cell] ? 1 : 0);
        UnionFind parts = UnionFind.ofEqualCells(16, cells);
        return Arrays.stream(points).allMatch(point -> path[point] && parts.find(point) == parts.find(points[0]));
    }
}
