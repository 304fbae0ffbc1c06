package dev.worldsketch.internal.passes.biomes;

import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.sketch.Sketch;
import java.util.HashMap;
import java.util.Map;

/** A sketch as biome ids, row by row from the bottom left. */
record Drawing(int width, int height, byte[] cells) {
    static final byte BLANK = -1;

    static Drawing of(Sketch sketch, Legend legend) {
        Map<String, Byte> ids = new HashMap<>();
        for (String name : sketch.biomes()) ids.put(name, (byte) legend.biomeId(name));
        byte[] cells = new byte[sketch.width() * sketch.height()];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = ids.getOrDefault(sketch.biomeAt(cell % sketch.width(), cell / sketch.width()), BLANK);
        }
        return new Drawing(sketch.width(), sketch.height(), cells);
    }

    boolean hasBlanks() {
        for (byte cell : cells) {
            if (cell == BLANK) return true;
        }
        return false;
    }

    UnionFind regions() {
        return UnionFind.ofEqualCells(width, cells);
    }

    /** The cell of this drawing under the centre of a cell of another grid. Ties go as in a picture: right and down. */
    int under(int x, int y, int otherWidth, int otherHeight) {
        return Resample.nearestRow(y, otherHeight, height) * width + Resample.nearest(x, otherWidth, width);
    }

    Drawing resampled(int newWidth, int newHeight) {
        byte[] resampled = new byte[newWidth * newHeight];
        for (int cell = 0; cell < resampled.length; cell++)
            resampled[cell] = cells[under(cell % newWidth, cell / newWidth, newWidth, newHeight)];
        return new Drawing(newWidth, newHeight, resampled);
    }

    /** Resamples to fewer cells, and gives each region that would fall between them a cell that a larger one can spare. */
    Drawing shrunk(int newWidth, int newHeight) {
        Drawing small = resampled(newWidth, newHeight);
        UnionFind regions = regions();
        int[] owner = new int[small.cells.length];
        int[] kept = new int[cells.length];
        for (int cell = 0; cell < owner.length; cell++) {
            owner[cell] = regions.find(under(cell % newWidth, cell / newWidth, newWidth, newHeight));
            kept[owner[cell]]++;
        }
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] == BLANK || kept[regions.find(cell)] > 0) continue;
            int target = small.under(cell % width, cell / width, width, height);
            if (kept[owner[target]] < 2) continue;
            kept[owner[target]]--;
            owner[target] = regions.find(cell);
            kept[owner[target]]++;
            small.cells[target] = cells[cell];
        }
        return small;
    }
}
