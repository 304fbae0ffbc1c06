package dev.worldsketch.board;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.wfc.Domains;
import dev.worldsketch.internal.wfc.Grid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The state of a board. Each cell has a mark: its path down the families, and whether it was painted or is kept. The
 * options follow from the marks alone, so undoing an edit is only putting marks back.
 */
final class Cells {
    static final int KEPT = 1;
    static final int PAINTED = 2;
    private static final int FLAG_BITS = 2;

    final Kit kit;
    final Grid grid;
    final Paths paths = new Paths();
    final int[] marks;
    final Domains options;

    /** As {@link SolvedMap#guests}. */
    int guests;

    private final long[][] starts;
    private final int[] committed;
    private final BitSet touched = new BitSet();
    private final BitSet stale = new BitSet();
    private Tuning tuning = Tuning.NONE;
    private Tuning committedTuning = Tuning.NONE;
    private long[] on;
    private boolean allStale;
    private @Nullable Domains hard;

    Cells(Kit kit, Grid grid) {
        this.kit = kit;
        this.grid = grid;
        marks = new int[grid.cells()];
        committed = new int[grid.cells()];
        on = tuning.switchedOn(kit.hierarchy);
        starts = new long[grid.cells()][];

        IntFunction<@Nullable BitSet> start = kit.model.start(grid);
        IdentityHashMap<BitSet, long[]> words = new IdentityHashMap<>();
        for (int cell = 0; cell < starts.length; cell++) {
            BitSet set = start.apply(cell);
            starts[cell] =
                    set == null ? on : words.computeIfAbsent(set, key -> Arrays.copyOf(key.toLongArray(), on.length));
        }
        options = new Domains(grid, kit.model.rules(), (cell, into) -> limit(cell, marks[cell], on, into));
        if (!options.refreshAll())
            throw new BadInputException("the rules allow no board of this size"
                    + kit.model.deadEnds().stream()
                            .findFirst()
                            .map(end -> ": " + end)
                            .orElse("") + "; " + kit.model.remedy());
    }

    static int mark(int path, int flags) {
        return path << FLAG_BITS | flags;
    }

    static int path(int mark) {
        return mark >> FLAG_BITS;
    }

    static int flags(int mark) {
        return mark & (KEPT | PAINTED);
    }

    /** The tile or family that a mark has got to, or -1. */
    int node(int mark) {
        return paths.node(path(mark));
    }

    /** How many tiles come before the guests. A guest is only ever painted, so it is no option of an undecided cell. */
    int solversTiles() {
        return kit.hierarchy.tiles - guests;
    }

    boolean isKept(int cell) {
        return (marks[cell] & KEPT) != 0;
    }

    /** A mark with only what was painted left of it. */
    int wish(int mark) {
        return (mark & PAINTED) == 0 ? 0 : mark(paths.start(path(mark)), PAINTED);
    }

    private void limit(int cell, int mark, long[] allowed, long[] into) {
        long[] set = node(mark) < 0 ? allowed : kit.hierarchy.sets[node(mark)];
        for (int word = 0; word < into.length; word++) into[word] = set[word] & allowed[word] & starts[cell][word];
    }

    boolean isOff(int node) {
        return !BitSet.valueOf(on).intersects(BitSet.valueOf(kit.hierarchy.sets[node]));
    }

    /** The options that the kept cells alone leave. Whoever narrows them takes that back. */
    Domains hard() {
        if (hard == null) {
            hard = hardWith(on);
            hard.refreshAll();
        }
        return hard;
    }

    Domains hardWith(long[] allowed) {
        return new Domains(
                grid, kit.model.rules(), (cell, into) -> limit(cell, isKept(cell) ? marks[cell] : 0, allowed, into));
    }

    Tuning tuning() {
        return tuning;
    }

    void tune(Tuning other) {
        tuning = other;
        long[] allowed = other.switchedOn(kit.hierarchy);
        if (Arrays.equals(on, allowed)) return;
        on = allowed;
        allStale = true;
        hard = null;
    }

    /** Sets a mark that is known to keep the rules. {@link #settle} must follow. */
    void set(int cell, int mark) {
        if (node(mark) != node(marks[cell])) stale.set(cell);
        write(cell, mark);
    }

    private void write(int cell, int mark) {
        if (mark != marks[cell] && ((mark | marks[cell]) & KEPT) != 0) hard = null;
        marks[cell] = mark;
        touched.set(cell);
    }

    /** Marks a cell that has no mark, if the rules let it. */
    boolean offer(int cell, int mark) {
        if (node(mark) >= 0 && !options.narrow(cell, kit.hierarchy.sets[node(mark)])) return false;
        options.accept();
        write(cell, mark);
        return true;
    }

    /** Offers a mark, and failing that what was painted of it. False unless the whole mark was taken. */
    boolean offerOrWish(int cell, int mark) {
        if (offer(cell, mark)) return true;
        offer(cell, wish(mark));
        return false;
    }

    /** Brings the options up to date with the marks. */
    void settle() {
        if (allStale || stale.cardinality() > marks.length / 4) {
            if (!options.refreshAll()) throw new IllegalStateException("the marks contradict the rules");
        } else if (!stale.isEmpty()) {
            options.refresh(stale.stream().toArray());
        }
        stale.clear();
        allStale = false;
    }

    /** All that has changed since the last commit. */
    Change commit(String label) {
        settle();
        IntStream.Builder flips = IntStream.builder();
        touched.stream().filter(cell -> marks[cell] != committed[cell]).forEach(cell -> {
            flips.add(cell).add(marks[cell] ^ committed[cell]);
            committed[cell] = marks[cell];
        });
        touched.clear();
        Change change = new Change(label, flips.build().toArray(), committedTuning, tuning);
        committedTuning = tuning;
        return change;
    }

    /** How many cells have another tile or family than at the last commit. */
    int changes() {
        return (int) touched.stream()
                .filter(cell -> node(marks[cell]) != node(committed[cell]))
                .count();
    }

    void rollBack() {
        for (int cell : touched.stream().toArray()) set(cell, committed[cell]);
        tune(committedTuning);
        settle();
        touched.clear();
    }

    /** Does or undoes a change for good. {@link #settle} must follow. */
    void replay(Change change, boolean forward) {
        int[] flips = change.flips();
        for (int at = 0; at < flips.length; at += 2) {
            int cell = flips[at];
            set(cell, marks[cell] ^ flips[at + 1]);
            committed[cell] = marks[cell];
            touched.clear(cell);
        }
        committedTuning = forward ? change.after() : change.before();
        if (!committedTuning.equals(tuning)) tune(committedTuning);
    }

    /** The cells within so many steps of some cells, those left out, and the nearest first. */
    int[] round(int[] inner, int steps) {
        BitSet seen = new BitSet(marks.length);
        for (int cell : inner) seen.set(cell);
        IntStream.Builder all = IntStream.builder();
        int[] ring = inner;
        for (int step = 0; step < steps && ring.length > 0; step++) {
            IntStream.Builder next = IntStream.builder();
            for (int at = 0; at < ring.length * Grid.DIRECTIONS; at++) {
                int other = options.neighbour(ring[at / Grid.DIRECTIONS], at % Grid.DIRECTIONS);
                if (other < 0 || seen.get(other)) continue;
                seen.set(other);
                next.add(other);
                all.add(other);
            }
            ring = next.build().toArray();
        }
        return all.build().toArray();
    }
}
