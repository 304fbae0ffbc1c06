package dev.worldsketch.internal.passes.spawn;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.caves.DrawnTunnelPass;
import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.internal.passes.shared.UpdatesLiquidMasks;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.pass.Placement;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.WorldObject;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds dry, level ground: at the player's pin, or else under the open sky near the middle of the mainland. It builds some if there is none.
 */
public final class SpawnPass extends Pass implements UpdatesLiquidMasks {
    /** A spot scores for lying in the main body of air and on the mainland; level ground and centrality weigh 1 each. */
    private static final int OPEN_SKY_WEIGHT = 3;

    private static final int MAINLAND_WEIGHT = 2;
    /** More than all else together, so that any spot in daylight wins. */
    private static final int BURIED_PENALTY = 8;

    /** How many tiles to each side of a spot should be level. */
    private static final int LEVEL_REACH = 6;

    /** About how far the finished ground can lie from the drawn outline, in tiles. */
    public static final int OUTLINE_SWAY = 32;

    private static final int HAZARD_DISTANCE = 10;
    private static final int ISLET_RADIUS = 9;

    public SpawnPass() {
        super(builder("spawn", "Choosing the spawn")
                .reads(Layers.MARKS, Layers.BIOME_MAP, Layers.GROUND, Layers.BURIED)
                .edits(Layers.SOLID, Layers.SETTLED_LIQUID, Layers.HAZARDS, Layers.LIQUIDS, Layers.OBJECTS));
    }

    @Override
    public void run(PassContext context) {
        Body body = Body.of(context);
        Mask solid = context.read(Layers.SOLID);
        Mask hazards = context.read(Layers.HAZARDS).copy().spread(HAZARD_DISTANCE, HAZARD_DISTANCE, 0, 4);
        Mask clear = body.positionsClearOf(hazards.or(solid).or(context.read(Layers.SETTLED_LIQUID)));
        Optional<Mark.Point> pin = context.read(Layers.MARKS).stream()
                .filter(mark -> mark.kind().equals(Mark.SPAWN))
                .map(mark -> mark.points().get(0))
                .findFirst();
        Placement placement = new Placement(context);
        int x = pin.map(placement::x).orElse(context.width() / 2);
        int y = pin.map(placement::y).orElse(context.height());
        int best = pin.isPresent()
                ? nearest(context, Masks.restingOn(clear, solid), x, y)
                : best(context, clear.and(Surface.dry(context)));
        WorldObject spawn = best < 0
                ? build(context, body, x, y)
                : new WorldObject(WorldObject.SPAWN, best % context.width(), best / context.width());
        context.edit(Layers.OBJECTS).add(spawn);
    }

    /** The spawn that an earlier pass has placed. The asking pass must read the objects. */
    public static Optional<WorldObject> placed(PassContext context) {
        return context.read(Layers.OBJECTS).stream()
                .filter(object -> object.type().equals(WorldObject.SPAWN))
                .findFirst();
    }

    /** The spot nearest to a pin, or -1 if none is close. A pin in the air drops to the ground. */
    private static int nearest(PassContext context, Mask spots, int pinX, int pinY) {
        Mask ground = context.read(Layers.GROUND);
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        int landing = pinY;
        if (!DrawnTunnelPass.isWellBuried(ground, pinX, pinY)) {
            while (ground.get(pinX, landing)) landing++;
            while (landing > 0 && !ground.get(pinX, landing - 1) && !wet.get(pinX, landing - 1)) landing--;
        }
        int best = -1;
        int least = OUTLINE_SWAY * OUTLINE_SWAY;
        for (int dy = -OUTLINE_SWAY; dy <= OUTLINE_SWAY; dy++) {
            for (int dx = -OUTLINE_SWAY; dx <= OUTLINE_SWAY; dx++) {
                if (dx * dx + dy * dy >= least || !spots.get(pinX + dx, landing + dy)) continue;
                least = dx * dx + dy * dy;
                best = (landing + dy) * context.width() + pinX + dx;
            }
        }
        return best;
    }

    private static int best(PassContext context, Mask spots) {
        Mask ground = context.read(Layers.GROUND);
        Mask buried = context.read(Layers.BURIED);
        RegionShares land = new RegionShares(ground, true);
        RegionShares air = new RegionShares(ground, false);
        double middle = context.width() * new Rng(context.seed()).within(0.46, 0.54);
        int best = -1;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int tile : Surface.tilesOf(spots)) {
            int x = tile % context.width();
            int y = tile / context.width();
            int level = 0;
            for (int dx = -LEVEL_REACH; dx <= LEVEL_REACH; dx++)
                level += spots.get(x + dx, y) || spots.get(x + dx, y - 1) || spots.get(x + dx, y + 1) ? 1 : 0;
            double score = (buried.get(x, y) ? -BURIED_PENALTY : 0)
                    + OPEN_SKY_WEIGHT * air.at(x, y)
                    + MAINLAND_WEIGHT * land.at(x, y - 1)
                    + level / (2.0 * LEVEL_REACH + 1)
                    - Math.abs(x - middle) / context.width();
            if (score > bestScore) {
                best = tile;
                bestScore = score;
            }
        }
        return best;
    }

    /** Each connected component's share of the tiles of a mask that have one value. */
    private static final class RegionShares {
        private final Runs runs;
        private final int[] regions;
        private final int[] areas;
        private final double total;

        RegionShares(Mask mask, boolean value) {
            runs = new Runs(mask, value, 0, mask.height());
            regions = runs.regions();
            areas = runs.areas(regions);
            total = Arrays.stream(areas).asLongStream().sum();
        }

        double at(int x, int y) {
            int run = runs.at(x, y);
            return run < 0 ? 0 : areas[regions[run]] / total;
        }
    }

    /** An islet on whatever lies first below a place, with a dry room cleared on it. */
    private static WorldObject build(PassContext context, Body body, int nearX, int fromY) {
        Mask solid = context.edit(Layers.SOLID);
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        int margin = FeatherPass.RIM + 3;
        int x = Math.max(margin, Math.min(context.width() - body.width() - margin, nearX));
        int y = Math.max(margin, Math.min(context.height() - body.height() - 3, fromY));
        while (y > margin && !solid.get(x, y - 1) && !wet.get(x, y - 1)) y--;
        Mask room = new Mask(context.width(), context.height());
        Masks.box(room, x - 2, y, body.width() + 4, body.height() + 1, true);
        Mask built = room.copy().spread(2).and(wet);
        for (int depth = 0; depth < 4; depth++)
            built.setRun(
                    x - ISLET_RADIUS + depth * depth / 2,
                    x + body.width() + ISLET_RADIUS - depth * depth / 2,
                    y - 1 - depth,
                    true);
        solid.or(built).andNot(room);
        LiquidPass.drain(context, built.or(room));
        return new WorldObject(WorldObject.SPAWN, x, y);
    }
}
