package dev.worldsketch.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.internal.board.BoardInternals;
import dev.worldsketch.internal.board.SolvedMap;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A grid that a person and the solver fill together. No edit ever breaks a rule, and each can be undone.
 *
 * <pre>{@code
 * Board board = new Board(kit, 64, 64, false);
 * board.apply(Edit.paint(board.box(10, 10, 8, 6), "house"));
 * board.solve(seed);
 * Bitmap picture = board.draw();
 * }</pre>
 *
 * <p>Cells are numbered in rows from the bottom left. Use a board from one thread at a time.
 */
public final class Board {
    private static final long MAX_CELLS_TIMES_TILES = 1L << 27;

    final Cells cells;
    private final BoardSolver solver;
    private final Timeline timeline;

    /**
     * An undecided board for an output of this size. With patterns that overlap and a seam, it has a few cells fewer.
     *
     * @throws BadInputException if the rules allow no such board
     */
    public Board(Kit kit, int width, int height, boolean seamless) {
        if (width < 1
                || height < 1
                || width > Patch.MAX_SIDE
                || height > Patch.MAX_SIDE
                || (long) width * height * kit.hierarchy.tiles > MAX_CELLS_TIMES_TILES)
            throw new BadInputException(message("error.board.size", width, height, kit.hierarchy.tiles));
        cells = new Cells(kit, kit.model.grid(width, height, seamless));
        solver = new BoardSolver(cells);
        timeline = new Timeline(cells);
    }

    /** The tiles and rules that it was made with. */
    public Kit kit() {
        return cells.kit;
    }

    /** The number of cells across. */
    public int width() {
        return cells.grid.width();
    }

    /** The number of cells up. */
    public int height() {
        return cells.grid.height();
    }

    public Timeline timeline() {
        return timeline;
    }

    /** A rectangle of cells, from its bottom left one. */
    public Patch box(int x, int y, int across, int up) {
        return Patch.box(width(), height(), x, y, across, up);
    }

    /** The cells that pass a test, which is given each cell's number. */
    public Patch area(IntPredicate cell) {
        return Patch.area(width(), height(), cell);
    }

    /** A cell's tile, or -1 while it is undecided. */
    public int tileAt(int cell) {
        return cells.options.decided(cell);
    }

    /** The tiles that a cell may still be. */
    public BitSet options(int cell) {
        long[] words = new long[cells.kit.hierarchy.sets[0].length];
        cells.options.copy(cell, words);
        BitSet options = BitSet.valueOf(words);
        if (tileAt(cell) < 0) options.clear(cells.solvableTiles(), cells.kit.hierarchy.tiles);
        return options;
    }

    /** How undecided a cell is, by the number of its options: from 0 for one to 1 for every tile. */
    public double entropy(int cell) {
        return StrictMath.log(Math.max(1, options(cell).cardinality()))
                / StrictMath.log(Math.max(2, cells.solvableTiles()));
    }

    /** The families that a cell has come down through, and last its tile if it has been given one. */
    public List<String> path(int cell) {
        return cells.paths.names(Cells.path(cells.states[cell]), cells.kit.hierarchy.names);
    }

    /** Whether {@link Edit#keep} has locked a cell against other edits. */
    public boolean isKept(int cell) {
        return cells.isKept(cell);
    }

    /** Whether a cell's tile or family was painted, and not only chosen by the solver. */
    public boolean isPainted(int cell) {
        return cells.paintedPart(cells.states[cell]) != 0;
    }

    /** The cells that are neither painted nor kept, which are the solver's to choose. */
    public Patch freeArea() {
        return area(cell -> !isPainted(cell) && !isKept(cell));
    }

    /** Whether every cell has exactly one tile left. */
    public boolean isSolved() {
        return IntStream.range(0, cells.states.length).allMatch(cell -> tileAt(cell) >= 0);
    }

    /** What {@link Edit#setWeight} last set for a tile or family, else 1. */
    public double weight(String name) {
        return cells.tuning().weights().getOrDefault(cells.kit.hierarchy.node(name), 1.0);
    }

    /** The weight of a member in its family. */
    public double share(Family family, String member) {
        Hierarchy hierarchy = cells.kit.hierarchy;
        return cells.tuning()
                .memberWeights()
                .getOrDefault(
                        Tuning.edge(hierarchy.node(family.name()), hierarchy.node(member)),
                        family.members().getOrDefault(member, 0.0));
    }

    /** Whether any weight has been painted for a tile or family. */
    public boolean hasWeights(String name) {
        return cells.tuning().maps().containsKey(cells.kit.hierarchy.node(name));
    }

    /** The levels that {@link Edit#paintWeights} has painted for a tile or family, a pixel a cell. */
    public Bitmap weights(String name) {
        Bitmap levels = cells.tuning().maps().get(cells.kit.hierarchy.node(name));
        return levels == null ? Bitmap.of(width(), height(), (x, y) -> Edit.NEUTRAL) : levels;
    }

    /** Does an edit as one step. What it reopens stays undecided. */
    public Outcome apply(Edit edit) {
        return commit(edit, new Editing(cells, solver, edit).run(false, 0));
    }

    /**
     * Does an edit, and in the same step solves all that is undecided and all whose weights it changed. Where that needs
     * other cells to give way, a {@link Edit#paintConservatively}, {@link Edit#reset} or {@link Edit#rerollFamily} is refused.
     */
    public Outcome applyAndSolve(Edit edit, long seed) {
        return commit(edit, new Editing(cells, solver, edit).run(true, seed));
    }

    private Outcome commit(Edit edit, Outcome outcome) {
        timeline.record(cells.commit(Json.word(edit.kind())));
        return outcome;
    }

    /** What {@link #apply} would do. The board stays as it is. */
    public Forecast preview(Edit edit) {
        cells.options.drainChanged(cell -> {});
        Outcome outcome = new Editing(cells, solver, edit).run(false, 0);
        Map<Integer, BitSet> after = new HashMap<>();
        cells.options.drainChanged(cell -> after.put(cell, options(cell)));
        cells.rollBack();
        after.entrySet().removeIf(cell -> cell.getValue().equals(options(cell.getKey())));
        return new Forecast(outcome, Collections.unmodifiableMap(after));
    }

    /** Decides every cell, painted ones first, as one step. False, with nothing changed, if no way was found. */
    public boolean solve(long seed) {
        boolean solved = solver.fill(seed, cell -> {});
        if (solved) timeline.record(cells.commit("solve"));
        else cells.rollBack();
        return solved;
    }

    /** Lays the same solve out ahead on the {@link #timeline}, a choice a step, without taking any of them. */
    public boolean plan(long seed) {
        int[] from = cells.states.clone();
        SolveAttempt attempt = solver.complete(seed, cell -> {});
        if (attempt != null) lay(solver.steps(from, attempt.cellStates, new int[0], attempt.order()));
        cells.rollBack();
        return attempt != null;
    }

    private void lay(List<Change> steps) {
        timeline.cut();
        steps.forEach(timeline::append);
    }

    /**
     * Different ways to finish the board: as many as asked for, unless a few more tries than that find no others.
     *
     * @param again decided cells to solve again as well, or {@link Patch#EMPTY}
     */
    public List<Snapshot> continuations(Patch again, int count, long seed) {
        Set<Snapshot> found = new LinkedHashSet<>();
        for (int tries = 0; found.size() < count && tries < 2 * count; tries++) {
            new Editing(cells, solver, Edit.erase(again)).run(false, 0);
            boolean solved = solver.fill(Hash.derive(seed, tries), cell -> {});
            cells.propagate();
            if (solved) found.add(snapshot());
            cells.rollBack();
            if (!solved) break;
        }
        return List.copyOf(found);
    }

    /** A copy of the cells, weights and objects, for {@link #restore}. */
    public Snapshot snapshot() {
        return new Snapshot(cells);
    }

    /** Goes to one of this board's snapshots or continuations, as a step that can be undone. */
    public void restore(Snapshot snapshot) {
        if (!snapshot.owner.equals(cells)) throw new IllegalArgumentException("the snapshot is of another board");
        for (int cell = 0; cell < snapshot.cellStates.length; cell++) cells.set(cell, snapshot.cellStates[cell]);
        cells.tune(snapshot.tuning);
        timeline.record(cells.commit("restore"));
    }

    /** Exactly what an area holds, for {@link Edit#keep}: its tiles, and the families of its undecided cells. */
    public Patch contents(Patch area) {
        return read(area, cells.kit.tiles()::get);
    }

    /** An area as a template, which can be {@link Patch#turned}, {@link Patch#placed} and then {@link Edit#stamp}ed. */
    public Patch capture(Patch area) {
        return read(area, cells.kit::paintOf).cropped();
    }

    private Patch read(Patch area, IntFunction<String> nameOfTile) {
        int[] inside = area.values(width(), height());
        return Patch.named(width(), height(), cell -> {
            if (inside[cell] == Patch.OUTSIDE) return null;
            if (tileAt(cell) >= 0) return nameOfTile.apply(tileAt(cell));
            int node = cells.node(cells.states[cell]);
            return node < 0 ? null : cells.kit.hierarchy.names.get(node);
        });
    }

    /** The rules of the objects, as last given to {@link #setProps}. */
    public List<Prop> props() {
        return cells.tuning().props();
    }

    /**
     * Sets the rules of the objects, as a step that can be undone. An object stays where it is if its {@link Prop#luck}
     * is unchanged and the place still fits its rule.
     */
    public void setProps(List<Prop> props) {
        PropScatter.check(props, kit());
        if (props.equals(props())) return;
        Map<String, List<Integer>> held = new HashMap<>(placedProps());
        for (Prop old : props()) {
            if (props.stream().noneMatch(prop -> prop.name().equals(old.name()) && prop.luck() == old.luck()))
                held.remove(old.name());
        }
        cells.tune(cells.tuning().withProps(props, held));
        timeline.record(cells.commit("objects"));
    }

    /** The cells where each object stands, by name. */
    public Map<String, List<Integer>> placedProps() {
        return PropScatter.place(this);
    }

    /** The output of a solved board. */
    public Bitmap draw() {
        return snapshot().draw();
    }

    /**
     * For Worldsketch's own packages, which share more than games may rely on. Games have no use for it.
     *
     * @param view an interface from an {@code internal} package
     * @throws ClassCastException if this class has no such view
     * @since 0.2.0
     */
    public <T> T internals(Class<T> view) {
        return view.cast((BoardInternals) this::follow);
    }

    private void follow(SolvedMap map) {
        solver.follow(map);
        int[] cellStates = new int[cells.states.length];
        Arrays.setAll(
                cellStates,
                cell -> solver.withOrigin(cell, Cells.stateOf(cells.paths.extend(0, map.tiles()[cell]), 0)));
        lay(solver.steps(cells.states, cellStates, map.pinned(), map.chosen()));
        timeline.seek(timeline.length());
    }
}
