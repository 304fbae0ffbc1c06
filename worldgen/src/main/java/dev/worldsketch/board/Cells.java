package dev.worldsketch.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.wfc.Domains;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.text.Message;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a board. Each cell has a <em>cell state</em>: an int that packs its path down the families (see
 * {@link Paths}) with the flags {@link #PAINTED} and {@link #KEPT}. State 0 is an unassigned cell. The domains are
 * derived from the cell states alone, so undoing an edit only has to restore those.
 */
final class Cells {
    static final int KEPT = 1;
    static final int PAINTED = 2;
    private static final int FLAG_BITS = 2;

    final Kit kit;
    final Grid grid;
    final Paths paths;
    final int[] states;
    final Domains options;

    /** How many of the kit's last tiles can be painted but are never chosen by the solver. */
    int paintOnlyTiles;

    private final long[][] starts;
    private final int[] committed;
    private final BitSet touched = new BitSet();
    private final BitSet stale = new BitSet();
    private Tuning tuning = Tuning.NONE;
    private Tuning committedTuning = Tuning.NONE;
    private long[] on;
    private int cellsWithTiles;
    private boolean allStale;
    private @Nullable Domains keptOnly;

    Cells(Kit kit, Grid grid) {
        this.kit = kit;
        this.grid = grid;
        paths = new Paths(kit.hierarchy.names.size());
        states = new int[grid.cells()];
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
        options = new Domains(grid, kit.model.rules(), (cell, into) -> limit(cell, states[cell], on, into));
        if (!options.refreshAll())
            throw new BadInputException(message(
                    "error.board.impossible",
                    kit.model.deadEnds().stream()
                            .findFirst()
                            .<CharSequence>map(end -> Message.join("", ": ", end))
                            .orElse(""),
                    kit.model.remedy()));
    }

    static int stateOf(int path, int flags) {
        return path << FLAG_BITS | flags;
    }

    static int path(int cellState) {
        return cellState >> FLAG_BITS;
    }

    static int flags(int cellState) {
        return cellState & (KEPT | PAINTED);
    }

    /** The tile or family at the end of a cell state's path, or -1 if it is unassigned. */
    int node(int cellState) {
        return paths.node(path(cellState));
    }

    /** Whether a cell state's path goes all the way down to a tile. */
    boolean hasTile(int cellState) {
        int node = node(cellState);
        return node >= 0 && node < kit.hierarchy.tiles;
    }

    boolean allHaveTiles() {
        return cellsWithTiles == states.length;
    }

    /** How many tiles the solver may choose from. They come before the paint-only tiles. */
    int solvableTiles() {
        return kit.hierarchy.tiles - paintOnlyTiles;
    }

    boolean isKept(int cell) {
        return (states[cell] & KEPT) != 0;
    }

    /** A cell state without the solver's choices: only the tile or family that was painted, or 0. */
    int paintedPart(int cellState) {
        return (cellState & PAINTED) == 0 ? 0 : stateOf(paths.start(path(cellState)), PAINTED);
    }

    private void limit(int cell, int cellState, long[] allowed, long[] into) {
        long[] set = node(cellState) < 0 ? allowed : kit.hierarchy.sets[node(cellState)];
        for (int word = 0; word < into.length; word++) into[word] = set[word] & allowed[word] & starts[cell][word];
    }

    boolean isOff(int node) {
        return !BitSet.valueOf(on).intersects(BitSet.valueOf(kit.hierarchy.sets[node]));
    }

    /** The domains that the kept cells alone would leave. A caller that narrows them must undo that. */
    Domains keptOnly() {
        if (keptOnly == null) {
            keptOnly = keptOnlyWith(on);
            keptOnly.refreshAll();
        }
        return keptOnly;
    }

    Domains keptOnlyWith(long[] allowed) {
        return new Domains(
                grid, kit.model.rules(), (cell, into) -> limit(cell, isKept(cell) ? states[cell] : 0, allowed, into));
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
        keptOnly = null;
    }

    /** Sets a cell state that is known to satisfy the rules. {@link #propagate} must follow. */
    void set(int cell, int cellState) {
        if (node(cellState) != node(states[cell])) stale.set(cell);
        write(cell, cellState);
    }

    private void write(int cell, int cellState) {
        if (cellState != states[cell] && ((cellState | states[cell]) & KEPT) != 0) keptOnly = null;
        cellsWithTiles += (hasTile(cellState) ? 1 : 0) - (hasTile(states[cell]) ? 1 : 0);
        states[cell] = cellState;
        touched.set(cell);
    }

    /** Assigns an unassigned cell and propagates. If the rules forbid it, changes nothing and returns false. */
    boolean tryAssign(int cell, int cellState) {
        if (node(cellState) >= 0 && !options.narrow(cell, kit.hierarchy.sets[node(cellState)])) return false;
        options.accept();
        write(cell, cellState);
        return true;
    }

    /** Tries a cell state, and failing that its painted part. True only if the whole state was assigned. */
    boolean tryAssignOrPaintedPart(int cell, int cellState) {
        if (tryAssign(cell, cellState)) return true;
        tryAssign(cell, paintedPart(cellState));
        return false;
    }

    /** Brings the domains up to date with the cell states. */
    void propagate() {
        if (allStale || stale.cardinality() > states.length / 4) {
            if (!options.refreshAll()) throw new IllegalStateException("the cell states contradict the rules");
        } else if (!stale.isEmpty()) {
            options.refresh(stale.stream().toArray());
        }
        stale.clear();
        allStale = false;
    }

    /** All that has changed since the last commit. */
    Change commit(String label) {
        propagate();
        IntStream.Builder flips = IntStream.builder();
        touched.stream().filter(cell -> states[cell] != committed[cell]).forEach(cell -> {
            flips.add(cell).add(states[cell] ^ committed[cell]);
            committed[cell] = states[cell];
        });
        touched.clear();
        Change change = new Change(label, flips.build().toArray(), committedTuning, tuning);
        committedTuning = tuning;
        return change;
    }

    /** How many cells have another tile or family than at the last commit. */
    int changes() {
        return (int) touched.stream()
                .filter(cell -> node(states[cell]) != node(committed[cell]))
                .count();
    }

    void rollBack() {
        for (int cell : touched.stream().toArray()) set(cell, committed[cell]);
        tune(committedTuning);
        propagate();
        touched.clear();
    }

    /** Does or undoes a change for good. {@link #propagate} must follow. */
    void replay(Change change, boolean forward) {
        int[] flips = change.flips();
        for (int at = 0; at < flips.length; at += 2) {
            int cell = flips[at];
            set(cell, states[cell] ^ flips[at + 1]);
            committed[cell] = states[cell];
            touched.clear(cell);
        }
        committedTuning = forward ? change.after() : change.before();
        if (!committedTuning.equals(tuning)) tune(committedTuning);
    }

    /** The cells within {@code steps} of the inner cells, nearest first, without the inner cells themselves. */
    int[] ringsAround(int[] inner, int steps) {
        BitSet seen = new BitSet(states.length);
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
