package dev.worldsketch.internal.passes.landmarks;

import java.util.stream.IntStream;

/** One layer of a canvas, run-length encoded. A large world has hundreds of canvases, which are mostly empty. */
final class TileRuns {
    /** Is told of the tiles of a row from {@code x0} up to {@code x1}. */
    interface Visitor {
        void visit(int x0, int x1, int y, short tile);
    }

    private static final int FIELDS = 4;

    private final int[] runs;

    /** Keeps the tiles other than 0 within a shape. */
    TileRuns(Canvas canvas, short[] layer, Stencil within) {
        IntStream.Builder found = IntStream.builder();
        within.forEachRun((x0, x1, y) -> {
            int row = canvas.index(0, y);
            for (int start = x0, end = x0; start < x1; start = end) {
                short tile = layer[row + start];
                while (end < x1 && layer[row + end] == tile) end++;
                if (tile != 0) found.add(start).add(end).add(y).add(tile);
            }
        });
        runs = found.build().toArray();
    }

    /** Visits the parts of the runs that lie in a shape. */
    void forEachIn(Stencil shape, Visitor visitor) {
        int left = shape.bounds.x();
        for (int run = 0; run < runs.length; run += FIELDS) {
            int y = runs[run + 2];
            int row = y - shape.bounds.y();
            for (int start = left + shape.mask.next(runs[run] - left, row, true); start < runs[run + 1]; ) {
                int end = Math.min(runs[run + 1], left + shape.mask.next(start - left, row, false));
                visitor.visit(start, end, y, (short) runs[run + 3]);
                start = left + shape.mask.next(end - left, row, true);
            }
        }
    }
}
