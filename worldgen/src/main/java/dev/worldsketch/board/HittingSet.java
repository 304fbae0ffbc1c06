package dev.worldsketch.board;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The cheapest set that has a member of each of some sets, by branch and bound. */
final class HittingSet {
    /** For each group of sets that share members. Past it, the best so far stands. */
    private static final int MOST_BRANCHES = 64;

    private final int[] costs;
    private BitSet best = new BitSet();
    private long least = Long.MAX_VALUE;
    private int branches;

    private HittingSet(int[] costs) {
        this.costs = costs;
    }

    static BitSet cheapest(List<BitSet> sets, int[] costs) {
        BitSet all = new BitSet();
        List<BitSet> left = new ArrayList<>(sets);
        while (!left.isEmpty()) {
            HittingSet cover = new HittingSet(costs);
            cover.branch(takeGroup(left), new BitSet());
            all.or(cover.best);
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
    private static List<BitSet> takeGroup(List<BitSet> sets) {
        List<BitSet> group = new ArrayList<>(List.of(sets.remove(0)));
        for (int next = 0; next < group.size(); next++) {
            for (int at = sets.size() - 1; at >= 0; at--) {
                if (sets.get(at).intersects(group.get(next))) group.add(sets.remove(at));
            }
        }
        group.sort(Comparator.comparingInt(BitSet::cardinality));
        return group;
    }

    private void branch(List<BitSet> open, BitSet taken) {
        if (cost(taken, costs) + leastMore(open) >= least) return;
        if (open.isEmpty()) {
            best = taken;
            least = cost(taken, costs);
            return;
        }
        for (int member : mostUsefulFirst(open)) {
            if (least < Long.MAX_VALUE && ++branches > MOST_BRANCHES) return;
            BitSet more = (BitSet) taken.clone();
            more.set(member);
            branch(open.stream().filter(set -> !set.get(member)).toList(), more);
        }
    }

    private List<Integer> mostUsefulFirst(List<BitSet> open) {
        return open.get(0).stream()
                .boxed()
                .sorted(Comparator.comparingDouble(member -> (double) costs[member]
                        / open.stream().filter(set -> set.get(member)).count()))
                .toList();
    }

    /** Sets with no member in common need one each. */
    private long leastMore(List<BitSet> open) {
        BitSet seen = new BitSet();
        long sum = 0;
        for (BitSet set : open) {
            if (set.intersects(seen)) continue;
            seen.or(set);
            sum += set.stream().map(member -> costs[member]).min().orElseThrow();
        }
        return sum;
    }
}
