package dev.worldsketch.internal.passes.liquids;

import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.pass.Mask;
import java.util.Arrays;

/**
 * Settles liquid into level pools in time linear in the runs of open tiles.
 *
 * <p>Going up row by row, the open tiles at or below the row fall into connected components. Each one that reaches the
 * row is a basin, and the basins of the row below that it joins are its children. A basin that is filled whole can
 * leak nowhere, so pools are level and held by construction. Liquid falls to the lowest basins; what one cannot hold
 * spills into its siblings, and then rises into their parent.
 */
final class Basins {
    /** Says where liquid is lost. */
    interface Drains {
        boolean drains(int x0, int x1, int y);
    }

    final Runs runs;

    /** For each run, its basin: the first run of the row that is connected to it through rows below. */
    private final int[] basinOf;

    private final int[] parent;
    private final int[] width;
    /** What a basin holds, with all below it; or -1 if it can hold nothing. */
    private final int[] capacity;

    private final int[] depth;

    /** A basin that is deeper than {@code maxDepth} drains as well, or all the water would end at the world's floor. */
    Basins(Mask open, int maxDepth, Drains drains) {
        runs = new Runs(open);
        basinOf = new int[runs.count()];
        parent = new int[runs.count()];
        width = new int[runs.count()];
        capacity = new int[runs.count()];
        depth = new int[runs.count()];
        Arrays.fill(parent, -1);
        UnionFind pieces = new UnionFind(runs.count());
        int[] latestBasin = new int[runs.count()];
        Arrays.fill(latestBasin, -1);
        for (int y = 0; y < open.height(); y++) {
            runs.joinToRowBelow(y, pieces);
            int first = runs.first(y);
            for (int run = first; run < runs.first(y + 1); run++) {
                int piece = pieces.find(run);
                if (latestBasin[piece] < first) latestBasin[piece] = run;
                basinOf[run] = latestBasin[piece];
            }
            for (int child = y == 0 ? 0 : runs.first(y - 1); child < first; child++) {
                int basin = latestBasin[pieces.find(child)];
                if (basinOf[child] == child && basin >= first) adopt(basin, child, maxDepth);
            }
            for (int run = first; run < runs.first(y + 1); run++) {
                int basin = basinOf[run];
                width[basin] += runs.length(run);
                if (capacity[basin] >= 0)
                    capacity[basin] =
                            drains.drains(runs.start(run), runs.end(run), y) ? -1 : capacity[basin] + runs.length(run);
            }
        }
    }

    private void adopt(int basin, int child, int maxDepth) {
        parent[child] = basin;
        depth[basin] = Math.max(depth[basin], depth[child] + 1);
        boolean holds = capacity[basin] >= 0 && capacity[child] >= 0 && depth[basin] < maxDepth;
        capacity[basin] = holds ? capacity[basin] + capacity[child] : -1;
    }

    /** Whether a run is the very bottom of a basin. */
    boolean isBottom(int run) {
        return depth[basinOf[run]] == 0;
    }

    /** Takes the tiles of liquid that start in each run, which it changes, and says which runs end up full. */
    boolean[] settle(int[] volume, int height) {
        fall(volume, height);
        int[] held = new int[volume.length];
        for (int basin = 0; basin < volume.length; basin++) {
            int above = parent[basin];
            if (above < 0 || capacity[above] < 0) continue;
            volume[above] += volume[basin];
            held[above] += Math.min(volume[basin], capacity[basin]);
        }
        boolean[] full = new boolean[volume.length];
        int[] spill = new int[volume.length];
        for (int basin = volume.length - 1; basin >= 0; basin--) {
            if (basinOf[basin] != basin || capacity[basin] < 0) continue;
            int amount = Math.min(volume[basin], capacity[basin]);
            int above = parent[basin];
            if (above >= 0) {
                int taken = Math.min(spill[above], capacity[basin] - amount);
                spill[above] -= taken;
                amount += taken;
            }
            // Tiles are whole, so a top row is wet if there is enough for half of it.
            full[basin] = (above >= 0 && full[above]) || 2L * (capacity[basin] - amount) < width[basin];
            spill[basin] = amount - held[basin];
        }
        for (int run = 0; run < full.length; run++) full[run] = full[basinOf[run]];
        return full;
    }

    /** Moves all liquid down through the widest opening, until it rests on a floor. */
    private void fall(int[] volume, int height) {
        int[] outlet = new int[volume.length];
        int[] opening = new int[volume.length];
        for (int y = height - 1; y > 0; y--) {
            runs.forEachContact(y, (run, below) -> {
                if (volume[run] == 0) return;
                int overlap = Math.min(runs.end(run), runs.end(below)) - Math.max(runs.start(run), runs.start(below));
                if (overlap <= opening[run]) return;
                opening[run] = overlap;
                outlet[run] = below;
            });
            for (int run = runs.first(y); run < runs.first(y + 1); run++) {
                if (opening[run] == 0) continue;
                volume[outlet[run]] += volume[run];
                volume[run] = 0;
            }
        }
    }
}
