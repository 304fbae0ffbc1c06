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
    /** Lifted beyond those that are needed, since one far cell can give way in place of several near ones. */
    private static final int SPARE_RINGS = 3;

    final Map<Integer, Outcome.Reason> refused = new HashMap<>();
    final List<Integer> reopened = new ArrayList<>();

    private final Cells cells;
    private final Map<Integer, Integer> wanted = new LinkedHashMap<>();

    Overwrite(Cells cells) {
        this.cells = cells;
    }

    void want(int cell, int mark) {
        if (cells.isKept(cell)) {
            if (cells.node(mark) != cells.node(cells.marks[cell])) refused.put(cell, Outcome.Reason.KEPT);
        } else if (cells.isOff(cells.node(mark))) {
            refused.put(cell, Outcome.Reason.OFF);
        } else {
            wanted.put(cell, mark);
        }
    }

    /** Nothing outside the stroke changes. A cell that cannot comply takes the nearest family above, or stays. */
    void conservatively() {
        Map<Integer, Integer> before = new LinkedHashMap<>();
        wanted.keySet().forEach(cell -> lift(cell, before));
        cells.settle();
        List<Integer> left = new ArrayList<>();
        wanted.forEach((cell, mark) -> {
            if (!cells.offer(cell, mark)) left.add(cell);
        });
        Map<Integer, List<Integer>> ancestors = new HashMap<>();
        for (int cell : left) {
            refused.put(cell, Outcome.Reason.NEIGHBOURS);
            boolean taken = false;
            for (int family :
                    ancestors.computeIfAbsent(cells.node(wanted.getOrDefault(cell, 0)), cells.kit.hierarchy::ancestors))
                taken = taken
                        || (family != cells.kit.root
                                && cells.offer(cell, Cells.mark(cells.paths.extend(0, family), Cells.PAINTED)));
            if (!taken) cells.offerOrWish(cell, before.getOrDefault(cell, 0));
        }
    }

    /**
     * Lifts ever wider rings round the stroke until it fits, and then puts back as many of the lifted cells as the rules
     * allow. Painted ones come first, and between equals the outer ones.
     */
    void destructively() {
        dropTheImpossible();
        int[] stroke = wanted.keySet().stream().mapToInt(Integer::intValue).toArray();
        Map<Integer, Integer> lifted = new LinkedHashMap<>();
        for (int reach = 2; !fits(); reach *= 2) {
            for (int cell : cells.round(stroke, reach + SPARE_RINGS)) {
                if (!cells.isKept(cell) && cells.marks[cell] != 0) lift(cell, lifted);
            }
        }
        List<Integer> order = new ArrayList<>(lifted.keySet());
        Collections.reverse(order);
        order.sort(Comparator.comparing(cell -> cells.wish(lifted.getOrDefault(cell, 0)) == 0));
        int[] places = order.stream().mapToInt(Integer::intValue).toArray();
        int[] marks =
                order.stream().mapToInt(cell -> lifted.getOrDefault(cell, 0)).toArray();
        BitSet giving = new MinimalReopening(cells, places, marks).fewest();
        for (int index = giving.nextClearBit(0); index < places.length; index = giving.nextClearBit(index + 1))
            cells.offer(places[index], marks[index]);
        giving.stream()
                .filter(index -> !cells.offerOrWish(places[index], marks[index]))
                .forEach(index -> reopened.add(places[index]));
    }

    private void lift(int cell, Map<Integer, Integer> lifted) {
        lifted.put(cell, cells.marks[cell]);
        cells.set(cell, 0);
    }

    private boolean fits() {
        wanted.keySet().forEach(cell -> cells.set(cell, 0));
        cells.settle();
        return wanted.entrySet().stream().allMatch(cell -> cells.offer(cell.getKey(), cell.getValue()));
    }

    /** What is left would fit if all but the kept cells gave way, so the rings are sure to end. */
    private void dropTheImpossible() {
        Domains hard = cells.hard();
        List<Integer> dropped = new ArrayList<>();
        wanted.forEach((cell, mark) -> {
            if (!hard.narrow(cell, cells.kit.hierarchy.sets[cells.node(mark)])) dropped.add(cell);
        });
        hard.takeBack();
        for (int cell : dropped) {
            boolean alone = hard.narrow(cell, cells.kit.hierarchy.sets[cells.node(wanted.getOrDefault(cell, 0))]);
            hard.takeBack();
            refused.put(cell, alone ? Outcome.Reason.ITSELF : Outcome.Reason.NO_ROOM);
            wanted.remove(cell);
        }
    }
}
