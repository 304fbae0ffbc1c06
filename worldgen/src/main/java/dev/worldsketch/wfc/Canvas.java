package dev.worldsketch.wfc;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.mesh.GrowingGrid;
import dev.worldsketch.internal.wfc.mesh.Mesh;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where the cells of an output lie: in a plain rectangle, or on a grid fitted to a shape. */
final class Canvas {
    private static final int MAX_PIXELS = 8192 * 8192;
    /** A bent cell gets about this many pixels a side at the least, or the bending would not show. */
    private static final int LEAST_CELL = 8;

    final Grid grid;
    private final Model model;
    private final @Nullable Mesh mesh;
    private final int width;
    private final int height;

    Canvas(Model model, int across, int up, boolean periodic) {
        this.model = model;
        grid = model.grid(across, up, periodic);
        mesh = null;
        width = across;
        height = up;
        checkPixels(
                (double) across * model.face(0).width(),
                (double) up * model.face(0).height());
    }

    Canvas(Model model, int cells, Bitmap shape, long seed, Runnable heartbeat) {
        this.model = model;
        Bitmap levels = Bitmap.of(shape.width(), shape.height(), (x, y) -> Colours.lightness(shape.at(x, y)));
        Mesh fitted = GrowingGrid.fit(levels, cells, seed, heartbeat);
        long area = Arrays.stream(levels.pixels()).filter(level -> level > 0).count();
        double scale = Math.max(LEAST_CELL, model.face(0).width()) * Math.sqrt((double) cells / area);
        checkPixels(shape.width() * scale, shape.height() * scale);
        mesh = fitted.scaled(scale);
        grid = model.grid(mesh.columns(), mesh.rows(), false);
        width = (int) Math.ceil(shape.width() * scale);
        height = (int) Math.ceil(shape.height() * scale);
    }

    private static void checkPixels(double across, double up) {
        if (across * up > MAX_PIXELS)
            throw new BadInputException("the output would be " + (long) across + "x" + (long) up
                    + " pixels, more than 8192x8192; choose a smaller size");
    }

    /** How far across the output a cell's centre lies, from 0 to 1. */
    double x(int cell) {
        double column = cell % grid.width() + 0.5;
        return (mesh == null ? column : mesh.x(column, row(cell))) / width;
    }

    double y(int cell) {
        return (mesh == null ? row(cell) : mesh.y(cell % grid.width() + 0.5, row(cell))) / height;
    }

    private double row(int cell) {
        int row = cell / grid.width();
        return row + 0.5;
    }

    int nearest(double x, double y) {
        int best = 0;
        double least = Double.MAX_VALUE;
        for (int cell = 0; cell < grid.cells(); cell++) {
            double distance = (x(cell) - x) * (x(cell) - x) + (y(cell) - y) * (y(cell) - y);
            if (distance >= least) continue;
            least = distance;
            best = cell;
        }
        return best;
    }

    Bitmap draw(int[] states) {
        Bitmap flat = model.draw(grid, states);
        if (mesh == null) return flat;
        int across = flat.width() / mesh.columns();
        int up = flat.height() / mesh.rows();
        int[] pixels = new int[width * height];
        mesh.paint(
                width,
                height,
                (x, y, column, row) -> pixels[y * width + x] = flat.at((int) (column * across), (int) (row * up)));
        return Bitmap.of(width, height, pixels);
    }
}
