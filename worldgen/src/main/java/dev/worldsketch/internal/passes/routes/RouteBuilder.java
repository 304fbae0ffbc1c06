package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;

/**
 * Builds the ways up, and the bridges. A short climb gets a shelf on the rock face, and any other a rope from a jetty.
 *
 * <pre>
 *      ##      ==##
 *      ##      | ##
 *   ===##      | ##
 *      ##      | ##
 *   #####      ####
 * </pre>
 */
final class RouteBuilder {
    /** How far a shelf may run on to find rock to rest on. */
    private static final int SHELF_REACH = 2;

    private final Body body;
    private final int width;
    private final Legend legend;
    private final Content.Roles roles;
    private final short[] blocks;
    private final short[] decor;
    private final Mask built;
    /** Nothing is built in these tiles. */
    private final Mask drawn;

    private final boolean anyDrawn;

    RouteBuilder(PassContext context, Mask built) {
        body = Body.of(context);
        width = context.width();
        legend = context.pack().legend();
        roles = context.pack().internals(PackData.class).content().roles();
        blocks = context.edit(Layers.BLOCKS);
        decor = context.edit(Layers.DECOR);
        this.built = built;
        drawn = context.read(Layers.PROTECTED);
        anyDrawn = drawn.count() > 0;
    }

    boolean canFloor(int x, int y) {
        return Masks.countInRow(drawn, x, x + body.width(), y - 1) == 0;
    }

    /** Whether a link can be climbed with as much of its rope as lies outside prefabs. */
    boolean canClimb(Walkability walkability, Floors floors, int lower, int upper) {
        if (!anyDrawn) return true;
        int x = floors.x(lower);
        int height = floors.y(upper);
        int column = ropeColumn(x, floors.x(upper) - x);
        int hold = Moves.riseUnaided(walkability, x, floors.y(lower), height);
        int start = ropeStart(hold);
        for (int y = hold + 1; y <= hold + Moves.JUMP_HEIGHT && y < height; y++) {
            int from = Math.max(y, start);
            int rows = Math.min(y + body.height(), height) - from;
            if (walkability.holds(x, y) || Masks.count(drawn, column, from, 1, rows) < rows) hold = y;
        }
        return hold + Moves.JUMP_HEIGHT >= height;
    }

    private int ropeColumn(int x, int side) {
        int clearance = Math.min(1, body.width() - 1);
        return side > 0 ? x + body.width() - 1 - clearance : x + clearance;
    }

    /** A rope ends within reach of the floor, and above what grows or stands there. */
    private int ropeStart(int floor) {
        return floor + Math.max(1, Math.min(body.height() - 1, Moves.JUMP_HEIGHT - 1));
    }

    /** Planks under a position. */
    void floor(int x, int y) {
        planks(x, x + body.width() - 1, y - 1);
    }

    /** A way up from a floor or other hold to a height, where a ledge is on one side (-1 or 1) or straight above (0). */
    void climb(int x, int floor, int height, int side) {
        if (shelf(x, floor, height, side == 0 ? 1 : side) || shelf(x, floor, height, side == 0 ? -1 : -side)) return;
        floor(x, height);
        int column = ropeColumn(x, side);
        for (int y = ropeStart(floor); y < height; y++) {
            if (drawn.get(column, y)) continue;
            decor[y * width + column] = roles.rope();
            built.set(column, y, true);
        }
    }

    private boolean shelf(int x, int floor, int height, int side) {
        if (height - floor > 2 * Moves.JUMP_HEIGHT) return false;
        int row = (floor + height + 1) / 2 - 1;
        if (!canFloor(x, row + 1)) return false;
        int edge = side > 0 ? x + body.width() - 1 : x;
        for (int end = edge;
                Math.abs(end - edge) <= SHELF_REACH && end + side >= 0 && end + side < width;
                end += side) {
            if (!legend.tiles().get(blocks[row * width + end + side]).solid()) continue;
            planks(Math.min(x, end), Math.max(x + body.width() - 1, end), row);
            return true;
        }
        return false;
    }

    private void planks(int first, int last, int y) {
        for (int x = first; x <= last; x++) {
            if (blocks[y * width + x] != 0 || drawn.get(x, y)) continue;
            blocks[y * width + x] = roles.platform();
            built.set(x, y, true);
        }
    }
}
