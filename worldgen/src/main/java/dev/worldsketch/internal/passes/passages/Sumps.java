package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Underground;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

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

    /** The rock round the flooded part, in tiles. */
    private static final int LINING = 3;

    /** Shafts are tried in one column out of so many. */
    private static final int COLUMN_STEP = 5;

    /** How far a shaft swells beyond the body's width on each side. */
    private static final int SWELL = 2;

    /** What each tile of cave that the shaft cuts through costs, against a tile of its length. */
    private static final double CUT_COST = 0.3;

    /** A pool that comes up in the rock lies this far under the seabed, and at most so far from the space that it serves. */
    private static final int ROCK_DEPTH = 20;

    private static final int MAX_PASSAGE = 150;

    private final PassContext context;
    private final Body body;
    private final Spaces spaces;
    private final Mask solid;
    private final Mask wet;
    private final Mask sea;
    private final Mask avoided;
    private final Mask underground;
    private final Mask dugSumps;
    private final Corridors trials;

    /** The width of the shaft and the pool, and the height of the bend. */
    private final int bore;

    /** A shaft's left side and the row where it enters the sea, and the pool's left side and the cave's floor. */
    private record Sump(int shaftX, int top, int poolX, int floor, double cost) {}

    /**
     * @param avoided what must be neither dug nor filled
     * @param dugSumps the water of earlier sumps, which a new lining would block; those dug here are added
     * @param trials tells whether a passage could lead on from a pool; what it digs is not used
     */
    Sumps(PassContext context, Spaces spaces, Mask avoided, Mask dugSumps, Corridors trials) {
        this.dugSumps = dugSumps;
        this.trials = trials;
        underground = Underground.of(context);
        this.context = context;
        this.spaces = spaces;
        body = Body.of(context);
        solid = context.edit(Layers.SOLID);
        wet = context.edit(Layers.SETTLED_LIQUID);
        Mask hazards = context.read(Layers.HAZARDS);
        sea = context.read(Layers.SEA).copy().and(wet).andNot(hazards);
        this.avoided = avoided.copy().or(hazards).or(dugSumps);
        bore = Math.max(body.width(), body.height()) + 1;
    }

    /** Digs the shortest sump for each space that is worth one and lies across a seabed from the spawn's. False if none does. */
    boolean dig() {
        Map<Integer, Sump> best = new TreeMap<>();
        Mask bed = Masks.restingOn(body.positionsClearOf(sea.copy().invert()), solid);
        int reach = bore + 2 * SWELL + LINING;
        List<Sump> intoRock = new ArrayList<>();
        bed.forEach((x, top) -> {
            if (x % COLUMN_STEP != 0) return;
            for (int poolX : new int[] {x - reach, x + reach}) {
                search(x, top, poolX, best);
                if (spaceAt(x, top) == spaces.home) intoRock.add(new Sump(x, top, poolX, top - ROCK_DEPTH, 0));
            }
        });
        // Runs go from the bottom up, so this starts from the top of each space.
        for (int run = spaces.runs.count() - 1; run >= 0; run--) {
            int space = spaces.spaceOf[run];
            if (!spaces.isWanted(space) || !spaces.isWorthAChimney(space) || best.containsKey(space)) continue;
            nearest(intoRock, spaces.runs.start(run), spaces.runs.y(run)).ifPresent(sump -> best.put(space, sump));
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

    /**
     * For a space that no pool fits in: one that comes up in the rock near it, from where a passage can lead on. A space
     * that is flooded or sealed in gets none, since no passage could enter it.
     */
    private Optional<Sump> nearest(List<Sump> sumps, int x, int y) {
        if (!trials.mayPass(x, y)) return Optional.empty();
        ToIntFunction<Sump> distance = sump -> Math.abs(sump.poolX - x) + Math.abs(sump.floor - y);
        return sumps.stream()
                .filter(sump -> distance.applyAsInt(sump) < MAX_PASSAGE)
                .sorted(Comparator.comparingInt(distance))
                .filter(sump -> comesUpInRock(sump) && fits(sump))
                .findFirst()
                .filter(sump -> trials.dig(sump.poolX, sump.floor, x, y));
    }

    /** A landmark on the seabed is solid too, but air in it would have the sky behind it. */
    private boolean comesUpInRock(Sump sump) {
        int width = bore + 2;
        int height = body.height() + 1;
        return solid.get(sump.poolX, sump.floor)
                && Masks.count(underground, sump.poolX - 1, sump.floor, width, height) == width * height;
    }

    private boolean isAir(int x, int y) {
        return !solid.get(x, y) && !wet.get(x, y);
    }

    private int spaceAt(int x, int y) {
        int run = spaces.runs.at(x, y);
        return run < 0 ? -1 : spaces.spaceOf[run];
    }

    private void search(int shaftX, int top, int poolX, Map<Integer, Sump> best) {
        int above = spaceAt(shaftX, top);
        if (above != spaces.home && (above < 0 || !spaces.isWorthAChimney(above))) return;
        for (int floor = top - body.height(); floor > 0; floor--) {
            if (!isAir(poolX, floor) || isAir(poolX, floor - 1)) continue;
            int below = spaceAt(poolX, floor);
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
        int bottom = bottom(sump);
        Mask flooded = new Mask(solid.width(), solid.height());
        Masks.box(
                flooded,
                Math.min(sump.shaftX, sump.poolX),
                bottom,
                Math.abs(sump.shaftX - sump.poolX) + bore,
                bore,
                true);
        Masks.box(flooded, sump.poolX, bottom, bore, sump.floor - bottom, true);
        Rng rng = new Rng(context.hash(sump.shaftX, sump.top));
        double left = 0;
        double right = 0;
        for (int y = bottom; y < sump.top; y++) {
            left = Math.max(0, Math.min(SWELL, left + rng.within(-0.7, 0.7)));
            right = Math.max(0, Math.min(SWELL, right + rng.within(-0.7, 0.7)));
            flooded.setRun(sump.shaftX - (int) Math.round(left), sump.shaftX + bore + (int) Math.round(right), y, true);
        }
        Mask lining = Masks.grown(flooded, LINING).andNot(flooded).andNot(sea);
        Mask air = new Mask(solid.width(), solid.height());
        Masks.box(air, sump.poolX - 1, sump.floor, bore + 2, body.height() + 1, true);
        // Above the pool only the shaft needs a lining, and the cave stays open.
        int away = sump.poolX < sump.shaftX ? sump.poolX - LINING : sump.poolX;
        Masks.box(lining, away, sump.floor, bore + LINING, LINING, false);
        lining.or(air.copy().spread(1).and(wet).andNot(flooded).andNot(sea));
        LiquidPass.drain(context, lining);
        solid.or(lining).andNot(flooded).andNot(air);
        short[] liquids = context.edit(Layers.LIQUIDS);
        short water = liquids[sump.top * solid.width() + sump.shaftX];
        flooded.forEach((x, y) -> liquids[y * solid.width() + x] = water);
        wet.or(flooded);
        avoided.or(flooded);
        dugSumps.or(flooded);
    }
}
