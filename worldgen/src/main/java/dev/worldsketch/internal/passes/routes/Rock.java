package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.WorldObject;
import java.util.List;

/**
 * The terrain while routes reshape it: which tiles may be cut or filled, and which a route already depends on. Threads may
 * work on it at once, in columns that share no word of a mask.
 */
final class Rock {
    final Mask solid;
    /** Neither solid nor a hazard. */
    final Mask open;

    final Mask platforms;
    /** Rock stays if it holds back a liquid, bears a plant or a route, is built, or closes the world's edge. */
    final Mask uncuttable;
    /** Open tiles that hold something, are built or drawn, or that a route passes through. */
    final Mask unfillable;
    /** The columns of the climbs that have no stair yet, and may need a rope. */
    final Mask shafts;

    private final Body body;
    private final int width;
    private final List<Tile> tiles;
    private final short[] blocks;
    private final short[] decor;
    private final Mask built;

    /** Every route's room and footing is reserved at once, so that no stair spoils another route. It takes over the plan's masks. */
    Rock(PassContext context, Plan plan) {
        Walkability walkability = plan.walkability;
        body = walkability.body();
        width = context.width();
        tiles = context.pack().legend().tiles();
        blocks = context.edit(Layers.BLOCKS);
        decor = context.edit(Layers.DECOR);
        Mask hazards = context.read(Layers.HAZARDS);
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        built = context.read(Layers.STRUCTURES).copy().or(context.read(Layers.PROTECTED));
        solid = walkability.rock;
        platforms = walkability.platforms;
        open = solid.copy().or(hazards).invert();
        for (WorldObject object : context.read(Layers.OBJECTS)) plan.standing.set(object.x(), object.y(), true);
        unfillable = plan.rising
                .or(plan.standing)
                .spread(0, body.width() - 1, 0, body.height() - 1)
                .or(built)
                .or(wet)
                .or(platforms)
                .or(walkability.decorated)
                .or(context.read(Layers.DRAWN_TUNNELS));
        // The tiles that these spread into beside the ones that matter are open, and so are never cut.
        uncuttable = plan.standing
                .spread(0, body.width() - 1, 1, 0)
                .or(wet.copy().spread(1, 1, 0, 0))
                .or(wet.copy().spread(0, 0, 1, 0))
                .or(walkability.decorated.copy().spread(0, 0, 1, 1))
                .or(built)
                .or(hazards)
                .or(Masks.rim(width, context.height(), FeatherPass.RIM));
        uncuttable.setRun(0, width, context.height() - 1, true);
        shafts = new Mask(width, context.height());
        for (Climb climb : plan.climbs) reserve(climb);
    }

    /** Where two shafts overlap, neither's stair may fill the tiles. */
    private void reserve(Climb climb) {
        for (int y = climb.from() + body.height(); y < climb.to() + body.height(); y++) {
            for (long shared = Rows.bits(shafts, climb.x(), y) & Rows.span(0, body.width());
                    shared != 0;
                    shared &= shared - 1) unfillable.set(climb.x() + Bits.lowest(shared), y, true);
            shafts.setRun(climb.x(), climb.x() + body.width(), y, true);
        }
    }

    /** Gives up the shaft of a climb that has its stair. */
    void release(Climb climb) {
        Masks.box(shafts, climb.x(), climb.from() + body.height(), body.width(), climb.height(), false);
    }

    boolean isSolid(int x, int y) {
        return solid.get(x, y);
    }

    /** Whether a tile holds a block or a platform. */
    boolean bears(int x, int y) {
        return solid.get(x, y) || platforms.get(x, y);
    }

    /** The block or platform in a tile of the world, or 0. */
    short block(int x, int y) {
        return blocks[y * width + x];
    }

    /** Whether a tile of the world has no block, platform or decor. */
    boolean isBare(int x, int y) {
        return (blocks[y * width + x] | decor[y * width + x]) == 0;
    }

    /** Whether a block is worth digging up. */
    boolean isPrize(int x, int y) {
        return solid.get(x, y) && isPrize(block(x, y));
    }

    boolean isPrize(short block) {
        return !tiles.get(block).prize().isEmpty();
    }

    /** Whether a block is plain terrain, and not part of a structure or something to find. */
    boolean isNatural(int x, int y) {
        return solid.get(x, y) && !isBuilt(x, y) && !isPrize(x, y);
    }

    /** Whether a tile belongs to a structure or a landmark. */
    boolean isBuilt(int x, int y) {
        return built.get(x, y);
    }

    boolean canCut(int x, int y) {
        return solid.get(x, y) && !uncuttable.get(x, y) && !isPrize(x, y);
    }

    boolean canFill(int x, int y) {
        return open.get(x, y) && !unfillable.get(x, y) && !shafts.get(x, y);
    }

    /** Puts a solid block in a tile, or clears it with 0. */
    void set(int x, int y, short block) {
        blocks[y * width + x] = block;
        solid.set(x, y, block != 0);
        open.set(x, y, block == 0);
    }

    void setPlatform(int x, int y, short platform) {
        blocks[y * width + x] = platform;
        platforms.set(x, y, true);
        unfillable.set(x, y, true);
    }

    void setDecor(int x, int y, short tile) {
        decor[y * width + x] = tile;
        unfillable.set(x, y, true);
        uncuttable.set(x, y - 1, true);
        uncuttable.set(x, y + 1, true);
    }

    /** Keeps the room that the body needs to go from one height to another. */
    void keepOpen(int x, int from, int to) {
        Masks.box(unfillable, x, from, body.width(), to - from + body.height(), true);
    }

    /** Keeps a position open, and the rock under it. */
    void keepFloor(int x, int y) {
        keepOpen(x, y, y);
        uncuttable.setRun(x, x + body.width(), y - 1, true);
    }
}
