package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;

/**
 * Leads routes across hazards. On a lake they are plates of the liquid's own crust, parted by cracks that the body steps
 * over. In a structure, and over a hazard that is no liquid, they are planks.
 *
 * <pre>
 *   ##~######~####~#######
 *   ##~~####~~~##~~~######
 *   ###~~#~~~~~~~~~~~~####
 * </pre>
 */
final class Causeways {
    /** The chance of a crack in each tile where one may be. */
    private static final double CRACK_CHANCE = 0.25;

    private static final int SHORTEST_PLATE = 3;
    private static final int MOST_DEPTH = 3;

    private final PassContext context;
    private final Rock rock;
    private final RouteBuilder builder;
    private final Mask built;
    private final int bodyWidth;

    Causeways(PassContext context, Rock rock, RouteBuilder builder, Mask built) {
        this.context = context;
        this.rock = rock;
        this.builder = builder;
        this.built = built;
        bodyWidth = Body.of(context).width();
    }

    void lay(Plan.Stretch crossing) {
        int row = crossing.y() - 1;
        int end = crossing.last() + bodyWidth;
        for (int x = crossing.first(); x < end; x++) {
            if (!canHarden(x, row)) {
                builder.planks(rock, x, x, row);
                continue;
            }
            int start = x;
            while (x < end && canHarden(x, row) && !cracksAt(x, row, x - start, end - x)) x++;
            plate(start, x, row);
            // The loop steps over a crack, but not over a tile that needs a plank.
            if (!canHarden(x, row)) x--;
        }
    }

    private boolean cracksAt(int x, int y, int plateLength, int left) {
        return bodyWidth > 1
                && plateLength >= SHORTEST_PLATE
                && left > SHORTEST_PLATE
                && context.random(x, y) < CRACK_CHANCE;
    }

    /** A plate is thickest in the middle. */
    private void plate(int start, int end, int top) {
        for (int x = start; x < end; x++) {
            int fromEdge = Math.min(x - start, end - 1 - x);
            int depth = Math.min(MOST_DEPTH, 1 + (int) (fromEdge * (0.4 + context.random(x, top - 1))));
            for (int y = top; y > top - depth && canHarden(x, y); y--) harden(x, y);
        }
    }

    private boolean canHarden(int x, int y) {
        return context.read(Layers.HAZARDS).get(x, y)
                && context.read(Layers.SETTLED_LIQUID).get(x, y)
                && rock.isBare(x, y)
                && !rock.isBuilt(x, y);
    }

    private void harden(int x, int y) {
        Legend legend = context.pack().legend();
        String crust = legend.tiles()
                .get(context.read(Layers.LIQUIDS)[y * context.width() + x])
                .liquidTraits()
                .crust();
        LiquidPass.drain(context, x, y);
        rock.set(
                x,
                y,
                crust.isEmpty()
                        ? context.pack()
                                .internals(PackData.class)
                                .content()
                                .roles()
                                .crust()
                        : (short) legend.tileId(crust));
        context.edit(Layers.SOLID).set(x, y, true);
        built.set(x, y, true);
    }
}
