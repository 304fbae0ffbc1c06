package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Cuts a picture into the cells of a sketch. The edges of one that was scaled up come at a regular pitch, which shows as a
 * peak in their Fourier spectrum even through blur, cropping and JPEG noise. Any other picture is cut into even cells.
 */
final class DrawnGrid {
    /** Counts of cells along the longer side. */
    private static final int DEFAULT_CELLS = 128;

    private static final int MIN_CELLS = 32;
    private static final int MAX_CELLS = 256;
    private static final int SEARCH_STEPS_PER_CELL = 8;
    /** The least change in colour over three pixels that is an edge rather than noise. */
    private static final double EDGE = 30;
    /** How closely the edges must keep to a pitch, from 0 for scattered to 1 for exactly. */
    private static final double MIN_FIT = 0.55;

    /** The share of the best fit that a wider pitch must reach: in a crisp picture, and in a blurred or compressed one. */
    private static final double CRISP_FIT = 0.98;

    private static final double SOFT_FIT = 0.7;
    /** Below 1, so that one long border does not outweigh many short ones. */
    private static final double EDGE_EXPONENT = 0.75;
    /** Along each side of a cell. */
    private static final int SAMPLES = 4;

    private DrawnGrid() {}

    static Raster cellsOf(Raster picture) {
        int side = picture.longSide();
        if (side <= DEFAULT_CELLS) return picture;
        double[] across = edges(picture.width(), picture.height(), picture::at);
        double[] down = edges(picture.height(), picture.width(), (y, x) -> picture.at(x, y));
        double pitch = findPitch(across, down, side);
        if (pitch > 0)
            return cut(
                    picture,
                    pitch,
                    FourierTerm.of(across, pitch).offset(),
                    FourierTerm.of(down, pitch).offset());
        return evenCells(picture);
    }

    /** For a picture that is known to have no grid. */
    static Raster evenCells(Raster picture) {
        int side = picture.longSide();
        return side <= MAX_CELLS ? picture : cut(picture, (double) side / DEFAULT_CELLS, 0, 0);
    }

    /** How much edge lies just before each pixel of a line. */
    private static double[] edges(int length, int lines, IntBinaryOperator colourAt) {
        double[] edges = new double[length];
        double[] steps = new double[length + 2];
        for (int line = 0; line < lines; line++) {
            for (int at = 1; at < length; at++)
                steps[at] = Rgb.distance(colourAt.applyAsInt(at - 1, line), colourAt.applyAsInt(at, line))
                        + Rgb.distance(colourAt.applyAsInt(at - 2, line), colourAt.applyAsInt(at + 1, line));
            for (int at = 1; at < length; at++) {
                if (steps[at] > EDGE && steps[at] >= steps[at - 1] && steps[at] >= steps[at + 1])
                    edges[at] += steps[at];
            }
        }
        return Arrays.stream(edges)
                .map(sum -> StrictMath.pow(sum, EDGE_EXPONENT))
                .toArray();
    }

    /** The widest pitch that fits about as well as any, since its halves and thirds fit too; 0 if none does. */
    private static double findPitch(double[] across, double[] down, int side) {
        double total = Arrays.stream(across).sum() + Arrays.stream(down).sum();
        if (total == 0) return (double) side / MIN_CELLS / 2;
        int first = MIN_CELLS * SEARCH_STEPS_PER_CELL;
        double[] fit = new double[Math.min(MAX_CELLS, side / 2) * SEARCH_STEPS_PER_CELL + 2];
        for (int step = first; step < fit.length - 1; step++) {
            double pitch = (double) side * SEARCH_STEPS_PER_CELL / step;
            fit[step] = (FourierTerm.of(across, pitch).strength()
                            + FourierTerm.of(down, pitch).strength())
                    / total;
        }
        double best = Arrays.stream(fit).max().orElse(0);
        if (best < MIN_FIT) return 0;
        int step = first;
        // In a compressed picture the JPEG's own blocks favour a finer pitch.
        double enough = best * (best > CRISP_FIT ? CRISP_FIT : SOFT_FIT);
        while (fit[step] < enough || fit[step + 1] > fit[step] + 1e-9) step++;
        return (double) side * SEARCH_STEPS_PER_CELL / step;
    }

    private static Raster cut(Raster picture, double pitch, double left, double top) {
        int columns = (int) Math.max(1, Math.round((picture.width() - left) / pitch));
        int rows = (int) Math.max(1, Math.round((picture.height() - top) / pitch));
        int[] cells = new int[columns * rows];
        int[] samples = new int[SAMPLES * SAMPLES];
        for (int cell = 0; cell < cells.length; cell++) {
            int row = cell / columns;
            for (int i = 0; i < samples.length; i++) {
                samples[i] = picture.at((int) (left + (cell % columns + inside(i % SAMPLES)) * pitch), (int)
                        (top + (row + inside(i / SAMPLES)) * pitch));
            }
            cells[cell] = medoid(samples);
        }
        return new Raster(columns, rows, cells);
    }

    /** Samples keep to the middle of a cell, away from its soft edges. */
    private static double inside(int sample) {
        return 0.25 + 0.5 * (sample + 0.5) / SAMPLES;
    }

    /** The sample nearest to all the others. Unlike a mean, it is never a new colour. */
    private static int medoid(int[] samples) {
        int best = samples[0];
        double least = Double.MAX_VALUE;
        for (int candidate : samples) {
            double sum = 0;
            for (int other : samples) sum += Rgb.distance(candidate, other);
            if (sum < least) {
                least = sum;
                best = candidate;
            }
        }
        return best;
    }

    /** One term of the edges' Fourier transform: how strongly they keep to a pitch, and where its lines fall. */
    private record FourierTerm(double strength, double offset) {
        static FourierTerm of(double[] edges, double pitch) {
            double turnCos = StrictMath.cos(2 * Math.PI / pitch);
            double turnSin = StrictMath.sin(2 * Math.PI / pitch);
            double cos = 1;
            double sin = 0;
            double real = 0;
            double imaginary = 0;
            for (double edge : edges) {
                real += edge * cos;
                imaginary += edge * sin;
                double turned = cos * turnCos - sin * turnSin;
                sin = sin * turnCos + cos * turnSin;
                cos = turned;
            }
            return new FourierTerm(
                    Math.sqrt(real * real + imaginary * imaginary),
                    StrictMath.atan2(imaginary, real) / (2 * Math.PI) * pitch);
        }
    }
}
