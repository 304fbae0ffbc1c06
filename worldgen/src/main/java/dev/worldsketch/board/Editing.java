package dev.worldsketch.board;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.board.Refusals;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Does one {@link Edit} to the cells, and leaves it to the caller to commit or roll back. */
final class Editing {
    private static final Set<Edit.Kind> NEED_A_SUBJECT =
            Set.of(Edit.Kind.REDO, Edit.Kind.WEIGH, Edit.Kind.WEIGHT, Edit.Kind.SHARE);

    /** Those that promise to change no decided cell outside their own. */
    private static final Set<Edit.Kind> STAY_INSIDE = Set.of(Edit.Kind.FIT, Edit.Kind.RESET, Edit.Kind.REDO);

    private final Cells cells;
    private final Hierarchy hierarchy;
    private final BoardSolver solver;
    private final Edit edit;
    private final Overwrite stroke;
    private final int width;
    private final int height;

    Editing(Cells cells, BoardSolver solver, Edit edit) {
        this.cells = cells;
        this.solver = solver;
        this.edit = edit;
        hierarchy = cells.kit.hierarchy;
        stroke = new Overwrite(cells);
        width = cells.grid.width();
        height = cells.grid.height();
    }

    /** @param solveAfter whether to solve all that the edit leaves undecided or gives other weights */
    Outcome run(boolean solveAfter, long seed) {
        if (!edit.names().stream().allMatch(cells.kit::knows)
                || (NEED_A_SUBJECT.contains(edit.kind()) && edit.subject().isEmpty()))
            return refuse(Outcome.Reason.UNKNOWN);
        long solveSeed = Hash.derive(
                seed, edit.kind() == Edit.Kind.RESET || edit.kind() == Edit.Kind.REDO ? (long) edit.value() : 0);
        int subject = hierarchy.find(edit.subject());
        boolean done = true;
        switch (edit.kind()) {
            case PAINT, STAMP, FIT, RESTORE, KEEP -> overwrite();
            case ERASE -> reopen(cellState -> 0, true);
            case RELEASE -> forEach((cell, value) -> cells.set(cell, cells.states[cell] & ~Cells.KEPT));
            case RESET -> done = solver.fillOnly(reopen(cellState -> 0, true), solveSeed);
            case REDO -> done = solver.fillOnly(reopen(cellState -> truncateAt(subject, cellState), false), solveSeed);
            case WEIGH -> {
                paintWeights(subject);
                if (solveAfter) done = solver.fillOnly(reopen(cells::paintedPart, false), solveSeed);
            }
            case SHARE -> {
                if (Arrays.stream(hierarchy.children[subject])
                        .noneMatch(child -> child == hierarchy.find(edit.member())))
                    return refuse(Outcome.Reason.UNKNOWN);
                cells.tune(cells.tuning().withMemberWeight(subject, hierarchy.find(edit.member()), edit.value()));
                if (solveAfter)
                    done = solver.fillOnly(reopen(cellState -> truncateAt(subject, cellState), false), solveSeed);
            }
            case WEIGHT -> {
                if (!setWeight(subject)) return refuse(Outcome.Reason.NEEDED);
                if (solveAfter && !edit.cells().isEmpty())
                    done = solver.fillOnly(reopen(cells::paintedPart, false), solveSeed);
            }
        }
        cells.propagate();
        if (!done || (solveAfter && !fillTheRest(solveSeed))) return refuse(Outcome.Reason.UNSOLVED);
        return new Outcome(cells.changes(), stroke.reopened, stroke.refused);
    }

    private boolean fillTheRest(long solveSeed) {
        return STAY_INSIDE.contains(edit.kind())
                ? solver.fillUndecided(solveSeed)
                : solver.fill(solveSeed, stroke.reopened::add);
    }

    private Outcome refuse(Outcome.Reason reason) {
        cells.rollBack();
        return new Outcome(0, List.of(), Refusals.ofWhole(edit, width, height, reason));
    }

    private void forEach(Patch.Visitor visitor) {
        edit.cells().forEach(width, height, visitor);
    }

    private void overwrite() {
        boolean painted = edit.kind() != Edit.Kind.RESTORE && edit.kind() != Edit.Kind.KEEP;
        int[] nodes = edit.cells().names().stream().mapToInt(hierarchy::find).toArray();
        forEach((cell, value) -> {
            int cellState = cells.states[cell];
            if (painted || cells.node(cellState) != nodes[value]) {
                int path = cells.paths.extend(0, nodes[value]);
                stroke.want(
                        cell,
                        painted ? Cells.stateOf(path, Cells.PAINTED) : solver.withOrigin(cell, Cells.stateOf(path, 0)));
            } else if (edit.kind() == Edit.Kind.RESTORE && !cells.isKept(cell)) {
                cells.set(cell, cellState & ~Cells.PAINTED);
            }
        });
        if (edit.kind() == Edit.Kind.FIT) stroke.conservatively();
        else stroke.destructively();
        if (edit.kind() != Edit.Kind.KEEP) return;
        forEach((cell, value) -> {
            if (cells.node(cells.states[cell]) == nodes[value]) cells.set(cell, cells.states[cell] | Cells.KEPT);
        });
    }

    private int truncateAt(int family, int cellState) {
        int path = cells.paths.upTo(Cells.path(cellState), family);
        return path == 0 ? cellState : Cells.stateOf(path, Cells.flags(cellState));
    }

    /** Shortens the paths of the edit's cells, and returns the cells that must be solved again. */
    private BitSet reopen(IntUnaryOperator shorten, boolean all) {
        BitSet reopened = new BitSet();
        int subject = hierarchy.find(edit.subject());
        Patch.Visitor visitor = (cell, value) -> {
            int cellState = cells.states[cell];
            if (cells.isKept(cell)) {
                if (all) stroke.refused.put(cell, Outcome.Reason.KEPT);
            } else if (all || shorten.applyAsInt(cellState) != cellState || cells.node(cellState) == subject) {
                cells.set(cell, shorten.applyAsInt(cellState));
                reopened.set(cell);
            }
        };
        if (edit.kind() == Edit.Kind.SHARE) IntStream.range(0, width * height).forEach(cell -> visitor.visit(cell, 0));
        else forEach(visitor);
        cells.propagate();
        return reopened;
    }

    private void paintWeights(int node) {
        Bitmap before = cells.tuning().maps().get(node);
        int[] levels = before == null ? new int[width * height] : before.pixels();
        if (before == null) Arrays.fill(levels, Edit.NEUTRAL);
        forEach((cell, level) -> levels[cell] = level);
        cells.tune(cells.tuning().withMap(node, Bitmap.of(width, height, levels)));
    }

    /** Switching a tile off may invalidate any cell, so all are cleared and then assigned again where possible. */
    private boolean setWeight(int node) {
        Tuning tuning = cells.tuning().withWeight(node, edit.value());
        if (edit.value() > 0) {
            cells.tune(tuning);
            return true;
        }
        if (!cells.keptOnlyWith(tuning.switchedOn(hierarchy)).refreshAll()) return false;
        int[] before = cells.states.clone();
        int[] unlocked = IntStream.range(0, before.length)
                .filter(cell -> !cells.isKept(cell))
                .toArray();
        for (int cell : unlocked) cells.set(cell, 0);
        cells.tune(tuning);
        cells.propagate();
        for (int cell : unlocked) {
            if (!cells.tryAssignOrPaintedPart(cell, before[cell])) stroke.reopened.add(cell);
        }
        return true;
    }
}
