package dev.worldsketch.internal.wfc.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A grid of convex quadrilaterals. Its corners, one more each way than its cells, lie in rows from the bottom left. */
public final class Mesh {
    /** Takes a pixel and the place under it on the unbent grid, in cells. */
    public interface Painter {
        void paint(int x, int y, double column, double row);
    }

    /** The sine of the sharpest corner that a cell may have. */
    private static final double LEAST_SINE = 0.35;

    private static final int NEWTON_STEPS = 4;

    private final int columns;
    private final int rows;
    final double[] xs;
    final double[] ys;

    Mesh(int columns, int rows, double[] xs, double[] ys) {
        this.columns = columns;
        this.rows = rows;
        this.xs = xs;
        this.ys = ys;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** Where a place on the unbent grid lies. */
    public double x(double column, double row) {
        return blend(xs, column, row);
    }

    public double y(double column, double row) {
        return blend(ys, column, row);
    }

    private double blend(double[] values, double column, double row) {
        int left = Math.min(columns - 1, (int) column);
        int bottom = Math.min(rows - 1, (int) row);
        int at = bottom * (columns + 1) + left;
        int above = at + columns + 1;
        double low = values[at] + (column - left) * (values[at + 1] - values[at]);
        double high = values[above] + (column - left) * (values[above + 1] - values[above]);
        return low + (row - bottom) * (high - low);
    }

    public Mesh scaled(double factor) {
        return new Mesh(
                columns,
                rows,
                Arrays.stream(xs).map(x -> x * factor).toArray(),
                Arrays.stream(ys).map(y -> y * factor).toArray());
    }

    /** With one more line of corners, halfway through a column or a row. That can fold no cell. */
    Mesh split(boolean column, int line) {
        int across = columns + (column ? 2 : 1);
        int up = rows + (column ? 1 : 2);
        double[] newXs = new double[across * up];
        double[] newYs = new double[across * up];
        for (int at = 0; at < newXs.length; at++) {
            double x = column ? beforeSplit(at % across, line) : at % across;
            int row = at / across;
            double y = column ? row : beforeSplit(row, line);
            newXs[at] = x(x, y);
            newYs[at] = y(x, y);
        }
        return new Mesh(across - 1, up - 1, newXs, newYs);
    }

    private static double beforeSplit(int index, int line) {
        return index <= line ? index : index == line + 1 ? line + 0.5 : index - 1;
    }

    /** A cell's corners, anticlockwise from its bottom left, for {@code turn} from 0 up. */
    int corner(int column, int row, int turn) {
        return (row + (turn >> 1 & 1)) * (columns + 1) + column + ((turn + 1) >> 1 & 1);
    }

    /** Whether a cell is convex, right way up, and no sliver. */
    boolean sound(int column, int row) {
        for (int turn = 0; turn < 4; turn++) {
            int at = corner(column, row, turn);
            double ax = xs[corner(column, row, turn + 1)] - xs[at];
            double ay = ys[corner(column, row, turn + 1)] - ys[at];
            double bx = xs[corner(column, row, turn + 3)] - xs[at];
            double by = ys[corner(column, row, turn + 3)] - ys[at];
            double cross = ax * by - ay * bx;
            if (cross <= 0 || cross * cross < LEAST_SINE * LEAST_SINE * (ax * ax + ay * ay) * (bx * bx + by * by))
                return false;
        }
        return true;
    }

    /**
     * The corners at the ends of each stretch of the outline that crosses another. If there are none and every cell is
     * sound, no two cells overlap.
     */
    int[] tangledCorners() {
        int across = columns + 1;
        int[] outline = new int[2 * (columns + rows) + 1];
        for (int step = 1; step < outline.length; step++) {
            int way = step <= columns ? 1 : step <= columns + rows ? across : step <= 2 * columns + rows ? -1 : -across;
            outline[step] = outline[step - 1] + way;
        }
        IntStream.Builder tangled = IntStream.builder();
        for (int one = 1; one < outline.length; one++) {
            for (int other = one + 2; other < outline.length; other++) {
                int a = outline[one - 1];
                int b = outline[one];
                int c = outline[other - 1];
                int d = outline[other];
                if (straddles(a, b, c, d) && straddles(c, d, a, b))
                    tangled.add(a).add(b).add(c).add(d);
            }
        }
        return tangled.build().toArray();
    }

    /** Whether two corners lie on opposite sides of the line through two others. */
    private boolean straddles(int from, int to, int one, int other) {
        double dx = xs[to] - xs[from];
        double dy = ys[to] - ys[from];
        return (dx * (ys[one] - ys[from]) - dy * (xs[one] - xs[from]))
                        * (dx * (ys[other] - ys[from]) - dy * (xs[other] - xs[from]))
                < 0;
    }

    /** Moves a cell's corners a share of the way to those of the square that is most like it. */
    void square(int column, int row, double share) {
        int a = corner(column, row, 0);
        int b = corner(column, row, 1);
        int c = corner(column, row, 2);
        int d = corner(column, row, 3);
        double centreX = (xs[a] + xs[b] + xs[c] + xs[d]) / 4;
        double centreY = (ys[a] + ys[b] + ys[c] + ys[d]) / 4;
        double spokeX = (xs[a] - xs[c] + ys[b] - ys[d]) / 4;
        double spokeY = (ys[a] - ys[c] - xs[b] + xs[d]) / 4;
        for (int turn = 0; turn < 4; turn++) {
            int at = corner(column, row, turn);
            xs[at] += share * (centreX + spokeX - xs[at]);
            ys[at] += share * (centreY + spokeY - ys[at]);
            double turned = -spokeY;
            spokeY = spokeX;
            spokeX = turned;
        }
    }

    /** Visits every pixel of a picture whose centre lies in a cell, so that what is drawn there bends with the cell. */
    public void paint(int width, int height, Painter painter) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) paintCell(column, row, width, height, painter);
        }
    }

    private void paintCell(int column, int row, int width, int height, Painter painter) {
        double low = height;
        double high = 0;
        for (int turn = 0; turn < 4; turn++) {
            low = Math.min(low, ys[corner(column, row, turn)]);
            high = Math.max(high, ys[corner(column, row, turn)]);
        }
        for (int y = Math.max(0, (int) Math.ceil(low - 0.5)); y < height && y + 0.5 < high; y++) {
            double left = Double.MAX_VALUE;
            double right = -Double.MAX_VALUE;
            for (int turn = 0; turn < 4; turn++) {
                // Both cells of an edge take its ends in the same order, so they agree on every pixel.
                int from = Math.min(corner(column, row, turn), corner(column, row, turn + 1));
                int to = Math.max(corner(column, row, turn), corner(column, row, turn + 1));
                if ((ys[from] <= y + 0.5) == (ys[to] <= y + 0.5)) continue;
                double crossing = xs[from] + (y + 0.5 - ys[from]) / (ys[to] - ys[from]) * (xs[to] - xs[from]);
                left = Math.min(left, crossing);
                right = Math.max(right, crossing);
            }
            for (int x = (int) Math.max(0, Math.ceil(left - 0.5)); x < width && x + 0.5 < right; x++)
                unbend(column, row, x, y, painter);
        }
    }

    /** Inverts the cell's bilinear map by Newton's method. */
    private void unbend(int column, int row, int x, int y, Painter painter) {
        int at = corner(column, row, 0);
        int above = at + columns + 1;
        double ax = xs[at + 1] - xs[at];
        double ay = ys[at + 1] - ys[at];
        double bx = xs[above] - xs[at];
        double by = ys[above] - ys[at];
        double twistX = xs[above + 1] - xs[above] - ax;
        double twistY = ys[above + 1] - ys[above] - ay;
        double u = 0.5;
        double v = 0.5;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double missX = x + 0.5 - (xs[at] + u * ax + v * (bx + u * twistX));
            double missY = y + 0.5 - (ys[at] + u * ay + v * (by + u * twistY));
            if (missX * missX + missY * missY < 1e-3) break;
            double inverse = 1 / ((ax + v * twistX) * (by + u * twistY) - (ay + v * twistY) * (bx + u * twistX));
            double du = (missX * (by + u * twistY) - missY * (bx + u * twistX)) * inverse;
            double dv = (missY * (ax + v * twistX) - missX * (ay + v * twistY)) * inverse;
            u = Math.max(0, Math.min(0.9999, u + du));
            v = Math.max(0, Math.min(0.9999, v + dv));
        }
        painter.paint(x, y, column + u, row + v);
    }
}
