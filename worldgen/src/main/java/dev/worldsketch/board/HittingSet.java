package dev.worldsketch.board;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** A minimum-cost hitting set, by branch and bound: the cheapest set that has a member of each given set. */
final class HittingSet {
    /** The limit for each connected component. After it, the best solution so far is taken. */
    private static final int MAX_BRANCHES = 64;

    private final int[] costs;
    private BitSet best = new BitSet();
    private long bestCost = Long.MAX_VALUE;
    private int branches;

    private HittingSet(int[] costs) {
        this.costs = costs;
    }

    static BitSet cheapest(List<BitSet> sets, int[] costs) {
        BitSet all = new BitSet();
        List<BitSet> left = new ArrayList<>(sets);
        while (!left.isEmpty()) {
            HittingSet search = new HittingSet(costs);
            search.branch(takeComponent(left), new BitSet());
            all.or(search.best);
        }
        return all;
    }

    static long cost(BitSet members, int[] costs) {
        long sum = 0;
        for (int member = members.nextSetBit(0); member >= 0; member = members.nextSetBit(member + 1))
            sum += costs[member];
        return sum;
    }

    /** Takes out the first set and all that are joined to it by shared members, the smallest first. */
    private static List<BitSet> takeComponent(List<BitSet> sets) {
        List<BitSet> group = new ArrayList<>(List.of(sets.remove(0)));
        for (int next = 0; next < group.size(); next++) {
            for (int at = sets.size() - 1; at >= 0; at--) {
                if (sets.get(at).intersects(group.get(next))) group.add(sets.remove(at));
            }
        }
        group.sort(Comparator.comparingInt(BitSet::cardinality));
        return group;
    }

    private void branch(List<BitSet> unhit, BitSet taken) {
        if (cost(taken, costs) + lowerBound(unhit) >= bestCost) return;
        if (unhit.isEmpty()) {
            best = taken;
            bestCost = cost(taken, costs);
            return;
        }
        for (int member : mostUsefulFirst(unhit)) {
            if (bestCost < Long.MAX_VALUE && ++branches > MAX_BRANCHES) return;
            BitSet more = (BitSet) taken.clone();
            more.set(member);
            branch(unhit.stream().filter(set -> !set.get(member)).toList(), more);
        }
    }

    private List<Integer> mostUsefulFirst(List<BitSet> unhit) {
        return unhit.get(0).stream()
                .boxed()
                .sorted(Comparator.comparingDouble(member -> (double) costs[member]
                        / unhit.stream().filter(set -> set.get(member)).count()))
                .toList();
    }

    /** Disjoint sets need one member each, so their cheapest members add up to a lower bound. */
    private long lowerBound(List<BitSet> unhit) {
        BitSet seen = new BitSet();
        long sum = 0;
        for (BitSet set : unhit) {
            if (set.intersects(seen)) continue;
            seen.or(set);
            sum += set.stream().map(member -> costs[member]).min().orElseThrow();
        }
        return sum;
    }
}
