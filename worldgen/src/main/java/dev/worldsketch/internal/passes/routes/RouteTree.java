package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Chooses the routes, by a minimum spanning tree (Kruskal). Floors that a player can already move between, both ways,
 * form an area. The cheapest links join the areas into a tree, and only the branches that lead to a wanted floor are kept.
 */
final class RouteTree {
    /** A way across lava is built only where the other way round needs a higher climb than this, and more for a wide lake. */
    private static final int CROSSING_COST = 40;

    private static final int LAKE_TILES_PER_COST = 8;

    /** A climb in a structure or a landmark takes a rope, so it counts as this many times as high. */
    private static final int ROPE_FACTOR = 3;

    /** Of a link that cannot be built whole, as it lies in a prefab. It is the last resort, and trusts the room's author. */
    private static final int OBSTRUCTED_COST = 1 << 20;

    private static final int BATCH = 4096;

    private final Floors floors;
    private final RouteBuilder builder;
    private final Mask structures;
    /** An area is identified by its lowest floor. */
    private final int[] areaOf;

    private final UnionFind joined;

    private final boolean[] wanted;
    /** For each area, whether a safe drop leads from it to below all of it. */
    private final boolean[] drains;
    /** The links that cost nothing, and those of the tree. */
    private final boolean[] usable;

    RouteTree(Walkability walkability, Floors floors, RouteBuilder builder, PassContext context) {
        this.floors = floors;
        this.builder = builder;
        structures = context.read(Layers.STRUCTURES);
        int[] costs = new int[floors.links()];
        Masks.forEachStrip(context, costs.length, BATCH, (from, to) -> {
            for (int link = from; link < to; link++) costs[link] = cost(walkability, link);
        });
        joined = new UnionFind(floors.count());
        usable = new boolean[floors.links()];
        LongStream.Builder costly = LongStream.builder();
        for (int link = 0; link < floors.links(); link++) {
            usable[link] = costs[link] == 0;
            if (usable[link]) joined.join(floors.lower(link), floors.upper(link));
            else costly.add((long) costs[link] << 32 | link);
        }
        areaOf = joined.roots();

        drains = new boolean[floors.count()];
        for (long entry : costly.build().sorted().toArray()) {
            int link = (int) entry;
            int lower = floors.lower(link);
            int upper = floors.upper(link);
            // A way down to below all of an area leads, in the end, to one with none: and those are all joined.
            drains[areaOf[upper]] |= !floors.isOverHazard(lower)
                    && floors.y(lower) < floors.y(areaOf[upper])
                    && walkability.body().survives(floors.y(upper) - floors.y(lower));
            if (joined.find(lower) == joined.find(upper)) continue;
            joined.join(lower, upper);
            usable[link] = true;
        }
        wanted = new boolean[floors.count()];
    }

    /** Wants every area that could trap a player. */
    void wantPits() {
        for (int area = 0; area < wanted.length; area++)
            wanted[area] |= areaOf[area] == area && !floors.isOverHazard(area) && !drains[area];
    }

    private int cost(Walkability walkability, int link) {
        int lower = floors.lower(link);
        int upper = floors.upper(link);
        int x = floors.x(link);
        int hold = Moves.riseUnaided(walkability, x, floors.y(lower), floors.y(upper));
        int rise = floors.y(upper) - hold;
        int cost = Math.max(crossingCost(lower), crossingCost(upper));
        if (rise == 0) return cost;
        if (!builder.canClimb(walkability, new Climb(x, hold, floors.y(upper), floors.side(link))))
            return OBSTRUCTED_COST + rise;
        return cost + (structures.get(x, hold + rise / 2) ? ROPE_FACTOR * rise : rise);
    }

    private int crossingCost(int floor) {
        if (!floors.isOverHazard(floor)) return 0;
        if (!builder.canFloor(floors.start(floor), floors.end(floor) - 1, floors.y(floor))) return OBSTRUCTED_COST;
        return CROSSING_COST + (floors.end(floor) - floors.start(floor)) / LAKE_TILES_PER_COST;
    }

    boolean canJoin(int floor, int other) {
        return joined.find(floor) == joined.find(other);
    }

    void want(int floor) {
        wanted[floor] = true;
    }

    /** Wants all but the smallest areas that can be joined to a floor, so as to make up a share of their counted positions. */
    void wantShare(int home, double share, IntUnaryOperator counted) {
        int[] sizes = new int[areaOf.length];
        for (int floor = 0; floor < sizes.length; floor++) sizes[areaOf[floor]] += counted.applyAsInt(floor);
        long[] areas = IntStream.range(0, sizes.length)
                .filter(area -> sizes[area] > 0 && !floors.isOverHazard(area) && canJoin(area, home))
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

    /** The links, free or not, on the shortest ways through the tree from a floor to every wanted one: a breadth-first search. */
    BitSet linksFrom(int home) {
        // Adjacency lists in two arrays. Link n has the ends 2n, at its lower floor, and 2n + 1.
        int[] firstEnd = new int[floors.count()];
        int[] nextEnd = new int[2 * floors.links()];
        Arrays.fill(firstEnd, -1);
        for (int end = 0; end < nextEnd.length; end++) {
            if (!usable[end / 2]) continue;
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
        return links;
    }

    private int floorAt(int end) {
        return end % 2 == 0 ? floors.lower(end / 2) : floors.upper(end / 2);
    }
}
