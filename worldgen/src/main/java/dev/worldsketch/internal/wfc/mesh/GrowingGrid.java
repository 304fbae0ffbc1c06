package dev.worldsketch.internal.wfc.mesh;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.sample.Bitmap;

/**
 * Bernd Fritzke's Growing Grid (1995). Random points of a shape pull the nearest corner and its neighbours. In the
 * growth phase each round ends with a new row or column beside the corner that won most; in the fine-tuning phase the
 * pull fades. Unlike the original, a cell that a round folds is
 * straightened, and if that fails its corners are put back.
 */
public final class GrowingGrid {
    public static final int MAX_CELLS = 128 * 128;

    private static final int LEAST_PULLS = 160;
    private static final int PULLS_PER_CORNER = 5;
    private static final int TUNING_ROUNDS = 10;
    private static final int STRAIGHTENING_SWEEPS = 30;
    private static final double STRAIGHTENING = 0.25;
    private static final double CLEAR_SLANT = 0.15;
    private static final double STRAY_RATE = 0.15;
    private static final double GROWTH_RATE = 0.02;
    private static final double TUNING_FADE = 0.8;
    /** exp(-d^2 / 2s^2) with s = 0.9, for a corner d steps from the winner. */
    private static final double[] STRENGTH = {1, 0.5394, 0.0847};
    /** The search for the nearest corner starts from the last winner in one of this many squares each way. */
    private static final int HINTS = 32;

    private final int width;
    private final int height;
    /** The sum of the shape's pixels up to and including each. */
    private final long[] mass;

    private final Rng rng;
    private final int[] hintColumns = new int[HINTS * HINTS];
    private final int[] hintRows = new int[HINTS * HINTS];
    private Mesh mesh;

    private GrowingGrid(Bitmap shape, long seed) {
        width = shape.width();
        height = shape.height();
        rng = new Rng(seed);
        mass = new long[width * height];
        long sum = 0;
        for (int at = 0; at < mass.length; at++) {
            sum += Math.max(0, shape.at(at % width, at / width));
            mass[at] = sum;
        }
        if (sum == 0) throw new BadInputException("the shape is empty; draw it in white or grey on black");
        mesh = firstCell(shape, sum);
    }

    /** A rectangle on the shape's principal axes, so that a slanted or bent shape is followed along its length. */
    private static Mesh firstCell(Bitmap shape, long total) {
        double x = 0.5;
        double y = 0.5;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int row = 0; row < shape.height(); row++) {
            for (int column = 0; column < shape.width(); column++) {
                double share = Math.max(0, shape.at(column, row)) / (double) total;
                x += share * column;
                y += share * row;
                xx += share * (column + 0.5) * (column + 0.5);
                xy += share * (column + 0.5) * (row + 0.5);
                yy += share * (row + 0.5) * (row + 0.5);
            }
        }
        xx -= x * x;
        xy -= x * y;
        yy -= y * y;
        // A shape with no clear slant keeps an upright grid, and no grid turns by more than an eighth.
        double angle = Math.abs(xy) < CLEAR_SLANT * (xx + yy) + 1e-6 ? 0 : StrictMath.atan(2 * xy / (xx - yy)) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double along = Math.sqrt(0.1 + xx * cos * cos + 2 * xy * cos * sin + yy * sin * sin);
        double aside = Math.sqrt(0.1 + xx * sin * sin - 2 * xy * cos * sin + yy * cos * cos);
        double[] xs = new double[4];
        double[] ys = new double[4];
        for (int corner = 0; corner < 4; corner++) {
            double u = corner % 2 == 0 ? -along : along;
            double v = corner < 2 ? -aside : aside;
            xs[corner] = x + u * cos - v * sin;
            ys[corner] = y + u * sin + v * cos;
        }
        return new Mesh(1, 1, xs, ys);
    }

    /**
     * A grid of at least this many cells, in the shape's own pixels.
     *
     * @param shape 0 outside; inside, the higher a pixel is, the smaller the cells there
     */
    public static Mesh fit(Bitmap shape, int cells, long seed) {
        return fit(shape, cells, seed, () -> {});
    }

    /** The same with a heartbeat before each round, which may throw to cancel. */
    public static Mesh fit(Bitmap shape, int cells, long seed, Runnable heartbeat) {
        if (cells > MAX_CELLS)
            throw new BadInputException(
                    "a grid fitted to a shape may have at most " + MAX_CELLS + " cells, not " + cells);
        GrowingGrid grid = new GrowingGrid(shape, seed);
        while (grid.mesh.columns() * grid.mesh.rows() < cells) grid.grow(grid.round(GROWTH_RATE, heartbeat));
        double rate = 2 * GROWTH_RATE;
        for (int round = 0; round < TUNING_ROUNDS; round++, rate *= TUNING_FADE) grid.round(rate, heartbeat);
        return grid.mesh;
    }

    /** Returns how often each corner won. */
    private int[] round(double rate, Runnable heartbeat) {
        heartbeat.run();
        double[] oldXs = mesh.xs.clone();
        double[] oldYs = mesh.ys.clone();
        int[] wins = new int[oldXs.length];
        for (int pull = Math.max(LEAST_PULLS, PULLS_PER_CORNER * wins.length); pull > 0; pull--) {
            int pixel = pixelHolding((long) (rng.unit() * mass[mass.length - 1]));
            int pixelRow = pixel / width;
            double x = pixel % width + rng.unit();
            double y = pixelRow + rng.unit();
            int winner = nearest(x, y, pixelRow * HINTS / height * HINTS + pixel % width * HINTS / width);
            wins[winner]++;
            pull(winner, x, y, rate);
        }
        drawInStrays(wins);
        straighten();
        unfold(oldXs, oldYs);
        return wins;
    }

    private int pixelHolding(long share) {
        int low = 0;
        for (int span = mass.length; span > 1; span -= span >> 1)
            low += mass[low + (span >> 1) - 1] <= share ? span >> 1 : 0;
        return low;
    }

    /** Walks downhill over the grid. */
    private int nearest(double x, double y, int hint) {
        int across = mesh.columns() + 1;
        int best = hintRows[hint] * across + hintColumns[hint];
        double least = distance(best, x, y);
        for (int from = -1; from != best; ) {
            from = best;
            hintColumns[hint] = from % across;
            hintRows[hint] = from / across;
            for (int row = Math.max(0, hintRows[hint] - 1); row <= Math.min(mesh.rows(), hintRows[hint] + 1); row++) {
                int last = row * across + Math.min(mesh.columns(), hintColumns[hint] + 1);
                for (int corner = row * across + Math.max(0, hintColumns[hint] - 1); corner <= last; corner++) {
                    double distance = distance(corner, x, y);
                    if (distance >= least) continue;
                    least = distance;
                    best = corner;
                }
            }
        }
        return best;
    }

    private double distance(int corner, double x, double y) {
        return (mesh.xs[corner] - x) * (mesh.xs[corner] - x) + (mesh.ys[corner] - y) * (mesh.ys[corner] - y);
    }

    private void pull(int winner, double x, double y, double rate) {
        int across = mesh.columns() + 1;
        int column = winner % across;
        int row = winner / across;
        int reach = STRENGTH.length - 1;
        for (int dy = Math.max(-reach, -row); dy <= Math.min(reach, mesh.rows() - row); dy++) {
            int rest = reach - Math.abs(dy);
            for (int dx = Math.max(-rest, -column); dx <= Math.min(rest, mesh.columns() - column); dx++) {
                int corner = winner + dy * across + dx;
                double share = rate * STRENGTH[Math.abs(dx) + Math.abs(dy)];
                mesh.xs[corner] += share * (x - mesh.xs[corner]);
                mesh.ys[corner] += share * (y - mesh.ys[corner]);
            }
        }
    }

    /** A corner outside the shape that never wins would stay there for ever, so its neighbours draw it in. */
    private void drawInStrays(int[] wins) {
        Grid corners = new Grid(mesh.columns() + 1, mesh.rows() + 1, false);
        for (int corner = 0; corner < wins.length; corner++) {
            if (wins[corner] > 0 || inShape(mesh.xs[corner], mesh.ys[corner])) continue;
            for (int other : beside(corners, corner)) {
                if (other < 0) continue;
                mesh.xs[corner] += STRAY_RATE * (mesh.xs[other] - mesh.xs[corner]);
                mesh.ys[corner] += STRAY_RATE * (mesh.ys[other] - mesh.ys[corner]);
            }
        }
    }

    private static int[] beside(Grid corners, int corner) {
        int column = corner % corners.width();
        int row = corner / corners.width();
        return new int[] {
            corners.cellAt(column + 1, row),
            corners.cellAt(column, row + 1),
            corners.cellAt(column - 1, row),
            corners.cellAt(column, row - 1)
        };
    }

    private boolean inShape(double x, double y) {
        if (x < 0 || y < 0 || x >= width || y >= height) return false;
        int pixel = ((int) y) * width + (int) x;
        return mass[pixel] > (pixel == 0 ? 0 : mass[pixel - 1]);
    }

    private void straighten() {
        boolean bent = true;
        for (int sweep = 0; bent && sweep < STRAIGHTENING_SWEEPS; sweep++) {
            bent = false;
            for (int cell = 0; cell < mesh.columns() * mesh.rows(); cell++) {
                if (mesh.sound(cell % mesh.columns(), cell / mesh.columns())) continue;
                mesh.square(cell % mesh.columns(), cell / mesh.columns(), STRAIGHTENING);
                bent = true;
            }
        }
    }

    /** Puts back the corners of each fold. That ends, since the grid had none with all of them back. */
    private void unfold(double[] oldXs, double[] oldYs) {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int cell = 0; cell < mesh.columns() * mesh.rows(); cell++) {
                if (mesh.sound(cell % mesh.columns(), cell / mesh.columns())) continue;
                for (int turn = 0; turn < 4; turn++)
                    moved |= putBack(mesh.corner(cell % mesh.columns(), cell / mesh.columns(), turn), oldXs, oldYs);
            }
            if (moved) continue;
            for (int corner : mesh.tangledCorners()) moved |= putBack(corner, oldXs, oldYs);
        }
    }

    private boolean putBack(int corner, double[] oldXs, double[] oldYs) {
        boolean moved = mesh.xs[corner] != oldXs[corner] || mesh.ys[corner] != oldYs[corner];
        mesh.xs[corner] = oldXs[corner];
        mesh.ys[corner] = oldYs[corner];
        return moved;
    }

    /** Splits the longest edge of the corner that won most, all across the grid. */
    private void grow(int[] wins) {
        int busiest = 0;
        for (int corner = 1; corner < wins.length; corner++) {
            if (wins[corner] > wins[busiest]) busiest = corner;
        }
        Grid corners = new Grid(mesh.columns() + 1, mesh.rows() + 1, false);

        int row = busiest / corners.width();
        int farthest = busiest;
        for (int other : beside(corners, busiest)) {
            if (other >= 0
                    && distance(other, mesh.xs[busiest], mesh.ys[busiest])
                            >= distance(farthest, mesh.xs[busiest], mesh.ys[busiest])) farthest = other;
        }
        int first = Math.min(busiest, farthest);
        boolean sameRow = farthest / corners.width() == row;
        mesh = mesh.split(sameRow, sameRow ? first % corners.width() : first / corners.width());
    }
}
