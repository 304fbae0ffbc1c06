package dev.worldsketch.internal.passes.edits;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.internal.wfc.Grid;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the edits that a replay may skip, because later ones overwrite all that they did. It is a compiler's dead store
 * elimination, by backward liveness analysis over the map's cells.
 *
 * <p>It looks at one <em>series</em> of consecutive edits at a time. Either they are of one kind and subject, and solve
 * their area again: the result then depends on the cells round the area, and not on what the solver had put inside. Or
 * they are strokes of paint, which may reach any cell, so that only one over the whole map overwrites the others.
 *
 * <p>The analysis assumes that no live edit is refused, and that those for which {@link #mustChange} holds change some
 * cell. The caller checks both, and otherwise replays the whole series.
 */
final class DeadEdits {
    private final BitSet dead = new BitSet();
    private final BitSet mustChange = new BitSet();

    /** @param followed whether other edits come after the series */
    DeadEdits(List<Edit> series, Grid map, boolean followed) {
        if (paints(series.get(0))) findPaintedOver(series, map);
        else findSolvedAgain(series, map, followed);
    }

    private void findPaintedOver(List<Edit> series, Grid map) {
        int last = series.size() - 1;
        while (last > 0 && areaOf(series.get(last), map).cardinality() < map.cells()) last--;
        dead.set(0, last);
    }

    private void findSolvedAgain(List<Edit> series, Grid map, boolean followed) {
        BitSet liveTiles = everyCell(map);
        // A reset leaves its warp behind for later edits, but only if it changed a cell.
        BitSet liveWarps = followed && series.get(0).kind() == Edit.Kind.RESET ? everyCell(map) : new BitSet();
        for (int index = series.size() - 1; index >= 0; index--) {
            Edit edit = series.get(index);
            BitSet area = areaOf(edit, map);
            if (!area.intersects(liveTiles) || (index > 0 && edit.equals(series.get(index - 1)))) {
                dead.set(index);
                continue;
            }
            if (area.intersects(liveWarps)) {
                mustChange.set(index);
                liveWarps.andNot(area);
                // Only the true earlier tiles can tell whether it changes any.
                liveTiles.or(area);
            } else {
                liveTiles.andNot(area);
            }
            addNeighbours(area, map, liveTiles);
        }
    }

    /** The index after the series that begins at {@code start}. An edit of any other kind is a series of one. */
    static int endOfSeries(List<Edit> edits, int start) {
        int end = start + 1;
        while (end < edits.size() && areOneSeries(edits.get(start), edits.get(end))) end++;
        return end;
    }

    private static boolean areOneSeries(Edit one, Edit other) {
        if (paints(one)) return paints(other);
        return staysInside(one)
                && staysInside(other)
                && one.kind() == other.kind()
                && one.subject().equals(other.subject())
                && one.member().equals(other.member());
    }

    private static boolean paints(Edit edit) {
        return edit.kind() == Edit.Kind.PAINT || edit.kind() == Edit.Kind.STAMP || edit.kind() == Edit.Kind.FIT;
    }

    private static boolean staysInside(Edit edit) {
        return switch (edit.kind()) {
            case RESET, REDO, WEIGH, SHARE -> true;
            case WEIGHT -> edit.value() > 0;
            default -> false;
        };
    }

    /** A weight has no cells of its own. All weights of a series solve the same cells, so any one area stands for them. */
    private static BitSet areaOf(Edit edit, Grid map) {
        if (edit.kind() == Edit.Kind.WEIGHT || edit.kind() == Edit.Kind.SHARE) return everyCell(map);
        BitSet area = new BitSet(map.cells());
        edit.cells().forEach(map.width(), map.height(), (cell, value) -> area.set(cell));
        return area;
    }

    private static BitSet everyCell(Grid map) {
        BitSet cells = new BitSet(map.cells());
        cells.set(0, map.cells());
        return cells;
    }

    private static void addNeighbours(BitSet area, Grid map, BitSet into) {
        int width = map.width();
        for (int cell = area.nextSetBit(0); cell >= 0; cell = area.nextSetBit(cell + 1)) {
            if (cell % width > 0 && !area.get(cell - 1)) into.set(cell - 1);
            if (cell % width < width - 1 && !area.get(cell + 1)) into.set(cell + 1);
            if (cell >= width && !area.get(cell - width)) into.set(cell - width);
            if (cell + width < map.cells() && !area.get(cell + width)) into.set(cell + width);
        }
    }

    boolean isEmpty() {
        return dead.isEmpty();
    }

    boolean isDead(int index) {
        return dead.get(index);
    }

    boolean mustChange(int index) {
        return mustChange.get(index);
    }
}
