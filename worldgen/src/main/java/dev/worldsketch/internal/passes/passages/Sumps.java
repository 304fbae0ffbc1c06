package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Joins a cave to the sea above it by a sump: a flooded shaft down from the seabed that turns and comes up as a pool in
 * the cave's floor. The trapped air holds the water back, as in a diving bell, so nothing has to stand in the sea.
 *
 * <pre>
 *   ~~~~~~~~~~~~~~~~
 *   ##~~############
 *   ##~~###    cave
 *   ##~~###~~~######
 *   ##~~~~~~~~######
 * </pre>
 */
final class Sumps {

    private static final int LINING = Terrain.LINING;

    /** Shafts are tried in one column out of so many. */
    private static final int COLUMN_STEP = 5;

    /** How far a shaft swells beyond the body's width on each side. */
    private static final int SWELL = 2;

    private static final double SWELL_STEP = 0.7;

    /** What each tile of cave that the shaft cuts through costs, against a tile of its length. */
    private static final double CUT_COST = 0.3;

    /** A pool that comes up in the rock lies this far under the seabed, and at most so far from the space that it serves. */
    private static final int ROCK_DEPTH = 20;

    private static final int MAX_PASSAGE = 150;

    private final Terrain terrain;
    private final Body body;
    private final Spaces spaces;
    private final Mask solid;
    private final Mask wet;
    private final Mask sea;
    private final Mask avoided;
    private final Mask dugSumps;

    /** For each column, the rows from the lowest position of a space that is cut off up to the highest. */
    private final int[] lowest;

    private final int[] highest;

    /** The width of the shaft and the pool, and the height of the bend. */
    private final int bore;

    /** A shaft's left side and the row where it enters the sea, and the pool's left side and the cave's floor. */
    private record Sump(int shaftX, int top, int poolX, int floor, double cost) {}

    private Sumps(Terrain terrain, Spaces spaces, Mask kept, Mask dugSumps) {
        this.terrain = terrain;
        this.spaces = spaces;
        this.dugSumps = dugSumps;
        body = terrain.body;
        solid = terrain.solid;
        wet = terrain.wet;
        sea = terrain.sea.copy().and(wet).andNot(terrain.hazards);
        avoided = kept.copy().or(terrain.wanted).or(terrain.hazards).or(dugSumps);
        bore = Math.max(body.width(), body.height()) + 1;
        lowest = new int[terrain.width];
        highest = new int[terrain.width];
        Arrays.fill(lowest, terrain.height);
        spaces.forEachRun(0, terrain.height, spaces::isWorthAChimney, (space, start, end, y) -> {
            for (int x = start; x < end; x++) {
                lowest[x] = Math.min(lowest[x], y);
                highest[x] = y;
            }
        });
    }

    /**
     * Digs the shortest sump for each space that is worth one and lies across a seabed from the spawn's. False if none does.
     *
     * @param kept what must be neither dug nor filled
     * @param dugSumps the water of earlier sumps, which a new lining would block; those dug here are added
     * @param trials tells whether a passage could lead on from a pool; what it digs is not used
     */
    static boolean dig(Terrain terrain, Spaces spaces, Mask kept, Mask dugSumps, Supplier<Corridors> trials) {
        return terrain.sea.count() > 0 && new Sumps(terrain, spaces, kept, dugSumps).dig(trials);
    }

    private boolean dig(Supplier<Corridors> newTrials) {
        Map<Integer, Sump> best = new TreeMap<>();
        int reach = bore + 2 * SWELL + LINING;
        List<Sump> intoRock = new ArrayList<>();
        Masks.restingOn(sea, solid).forEach((x, top) -> {
            if (x % COLUMN_STEP != 0
                    || Masks.count(sea, x, top, body.width(), body.height()) < body.width() * body.height()) return;
            for (int poolX : new int[] {x - reach, x + reach}) {
                search(x, top, poolX, best);
                if (spaces.at(x, top) == spaces.home) intoRock.add(new Sump(x, top, poolX, top - ROCK_DEPTH, 0));
            }
        });
        Corridors trials = null;
        for (int space : spaces.worthAChimney()) {
            if (!spaces.isWanted(space) || best.containsKey(space)) continue;
            List<TileRect> runs = spaces.runsOf(space);
            List<Sump> near = intoRock.stream()
                    .filter(sump -> isNear(sump, runs) && comesUpInRock(sump) && fits(sump))
                    .toList();
            if (near.isEmpty()) continue;
            if (trials == null) trials = newTrials.get();
            nearest(near, runs, trials).ifPresent(sump -> best.put(space, sump));
        }
        boolean dug = false;
        for (Sump sump : best.values()) {
            // One that was dug a moment ago may be in the way.
            if (!fits(sump)) continue;
            flood(sump);
            dug = true;
        }
        return dug;
    }

    private static boolean isNear(Sump sump, List<TileRect> runs) {
        for (TileRect run : runs) {
            if (distance(sump, run) < MAX_PASSAGE) return true;
        }
        return false;
    }

    private static int distance(Sump sump, TileRect run) {
        return Math.abs(sump.poolX - run.x()) + Math.abs(sump.floor - run.y());
    }

    /**
     * For a space that no pool fits in: one that comes up in the rock near it, from where a passage can lead on, to as
     * high in the space as it can. A space that is flooded or sealed in gets none, since no passage could enter it.
     */
    private static Optional<Sump> nearest(List<Sump> sumps, List<TileRect> runs, Corridors trials) {
        for (int i = runs.size() - 1; i >= 0; i--) {
            TileRect run = runs.get(i);
            if (!trials.mayPass(run.x(), run.y())) continue;
            Sump sump = Collections.min(sumps, Comparator.comparingInt(each -> distance(each, run)));
            if (distance(sump, run) < MAX_PASSAGE && trials.dig(sump.poolX, sump.floor, run.x(), run.y()))
                return Optional.of(sump);
        }
        return Optional.empty();
    }

    /** A landmark on the seabed is solid too, but air in it would have the sky behind it. */
    private boolean comesUpInRock(Sump sump) {
        int width = bore + 2;
        int height = body.height() + 1;
        return solid.get(sump.poolX, sump.floor)
                && Masks.count(terrain.underground, sump.poolX - 1, sump.floor, width, height) == width * height;
    }

    private boolean isAir(int x, int y) {
        return !solid.get(x, y) && !wet.get(x, y);
    }

    private void search(int shaftX, int top, int poolX, Map<Integer, Sump> best) {
        int above = spaces.at(shaftX, top);
        if (above != spaces.home && (above < 0 || !spaces.isWorthAChimney(above))) return;
        if (poolX < 0 || poolX >= terrain.width) return;
        int first = Math.min(top - body.height(), above == spaces.home ? highest[poolX] : top);
        int last = Math.max(1, above == spaces.home ? lowest[poolX] : 0);
        for (int floor = first; floor >= last; floor--) {
            if (!isAir(poolX, floor) || isAir(poolX, floor - 1)) continue;
            int below = spaces.at(poolX, floor);
            boolean joins = above == spaces.home ? below >= 0 && spaces.isWorthAChimney(below) : below == spaces.home;
            if (!joins) continue;
            int cutOff = above == spaces.home ? below : above;
            Sump known = best.get(cutOff);
            if (known != null && known.cost <= top - floor) continue;
            int width = bore + 2 * (SWELL + LINING);
            int cut = width * (top - floor) - Masks.count(solid, shaftX - SWELL - LINING, floor, width, top - floor);
            Sump sump = new Sump(shaftX, top, poolX, floor, top - floor + CUT_COST * cut);
            if ((known == null || sump.cost < known.cost) && fits(sump)) best.put(cutOff, sump);
        }
    }

    private int bottom(Sump sump) {
        return sump.floor - LINING - bore;
    }

    private boolean fits(Sump sump) {
        int margin = SWELL + LINING;
        int left = Math.min(sump.shaftX, sump.poolX) - margin;
        int width = Math.abs(sump.shaftX - sump.poolX) + bore + 2 * margin;
        int bottom = bottom(sump) - margin;
        int height = sump.floor + body.height() + 2 - bottom;
        return left >= 0
                && bottom >= 0
                && left + width <= solid.width()
                && Masks.count(avoided, left, bottom, width, height) == 0
                && Masks.count(sea, sump.poolX - 2, sump.floor, bore + 4, body.height() + 2) == 0
                && Masks.count(avoided, sump.shaftX - margin, bottom, bore + 2 * margin, sump.top + margin - bottom)
                        == 0;
    }

    private void flood(Sump sump) {
        int left = Math.min(sump.shaftX, sump.poolX);
        int span = Math.abs(sump.shaftX - sump.poolX) + bore;
        TileRect bend = new TileRect(left, bottom(sump), span, bore);
        Window window = new Window(
                new TileRect(left, bend.y(), span, sump.top - bend.y()),
                SWELL + LINING + bore,
                terrain.width,
                terrain.height);
        Mask flooded =
                window.boxOf(bend).or(window.boxOf(new TileRect(sump.poolX, bend.y(), bore, sump.floor - bend.y())));
        addShaft(sump, window, flooded);
        Mask openSea = window.cut(sea);
        Mask air = window.boxOf(new TileRect(sump.poolX - 1, sump.floor, bore + 2, body.height() + 1));
        // Above the pool only the shaft needs a lining, and the cave stays open.
        int away = sump.poolX < sump.shaftX ? sump.poolX - LINING : sump.poolX;
        Mask lining = Masks.grown(flooded, LINING)
                .andNot(window.boxOf(new TileRect(away, sump.floor, bore + LINING, LINING)))
                .or(air.copy().spread(1).and(window.cut(wet)))
                .andNot(flooded)
                .andNot(openSea);
        terrain.drain(window, lining);
        window.paste(window.cut(solid).or(lining).andNot(flooded).andNot(air), solid);
        short[] liquids = terrain.context.edit(Layers.LIQUIDS);
        short water = liquids[sump.top * terrain.width + sump.shaftX];
        flooded.forEach((x, y) -> liquids[(window.bottom + y) * terrain.width + window.left + x] = water);
        for (Mask mask : List.of(wet, avoided, dugSumps))
            window.paste(window.cut(mask).or(flooded), mask);
    }

    /** Each side of the shaft swells by a random walk. */
    private void addShaft(Sump sump, Window window, Mask flooded) {
        Rng rng = new Rng(terrain.context.hash(sump.shaftX, sump.top));
        int x = sump.shaftX - window.left;
        double left = 0;
        double right = 0;
        for (int y = bottom(sump); y < sump.top; y++) {
            left = Math.max(0, Math.min(SWELL, left + rng.within(-SWELL_STEP, SWELL_STEP)));
            right = Math.max(0, Math.min(SWELL, right + rng.within(-SWELL_STEP, SWELL_STEP)));
            flooded.setRun(x - (int) Math.round(left), x + bore + (int) Math.round(right), y - window.bottom, true);
        }
    }
}
