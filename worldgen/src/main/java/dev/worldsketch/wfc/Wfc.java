package dev.worldsketch.wfc;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.internal.wfc.mesh.Chisel;
import dev.worldsketch.internal.wfc.model.DensityWeights;
import dev.worldsketch.internal.wfc.model.LearnedModel;
import dev.worldsketch.internal.wfc.model.MicroBlob;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.OverlappingModel;
import dev.worldsketch.internal.wfc.model.TiledModel;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.TileSet;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes pictures that are everywhere like a sample or a tile set.
 *
 * <pre>{@code
 * Bitmap output = Wfc.overlapping(Samples.of(sample)).size(64, 48).periodic(true).solve(seed);
 * }</pre>
 *
 * <p>Each option changes this object and returns it. Once set up, it may solve on several threads at once.
 */
public final class Wfc {
    /** A cell of the output, from the bottom left. */
    public record Point(int x, int y) {}

    /** The most cells each way. */
    public static final int MAX_SIDE = Model.MAX_SIDE;

    private static final int MAX_POINTS = 64;
    private static final int PATH_TRIES = 12;

    private final Model model;
    private final List<String> notes;
    private int width;
    private int height;
    private boolean periodic;
    private @Nullable Bitmap shape;
    private @Nullable Bitmap density;
    private @Nullable IntPredicate open;
    private List<Point> path = List.of();

    private Wfc(Model model, int side, List<String> notes) {
        this.model = model;
        this.notes = notes;
        width = side;
        height = side;
    }

    /** Every square of the output is one that a sample has. A cell is a pixel, and there are 48x48 unless told. */
    public static Wfc overlapping(Samples samples) {
        return new Wfc(new OverlappingModel(samples), 48, List.of());
    }

    /** Tiles stand only beside those that the set allows. A cell is a tile, and there are 24x24 unless told. */
    public static Wfc tiled(TileSet tiles) {
        return ofTiles(new TiledModel(tiles));
    }

    /**
     * Like {@link #tiled(TileSet)}, for tiles whose pixels are colours (0xAARRGGBB). In a set that lists no neighbours,
     * tiles then fit where their edges are nearly the same, and the colour of a fully transparent pixel does not count.
     *
     * @param tolerance how far any channel of two touching pixels may differ, from 0 to 255. The command line uses 12.
     * @since 0.2.0
     */
    public static Wfc tiled(TileSet tiles, int tolerance) {
        return ofTiles(new TiledModel(tiles, tolerance));
    }

    private static Wfc ofTiles(TiledModel model) {
        return new Wfc(model, 24, model.unusableTiles());
    }

    /** Like {@link #tiled(TileSet)}, with the neighbours and their frequencies learned from pictures made of the tiles. */
    public static Wfc learned(TileSet tiles, List<Bitmap> examples) {
        LearnedModel model = new LearnedModel(tiles, examples);
        return new Wfc(
                model,
                24,
                Stream.concat(model.notes().stream(), model.unusableTiles().stream())
                        .toList());
    }

    /** The 14 cave modules of the micro-blob set, in two colours and 16 pixels a side. */
    public static TileSet microBlob(int open, int solid) {
        return MicroBlob.tiles(16, open, solid);
    }

    /** The size of the output in cells. */
    public Wfc size(int across, int up) {
        model.checkSize(across, up);
        width = across;
        height = up;
        return this;
    }

    /** Whether the output goes on at its opposite edges with no seam. */
    public Wfc periodic(boolean seamless) {
        periodic = seamless;
        return this;
    }

    /**
     * Fits a grid of about as many cells to the light part of a picture, with smaller cells where it is lighter, and
     * bends the output to it. What the grid leaves bare is 0.
     */
    public Wfc shape(Bitmap picture) {
        shape = picture;
        return this;
    }

    /** Stretches a picture over the output, and prefers open cells where it is white and solid ones where it is black. */
    public Wfc density(Bitmap picture) {
        density = picture;
        return this;
    }

    /** Joins these cells by a winding path of open pixels. On a shape, a point goes to the cell nearest its place. */
    public Wfc path(List<Point> points) {
        if (points.size() == 1 || points.size() > MAX_POINTS)
            throw new BadInputException("a path needs from 2 to " + MAX_POINTS + " points");
        path = List.copyOf(points);
        return this;
    }

    /** Which pixels count as open for a density or a path. Unless told, the lighter colours do. */
    public Wfc open(IntPredicate pixels) {
        open = pixels;
        return this;
    }

    /** How many patterns, or tiles in their orientations, there are. */
    public int states() {
        return model.states();
    }

    /** How many pairs of states may stand side by side or one above the other. */
    public int rules() {
        return model.rules().pairs();
    }

    /** Warnings for the user: tiles that can never appear, and what could not be learned from the examples. */
    public List<String> notes() {
        return notes;
    }

    /**
     * The same seed gives the same output on any machine. Interrupting the thread cancels it.
     *
     * @throws GenerationException with the reason, if there is no solution or none was found in time
     */
    public Bitmap solve(long seed) {
        if (shape != null && periodic)
            throw new BadInputException("an output with a shape cannot be periodic; choose one");
        Canvas canvas = shape == null
                ? new Canvas(model, width, height, periodic)
                : new Canvas(model, width * height, shape, Hash.derive(seed, 1), Wfc::stopIfInterrupted);
        Weights weights =
                density == null ? model.weights() : new DensityWeights(model, openPixels(), wanted(canvas, density));
        int[] points = path.stream().mapToInt(point -> cellOf(point, canvas)).toArray();
        Solver solver = points.length == 0
                ? model.solver(canvas.grid, weights, Hash.derive(seed, 2))
                : withPath(canvas.grid, weights, points, seed);
        solver.useLargeBudget();
        Solver.Status status = solver.solve(Wfc::stopIfInterrupted);
        if (status != Solver.Status.SOLVED) throw new GenerationException(reason(status));
        return canvas.draw(solver.states());
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) throw new CancellationException();
    }

    private IntPredicate openPixels() {
        return open == null ? Colours.lighterHalf(model) : open;
    }

    private static float[] wanted(Canvas canvas, Bitmap picture) {
        float[] wanted = new float[canvas.grid.cells()];
        for (int cell = 0; cell < wanted.length; cell++)
            wanted[cell] = Colours.lightness(
                            picture.at(pixel(canvas.x(cell), picture.width()), pixel(canvas.y(cell), picture.height())))
                    / 255f;
        return wanted;
    }

    private static int pixel(double share, int side) {
        return Math.max(0, Math.min(side - 1, (int) (share * side)));
    }

    private int cellOf(Point point, Canvas canvas) {
        if (point.x < 0 || point.y < 0 || point.x >= width || point.y >= height)
            throw new BadInputException(
                    "a point of the path lies outside the " + width + "x" + height + " cells of the output");
        return canvas.nearest((point.x + 0.5) / width, (point.y + 0.5) / height);
    }

    /** Chisels again if the rules forbid a path at first sight. */
    private Solver withPath(Grid grid, Weights weights, int[] points, long seed) {
        Crossings crossings = new Crossings(model, openPixels());
        Grid unwrapped = new Grid(grid.width(), grid.height(), false);
        boolean[] everywhere = new boolean[grid.cells()];
        Arrays.fill(everywhere, true);
        Rng rng = new Rng(Hash.derive(seed, 3));
        for (int tries = 1; ; tries++) {
            Solver solver = model.solver(grid, weights, Hash.derive(seed, 2));
            if (solver.status() == Solver.Status.IMPOSSIBLE) return solver;
            solver.limit(crossings.along(
                    unwrapped,
                    Chisel.between(unwrapped, points, everywhere, rng, Wfc::stopIfInterrupted)
                            .orElseThrow()));
            if (solver.status() != Solver.Status.IMPOSSIBLE || tries == PATH_TRIES) return solver;
        }
    }

    private String reason(Solver.Status status) {

        String output = (periodic ? "periodic " : "") + "output of " + width + "x" + height
                + (path.isEmpty() ? "" : " with the paths tried");
        return model.whyUnsolved(status, output) + "; "
                + (path.isEmpty() ? model.remedy() : "the open colours must be able to wind freely");
    }
}
