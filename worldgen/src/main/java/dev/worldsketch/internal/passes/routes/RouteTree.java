package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.pass.PassContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Chooses the routes, by a minimum spanning tree (Kruskal). Floors that a player can already move between, both ways,
 * form an area. The cheapest links join the areas into a tree, and only the branches that lead to a wanted floor are kept.
 */
final class RouteTree {
    /** A bridge over lava is built only where the other way round needs a higher climb than this. */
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
    /** For each area, whether a safe drop leads from it to below all of it. */
    private final boolean[] drains;
    /** The links that cost nothing, and those of the tree. */
    private final BitSet usable = new BitSet();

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
            usable.set(link, costs[link] == 0);
            if (costs[link] == 0) joined.join(floors.lower(link), floors.upper(link));
            else costly.add((long) costs[link] << 32 | link);
        }
        areaOf = joined.roots();

        drains = new boolean[floors.count()];
        for (long entry : costly.build().sorted().toArray()) {
            int link = (int) entry;
            int lower = floors.lower(link);
            int upper = floors.upper(link);
            // A way down to below all of an area leads, in the end, to one with none: and those are all joined.
            drains[areaOf[upper]] |= !overHazard[lower]
                    && floors.y(lower) < floors.y(areaOf[upper])
                    && walkability.body().survives(floors.y(upper) - floors.y(lower));
            if (joined.find(lower) == joined.find(upper)) continue;
            joined.join(lower, upper);
            usable.set(link);
        }
        wanted = new boolean[floors.count()];
    }

    /** Wants every area that could trap a player. */
    void wantPits() {
        for (int area = 0; area < wanted.length; area++)
            wanted[area] |= areaOf[area] == area && !overHazard[area] && !drains[area];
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
        wanted[floor] = true;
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

    /** The links, free or not, on the shortest ways through the tree from a floor to every wanted one: a breadth-first search. */
    int[] linksFrom(int home) {
        // Adjacency lists in two arrays. Link n has the ends 2n, at its lower floor, and 2n + 1.
        int[] firstEnd = new int[floors.count()];
        int[] nextEnd = new int[2 * floors.links()];
        Arrays.fill(firstEnd, -1);
        for (int end = 0; end < nextEnd.length; end++) {
            if (!usable.get(end / 2)) continue;
            nextEnd[end] = firstEnd[floorAt(end)];
            firstEnd[floorAt(end)] = end;
        }
        int[] cameBy = new int[floors.count()];
        Arrays.fill(cameBy, -1);
        int[] queue = new int[floors.count()];
        int count = 0;
        queue[count++] = home;
        for (int next = 0; next < count; next++) {
            for (int end = firstEnd[queue[next]]; end >= 0; end = nextEnd[end]) {
                int floor = floorAt(end ^ 1);
                if (floor == home || cameBy[floor] >= 0) continue;
                cameBy[floor] = end;
                queue[count++] = floor;
            }
        }
        BitSet links = new BitSet();
        for (int floor = 0; floor < wanted.length; floor++) {
            if (!wanted[floor]) continue;
            for (int end = cameBy[floor]; end >= 0 && !links.get(end / 2); end = cameBy[floorAt(end)])
                links.set(end / 2);
        }
        return links.stream().toArray();
    }

    private int floorAt(int end) {
        return end % 2 == 0 ? floors.lower(end / 2) : floors.upper(end / 2);
    }
}
