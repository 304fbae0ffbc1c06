package dev.worldsketch.board;

import dev.worldsketch.internal.wfc.Domains;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One stroke over cells that may already be decided. */
final class Overwrite {
    /** Rings cleared beyond those that the stroke needs, since reopening one far cell can save several near ones. */
    private static final int SPARE_RINGS = 3;

    final Map<Integer, Outcome.Reason> refused = new HashMap<>();
    final List<Integer> reopened = new ArrayList<>();

    private final Cells cells;
    private final Map<Integer, Integer> wanted = new LinkedHashMap<>();

    Overwrite(Cells cells) {
        this.cells = cells;
    }

    void want(int cell, int cellState) {
        if (cells.isKept(cell)) {
            if (cells.node(cellState) != cells.node(cells.states[cell])) refused.put(cell, Outcome.Reason.KEPT);
        } else if (cells.isOff(cells.node(cellState))) {
            refused.put(cell, Outcome.Reason.OFF);
        } else {
            wanted.put(cell, cellState);
        }
    }

    /** Nothing outside the stroke changes. A cell that cannot comply takes the nearest family above, or stays. */
    void conservatively() {
        Map<Integer, Integer> before = new LinkedHashMap<>();
        wanted.keySet().forEach(cell -> clear(cell, before));
        cells.propagate();
        List<Integer> left = new ArrayList<>();
        wanted.forEach((cell, cellState) -> {
            if (!cells.tryAssign(cell, cellState)) left.add(cell);
        });
        Map<Integer, List<Integer>> ancestors = new HashMap<>();
        for (int cell : left) {
            refused.put(cell, Outcome.Reason.NEIGHBOURS);
            boolean taken = false;
            for (int family :
                    ancestors.computeIfAbsent(cells.node(wanted.getOrDefault(cell, 0)), cells.kit.hierarchy::ancestors))
                taken = taken
                        || (family != cells.kit.root
                                && cells.tryAssign(cell, Cells.stateOf(cells.paths.extend(0, family), Cells.PAINTED)));
            if (!taken) cells.tryAssignOrPaintedPart(cell, before.getOrDefault(cell, 0));
        }
    }

    /**
     * Clears ever wider rings round the stroke until it fits, and then restores as many of the cleared cells as the
     * rules allow. Painted cells are restored first, and among equals the outer ones.
     */
    void destructively() {
        dropImpossibleCells();
        int[] stroke = wanted.keySet().stream().mapToInt(Integer::intValue).toArray();
        Map<Integer, Integer> cleared = new LinkedHashMap<>();
        for (int radius = 2; !fits(); radius *= 2) {
            for (int cell : cells.ringsAround(stroke, radius + SPARE_RINGS)) {
                if (!cells.isKept(cell) && cells.states[cell] != 0) clear(cell, cleared);
            }
        }
        List<Integer> order = new ArrayList<>(cleared.keySet());
        Collections.reverse(order);
        order.sort(Comparator.comparing(cell -> cells.paintedPart(cleared.getOrDefault(cell, 0)) == 0));
        int[] places = order.stream().mapToInt(Integer::intValue).toArray();
        int[] cellStates =
                order.stream().mapToInt(cell -> cleared.getOrDefault(cell, 0)).toArray();
        BitSet toReopen = new MinimalReopening(cells, places, cellStates).fewest();
        for (int index = toReopen.nextClearBit(0); index < places.length; index = toReopen.nextClearBit(index + 1))
            cells.tryAssign(places[index], cellStates[index]);
        toReopen.stream()
                .filter(index -> !cells.tryAssignOrPaintedPart(places[index], cellStates[index]))
                .forEach(index -> reopened.add(places[index]));
    }

    private void clear(int cell, Map<Integer, Integer> cleared) {
        cleared.put(cell, cells.states[cell]);
        cells.set(cell, 0);
    }

    private boolean fits() {
        wanted.keySet().forEach(cell -> cells.set(cell, 0));
        cells.propagate();
        return wanted.entrySet().stream().allMatch(cell -> cells.tryAssign(cell.getKey(), cell.getValue()));
    }

    /**
     * Refuses the cells that would not fit even if all but the kept cells were cleared. The search for a wide enough
     * ring then always ends.
     */
    private void dropImpossibleCells() {
        Domains keptOnly = cells.keptOnly();
        List<Integer> dropped = new ArrayList<>();
        wanted.forEach((cell, cellState) -> {
            if (!keptOnly.narrow(cell, cells.kit.hierarchy.sets[cells.node(cellState)])) dropped.add(cell);
        });
        keptOnly.undoNarrowing();
        for (int cell : dropped) {
            boolean alone = keptOnly.narrow(cell, cells.kit.hierarchy.sets[cells.node(wanted.getOrDefault(cell, 0))]);
            keptOnly.undoNarrowing();
            refused.put(cell, alone ? Outcome.Reason.ITSELF : Outcome.Reason.NO_ROOM);
            wanted.remove(cell);
        }
    }
}
