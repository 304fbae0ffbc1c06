package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.JoinedShare;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.WorldObject;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Keeps the share of joined caves in the finished world. "passages" cannot see the nooks of structures and landmarks, or the
 * room that ledges take later, so what they leave too much of is filled in here, smallest first. Most worlds need none filled.
 */
final class Pockets {
    private final PassContext context;
    private final Rock rock;
    private final Body body;
    private final short[] walls;
    /** The positions where the body fits. */
    private final Runs runs;

    private final int[] spaceOf;

    private Pockets(PassContext context, Rock rock) {
        this.context = context;
        this.rock = rock;
        body = Body.of(context);
        walls = context.read(Layers.WALLS);
        runs = new Runs(body.positionsClearOf(rock.open.copy().invert()));
        spaceOf = runs.regions();
    }

    static void fillExcess(PassContext context, Rock rock, Mask built) {
        double share = context.read(JoinedShare.PROMISED);
        if (share > 0)
            SpawnPass.placed(context).ifPresent(spawn -> new Pockets(context, rock).fill(spawn, share, built));
    }

    private void fill(WorldObject spawn, double share, Mask built) {
        int start = runs.at(spawn.x(), spawn.y());
        if (start < 0) return;
        int home = spaceOf[start];
        int[] areas = new int[runs.count()];
        long apart = 0;
        for (int run = 0; run < runs.count(); run++) {
            int area = spaceOf[run] == home ? 0 : caveArea(run);
            areas[spaceOf[run]] += area;
            apart += area;
        }
        long joined = 0;
        // The count stops as soon as it is enough, which is early in most worlds.
        for (int run = 0; run < runs.count() && joined < share * (joined + apart); run++)
            joined += spaceOf[run] == home ? caveArea(run) : 0;
        if (joined >= share * (joined + apart)) return;
        Mask kept = tilesOf(run -> spaceOf[run] == home).or(context.read(Layers.PROTECTED));
        for (WorldObject object : context.read(Layers.OBJECTS)) kept.set(object.x(), object.y(), true);
        boolean[] filled = new boolean[runs.count()];
        for (int space : smallestFirst(areas)) {
            if (joined >= share * (joined + apart)) break;
            filled[space] = true;
            apart -= areas[space];
        }
        Mask tiles = body.covering(cavePositionsOf(filled)).andNot(kept);
        tiles.forEach(this::fillTile);
        built.or(tiles);
    }

    private static List<Integer> smallestFirst(int[] areas) {
        return IntStream.range(0, areas.length)
                .filter(space -> areas[space] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(space -> areas[space]))
                .toList();
    }

    private boolean isInCave(int x, int y) {
        return walls[y * context.width() + x] != 0;
    }

    private int caveArea(int run) {
        int area = 0;
        for (int x = runs.start(run), y = runs.y(run); x < runs.end(run); x++) area += isInCave(x, y) ? 1 : 0;
        return area;
    }

    private Mask tilesOf(IntPredicate chosen) {
        return body.covering(runs.paint(new Mask(context.width(), context.height()), true, chosen));
    }

    /** A space may be open to the sky, and that part of it stays. */
    private Mask cavePositionsOf(boolean[] spaces) {
        Mask positions = runs.paint(new Mask(context.width(), context.height()), true, run -> spaces[spaceOf[run]]);
        positions.copy().forEach((x, y) -> positions.set(x, y, isInCave(x, y)));
        return positions;
    }

    /** Rows are filled from the bottom up, so a pocket takes the block of its floor. */
    private void fillTile(int x, int y) {
        boolean onPlainBlock = rock.isSolid(x, y - 1) && !rock.isPrize(x, y - 1);
        int land = context.pack().internals(PackData.class).content().ordinaryLand();
        LiquidPass.drain(context, x, y);
        rock.setDecor(x, y, (short) 0);
        rock.set(
                x,
                y,
                onPlainBlock
                        ? rock.block(x, y - 1)
                        : context.biomeTraits().get(land).rock());
        context.edit(Layers.SOLID).set(x, y, true);
    }
}
