package dev.worldsketch.internal.terrain;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.noise.Dice;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.WorldObject;
import java.util.List;

/** Finds dry, level ground under the open sky near the middle of the mainland, and builds some if there is none. */
public final class SpawnPass extends Pass {
    private static final int LAVA_DISTANCE = 10;
    private static final int ISLET_RADIUS = 9;

    public SpawnPass() {
        super(
                "spawn",
                "Choosing the spawn",
                List.of(),
                List.of(
                        Layers.GROUND,
                        Layers.SOLID,
                        Layers.SETTLED_LIQUID,
                        LiquidPass.LAVA,
                        Layers.LIQUIDS,
                        Layers.OBJECTS),
                List.of(Layers.SOLID, Layers.SETTLED_LIQUID, LiquidPass.LAVA, Layers.LIQUIDS, Layers.OBJECTS));
    }

    @Override
    public void run(PassContext context) {
        Body body = Body.of(context);
        Mask solid = context.read(Layers.SOLID);
        Mask hazards = context.read(LiquidPass.LAVA).copy().spread(LAVA_DISTANCE, LAVA_DISTANCE, 0, 4);
        Mask spots = body.positionsClearOf(hazards.or(solid).or(context.read(Layers.SETTLED_LIQUID)))
                .and(Surface.dry(context));
        int best = best(context, spots);
        WorldObject spawn = best < 0
                ? build(context, body)
                : new WorldObject(WorldObject.SPAWN, best % context.width(), best / context.width());
        context.edit(Layers.OBJECTS).add(spawn);
    }

    private static int best(PassContext context, Mask spots) {
        Mask ground = context.read(Layers.GROUND);
        Shares land = new Shares(ground);
        Shares air = new Shares(ground.copy().invert());
        double middle = context.width() * new Dice(context.seed()).within(0.46, 0.54);
        int best = -1;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int tile : Surface.tilesOf(spots)) {
            int x = tile % context.width();
            int y = tile / context.width();
            int level = 0;
            for (int dx = -6; dx <= 6; dx++)
                level += spots.get(x + dx, y) || spots.get(x + dx, y - 1) || spots.get(x + dx, y + 1) ? 1 : 0;
            double score =
                    3 * air.at(x, y) + 2 * land.at(x, y - 1) + level / 13.0 - Math.abs(x - middle) / context.width();
            if (score > bestScore) {
                best = tile;
                bestScore = score;
            }
        }
        return best;
    }

    /** How much of a mask each of its connected pieces is. */
    private static final class Shares {
        private final Runs runs;
        private final int[] regions;
        private final int[] areas;
        private final double total;

        Shares(Mask mask) {
            runs = new Runs(mask);
            regions = runs.regions();
            areas = runs.areas(regions);
            total = mask.count();
        }

        double at(int x, int y) {
            int run = runs.at(x, y);
            return run < 0 ? 0 : areas[regions[run]] / total;
        }
    }

    /** An islet on whatever is uppermost in the middle of the world, with a dry room cleared on it. */
    private static WorldObject build(PassContext context, Body body) {
        Mask solid = context.edit(Layers.SOLID);
        Mask wet = context.edit(Layers.SETTLED_LIQUID);
        int x = context.width() / 2;
        int y = context.height() - body.height() - 3;
        while (y > FeatherPass.RIM + 2 && !solid.get(x, y - 1) && !wet.get(x, y - 1)) y--;
        Mask room = new Mask(context.width(), context.height());
        Masks.box(room, x - 2, y, body.width() + 4, body.height() + 1, true);
        Mask built = room.copy().spread(1).and(wet);
        for (int depth = 0; depth < 4; depth++)
            built.setRun(
                    x - ISLET_RADIUS + depth * depth / 2,
                    x + body.width() + ISLET_RADIUS - depth * depth / 2,
                    y - 1 - depth,
                    true);
        solid.or(built).andNot(room);
        short[] liquids = context.edit(Layers.LIQUIDS);
        built.or(room).forEach((atX, atY) -> liquids[atY * context.width() + atX] = 0);
        wet.andNot(built);
        context.edit(LiquidPass.LAVA).andNot(built);
        return new WorldObject(WorldObject.SPAWN, x, y);
    }
}
