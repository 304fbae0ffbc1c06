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
    private final BoardSolver filling;
    private final Edit edit;
    private final Overwrite stroke;
    private final int width;
    private final int height;

    Editing(Cells cells, BoardSolver filling, Edit edit) {
        this.cells = cells;
        this.filling = filling;
        this.edit = edit;
        hierarchy = cells.kit.hierarchy;
        stroke = new Overwrite(cells);
        width = cells.grid.width();
        height = cells.grid.height();
    }

    /** @param whole whether to solve all that the edit leaves undecided or gives other weights */
    Outcome run(boolean whole, long seed) {
        if (!edit.names().stream().allMatch(cells.kit::knows)
                || (NEED_A_SUBJECT.contains(edit.kind()) && edit.subject().isEmpty()))
            return refuse(Outcome.Reason.UNKNOWN);
        long luck = Hash.derive(
                seed, edit.kind() == Edit.Kind.RESET || edit.kind() == Edit.Kind.REDO ? (long) edit.value() : 0);
        int subject = hierarchy.find(edit.subject());
        boolean done = true;
        switch (edit.kind()) {
            case PAINT, STAMP, FIT, RESTORE, KEEP -> overwrite();
            case ERASE -> loosen(mark -> 0, true);
            case RELEASE -> forEach((cell, value) -> cells.set(cell, cells.marks[cell] & ~Cells.KEPT));
            case RESET -> done = filling.fillOnly(loosen(mark -> 0, true), luck);
            case REDO -> done = filling.fillOnly(loosen(mark -> backTo(subject, mark), false), luck);
            case WEIGH -> {
                weigh(subject);
                if (whole) done = filling.fillOnly(loosen(cells::wish, false), luck);
            }
            case SHARE -> {
                if (Arrays.stream(hierarchy.children[subject])
                        .noneMatch(child -> child == hierarchy.find(edit.member())))
                    return refuse(Outcome.Reason.UNKNOWN);
                cells.tune(cells.tuning().withShare(subject, hierarchy.find(edit.member()), edit.value()));
                if (whole) done = filling.fillOnly(loosen(mark -> backTo(subject, mark), false), luck);
            }
            case WEIGHT -> {
                if (!reweigh(subject)) return refuse(Outcome.Reason.NEEDED);
                if (whole && !edit.cells().isEmpty()) done = filling.fillOnly(loosen(cells::wish, false), luck);
            }
        }
        cells.settle();
        if (!done || (whole && !fillTheRest(luck))) return refuse(Outcome.Reason.UNSOLVED);
        return new Outcome(cells.changes(), stroke.reopened, stroke.refused);
    }

    private boolean fillTheRest(long luck) {
        return STAY_INSIDE.contains(edit.kind())
                ? filling.fillUndecided(luck)
                : filling.fill(luck, stroke.reopened::add);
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
            int mark = cells.marks[cell];
            if (painted || cells.node(mark) != nodes[value]) {
                int path = cells.paths.extend(0, nodes[value]);
                stroke.want(
                        cell,
                        painted ? Cells.mark(path, Cells.PAINTED) : filling.withOrigin(cell, Cells.mark(path, 0)));
            } else if (edit.kind() == Edit.Kind.RESTORE && !cells.isKept(cell)) {
                cells.set(cell, mark & ~Cells.PAINTED);
            }
        });
        if (edit.kind() == Edit.Kind.FIT) stroke.conservatively();
        else stroke.destructively();
        if (edit.kind() != Edit.Kind.KEEP) return;
        forEach((cell, value) -> {
            if (cells.node(cells.marks[cell]) == nodes[value]) cells.set(cell, cells.marks[cell] | Cells.KEPT);
        });
    }

    private int backTo(int family, int mark) {
        int path = cells.paths.upTo(Cells.path(mark), family);
        return path == 0 ? mark : Cells.mark(path, Cells.flags(mark));
    }

    /** Takes the marks of the edit's cells back some way, and returns those that are to be solved again. */
    private BitSet loosen(IntUnaryOperator shorter, boolean all) {
        BitSet loosened = new BitSet();
        int subject = hierarchy.find(edit.subject());
        Patch.Visitor visitor = (cell, value) -> {
            int mark = cells.marks[cell];
            if (cells.isKept(cell)) {
                if (all) stroke.refused.put(cell, Outcome.Reason.KEPT);
            } else if (all || shorter.applyAsInt(mark) != mark || cells.node(mark) == subject) {
                cells.set(cell, shorter.applyAsInt(mark));
                loosened.set(cell);
            }
        };
        if (edit.kind() == Edit.Kind.SHARE) IntStream.range(0, width * height).forEach(cell -> visitor.visit(cell, 0));
        else forEach(visitor);
        cells.settle();
        return loosened;
    }

    private void weigh(int node) {
        Bitmap before = cells.tuning().maps().get(node);
        int[] levels = before == null ? new int[width * height] : before.pixels();
        if (before == null) Arrays.fill(levels, Edit.NEUTRAL);
        forEach((cell, level) -> levels[cell] = level);
        cells.tune(cells.tuning().withMap(node, Bitmap.of(width, height, levels)));
    }

    /** Switching a tile off may break any cell, so all are lifted and offered again. */
    private boolean reweigh(int node) {
        Tuning tuning = cells.tuning().withWeight(node, edit.value());
        if (edit.value() > 0) {
            cells.tune(tuning);
            return true;
        }
        if (!cells.hardWith(tuning.switchedOn(hierarchy)).refreshAll()) return false;
        int[] before = cells.marks.clone();
        int[] loose = IntStream.range(0, before.length)
                .filter(cell -> !cells.isKept(cell))
                .toArray();
        for (int cell : loose) cells.set(cell, 0);
        cells.tune(tuning);
        cells.settle();
        for (int cell : loose) {
            if (!cells.offerOrWish(cell, before[cell])) stroke.reopened.add(cell);
        }
        return true;
    }
}
