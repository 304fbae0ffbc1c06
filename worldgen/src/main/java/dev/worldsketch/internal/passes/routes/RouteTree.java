package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.pass.PassContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Chooses which links to build, by a pruned minimum spanning tree (Kruskal). Floors that a player can already move between, both ways, form an area. The cheapest
 * links join the areas into a tree, and then every branch that leads to nothing wanted is cut off. An area that
 * could trap a player is always wanted.
 */
final class RouteTree {
    /** A bridge over lava is built only where the other way round needs a longer rope than this. */
    private static final int BRIDGE_COST = 40;

    /** Of a link that cannot be built whole, as it lies in a prefab. It is the last resort, and trusts the room's author. */
    private static final int OBSTRUCTED_COST = 1 << 20;

    private static final int BATCH = 4096;

    private final Floors floors;
    private final RouteBuilder builder;
    private final boolean[] overHazard;
    /** An area is identified by its lowest floor. */
    private final int[] areaOf;

    private final UnionFind joined;

    private final boolean[] wanted;
    private final List<Integer> tree = new ArrayList<>();

    RouteTree(Walkability walkability, Floors floors, RouteBuilder builder, PassContext context) {
        this.floors = floors;
        this.builder = builder;
        overHazard = new boolean[floors.count()];
        inBatches(
                context,
                overHazard.length,
                floor -> overHazard[floor] = !walkability.stands(floors.x(floor), floors.y(floor)));
        int[] costs = new int[floors.links()];
        inBatches(
                context, costs.length, link -> costs[link] = cost(walkability, floors.lower(link), floors.upper(link)));
        joined = new UnionFind(floors.count());
        LongStream.Builder costly = LongStream.builder();
        for (int link = 0; link < floors.links(); link++) {
            if (costs[link] == 0) joined.join(floors.lower(link), floors.upper(link));
            else costly.add((long) costs[link] << 32 | link);
        }
        areaOf = joined.roots();

        boolean[] drains = new boolean[floors.count()];
        for (long entry : costly.build().sorted().toArray()) {
            int link = (int) entry;
            int lower = floors.lower(link);
            int upper = floors.upper(link);
            // A way down to below all of an area leads, in the end, to one with none: and those are all joined.
            drains[areaOf[upper]] |= !overHazard[lower] && floors.y(lower) < floors.y(areaOf[upper]);
            if (joined.find(lower) == joined.find(upper)) continue;
            joined.join(lower, upper);
            tree.add(link);
        }
        wanted = new boolean[floors.count()];
        for (int area = 0; area < wanted.length; area++)
            wanted[area] = areaOf[area] == area && !overHazard[area] && !drains[area];
    }

    private static void inBatches(PassContext context, int count, IntConsumer work) {
        Masks.forEachStrip(context, count, BATCH, (from, to) -> {
            for (int i = from; i < to; i++) work.accept(i);
        });
    }

    private int cost(Walkability walkability, int lower, int upper) {
        int rope = floors.y(upper) - Moves.riseUnaided(walkability, floors.x(lower), floors.y(lower), floors.y(upper));
        boolean obstructed = (rope > 0 && !builder.canClimb(walkability, floors, lower, upper))
                || (overHazard[lower] && !builder.canFloor(floors.x(lower), floors.y(lower)))
                || (overHazard[upper] && !builder.canFloor(floors.x(upper), floors.y(upper)));
        if (obstructed) return OBSTRUCTED_COST + rope;
        return overHazard[lower] || overHazard[upper] ? BRIDGE_COST + rope : rope;
    }

    boolean canJoin(int floor, int other) {
        return joined.find(floor) == joined.find(other);
    }

    void want(int floor) {
        wanted[areaOf[floor]] = true;
    }

    /** Wants all but the smallest areas that can be joined to a floor, so as to make up a share of their counted floors. */
    void wantShare(int home, double share, IntPredicate counted) {
        int[] sizes = new int[areaOf.length];
        for (int floor = 0; floor < sizes.length; floor++) {
            if (counted.test(floor)) sizes[areaOf[floor]]++;
        }
        long[] areas = IntStream.range(0, sizes.length)
                .filter(area -> sizes[area] > 0 && !overHazard[area] && canJoin(area, home))
                .mapToLong(area -> (long) sizes[area] << 32 | area)
                .sorted()
                .toArray();
        double spare =
                (1 - share) * Arrays.stream(areas).map(entry -> entry >> 32).sum();
        for (long entry : areas) {
            int area = (int) entry;
            if (wanted[area]) continue;
            spare -= sizes[area];
            wanted[area] = spare < 0;
        }
    }

    boolean isOverHazard(int floor) {
        return overHazard[floor];
    }

    /** The links that join every wanted area that can be joined to a floor. */
    List<Integer> linksFrom(int home) {
        want(home);
        int[] degree = new int[areaOf.length];
        // The exclusive or of an area's links, which at a leaf is its only one.
        int[] linksOf = new int[areaOf.length];
        for (int link : tree) count(link, 1, degree, linksOf);
        BitSet cut = new BitSet();
        for (int start = 0; start < degree.length; start++) {
            for (int leaf = start; degree[leaf] == 1 && !wanted[leaf]; ) {
                int link = linksOf[leaf];
                cut.set(link);
                count(link, -1, degree, linksOf);
                leaf ^= areaOf[floors.lower(link)] ^ areaOf[floors.upper(link)];
            }
        }
        return tree.stream()
                .filter(link -> !cut.get(link) && canJoin(floors.lower(link), home))
                .toList();
    }

    private void count(int link, int change, int[] degree, int[] linksOf) {
        for (int area : new int[] {areaOf[floors.lower(link)], areaOf[floors.upper(link)]}) {
            degree[area] += change;
            linksOf[area] ^= link;
        }
    }
}
