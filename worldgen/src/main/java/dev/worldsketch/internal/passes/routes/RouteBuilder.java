package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.List;

/**
 * Builds the ways up where the terrain cannot be shaped, as in a structure. A short climb gets a shelf on
 * the rock face, and any other a rope or the biome's vine from a jetty. A body that cannot climb gets shelves all the way.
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

    private static final int LONGEST_ROPE = 48;

    private final Body body;
    private final byte[] biomes;
    private final Mask structures;
    /** For each biome, the climbable plant that hangs from its ceilings, or else the rope. */
    private final short[] vines;

    private final int width;
    private final Content.Roles roles;
    private final short[] decor;
    private final Mask built;
    /** Nothing is built in these tiles. */
    private final Mask drawn;

    private final boolean anyDrawn;

    RouteBuilder(PassContext context, Mask built) {
        body = Body.of(context);
        width = context.width();
        Legend legend = context.pack().legend();
        roles = context.pack().internals(PackData.class).content().roles();
        decor = context.edit(Layers.DECOR);
        this.built = built;
        drawn = context.read(Layers.PROTECTED);
        anyDrawn = drawn.count() > 0;
        biomes = context.read(Layers.BIOMES);
        structures = context.read(Layers.STRUCTURES);
        List<BiomeTraits> traits = context.biomeTraits();
        vines = new short[traits.size()];
        for (int biome = 0; biome < vines.length; biome++) {
            vines[biome] = traits.get(biome).plants().stream()
                    .filter(plant -> plant.on().equals("ceiling")
                            && legend.tiles().get(plant.tile()).climbable())
                    .map(BiomeTraits.Plant::tile)
                    .findFirst()
                    .orElse(roles.rope());
        }
    }

    /** Whether there may be planks under a row of positions. */
    boolean canFloor(int first, int last, int y) {
        return Masks.countInRow(drawn, first, last + body.width(), y - 1) == 0;
    }

    private boolean canFloor(int x, int y) {
        return canFloor(x, x, y);
    }

    /** Whether a climb can be made with as much of its rope as lies outside prefabs. */
    boolean canClimb(Walkability walkability, Climb climb) {
        if (!anyDrawn) return true;
        int x = climb.x();
        int height = climb.to();
        int column = ropeColumn(x, climb.side());
        int hold = climb.from();
        if (!body.climbs()) {
            for (int y = hold + 1; y <= hold + body.rise() && y < height; y++) {
                if (walkability.holds(x, y) || canFloor(x, y)) hold = y;
            }
            return hold + body.rise() >= height;
        }
        int start = ropeStart(hold);
        for (int y = hold + 1; y <= hold + body.rise() && y < height; y++) {
            int from = Math.max(y, start);
            int rows = Math.min(y + body.height(), height) - from;
            if (walkability.holds(x, y) || Masks.count(drawn, column, from, 1, rows) < rows) hold = y;
        }
        return hold + body.rise() >= height;
    }

    private int ropeColumn(int x, int side) {
        int clearance = Math.min(1, body.width() - 1);
        return side > 0 ? x + body.width() - 1 - clearance : x + clearance;
    }

    /** A rope ends within reach of the floor, and above what grows or stands there. */
    private int ropeStart(int floor) {
        return floor + Math.max(1, Math.min(body.height() - 1, body.rise() - 1));
    }

    /** Planks under a position. */
    void floor(Rock rock, int x, int y) {
        planks(rock, x, x + body.width() - 1, y - 1);
    }

    void climb(Rock rock, Climb climb) {
        int x = climb.x();
        int side = climb.side();
        if (shelf(rock, x, climb.from(), climb.to(), side == 0 ? 1 : side)
                || shelf(rock, x, climb.from(), climb.to(), side == 0 ? -1 : -side)) return;
        if (!body.climbs()) {
            shelves(rock, climb);
            return;
        }
        int pitches = (climb.height() + LONGEST_ROPE - 1) / LONGEST_ROPE;
        for (int pitch = 0; pitch < pitches; pitch++) {
            int top = climb.from() + climb.height() * (pitch + 1) / pitches;
            floor(rock, x, top);
            hang(rock, ropeColumn(x, side), ropeStart(climb.from() + climb.height() * pitch / pitches), top);
        }
    }

    private void shelves(Rock rock, Climb climb) {
        for (int hold = climb.from(); hold + body.rise() < climb.to(); ) {
            int next = hold + body.rise();
            while (next > hold && !canFloor(climb.x(), next)) next--;
            hold = next > hold ? next : hold + body.rise();
            floor(rock, climb.x(), hold);
        }
    }

    private void hang(Rock rock, int x, int bottom, int top) {
        short tile = structures.get(x, top - 1) ? roles.rope() : vines[biomes[(top - 1) * width + x]];
        for (int y = bottom; y < top; y++) {
            // Two ropes that meet end to end stay a tile apart, if they would be too long as one.
            if (drawn.get(x, y) || ropeFrom(x, y, -1) + ropeFrom(x, y, 1) >= LONGEST_ROPE) continue;
            rock.setDecor(x, y, tile);
            built.set(x, y, true);
        }
    }

    /** A body that jumps higher than it can safely fall could catch the end of a vine, and have no way down from it. */
    void lengthenVines(PassContext context, Rock rock) {
        if (!body.climbs() || body.survives(body.jumpHeight())) return;
        Walkability walkability = Walkability.of(context);
        Legend legend = context.pack().legend();
        walkability.decorated.forEach((x, top) -> {
            short tile = decor[top * width + x];
            if (!legend.tiles().get(tile).climbable()) return;
            for (int y = top - 1; rock.open.get(x, y) && rock.isBare(x, y) && !drawn.get(x, y); y--) {
                if (ropeFrom(x, y, -1) + ropeFrom(x, y, 1) >= LONGEST_ROPE
                        || !isCaughtFromTooFar(walkability, x, y + 1)) return;
                rock.setDecor(x, y, tile);
                built.set(x, y, true);
            }
        });
    }

    /** Whether a jump reaches a tile from a hold that is too far below it to fall back to. */
    private boolean isCaughtFromTooFar(Walkability walkability, int tileX, int tileY) {
        int hanging = tileY - body.height() + 1;
        for (int y = hanging - body.jumpHeight(); y < hanging - body.safeFall(); y++) {
            for (int x = tileX - body.width(); x <= tileX + 1; x++) {
                if (walkability.fits(x, y) && walkability.holds(x, y)) return true;
            }
        }
        return false;
    }

    /** How many tiles of rope adjoin a tile, below (-1) or above (1). */
    private int ropeFrom(int x, int y, int direction) {
        int length = 0;
        for (int tile = (y + direction) * width + x;
                tile >= 0 && tile < decor.length && decor[tile] == roles.rope();
                tile += direction * width) length++;
        return length;
    }

    private boolean shelf(Rock rock, int x, int floor, int height, int side) {
        if (height - floor > 2 * body.rise()) return false;
        int row = (floor + height + 1) / 2 - 1;
        if (!canFloor(x, row + 1)) return false;
        int edge = side > 0 ? x + body.width() - 1 : x;
        for (int end = edge;
                Math.abs(end - edge) <= SHELF_REACH && end + side >= 0 && end + side < width;
                end += side) {
            if (!rock.isSolid(end + side, row)) continue;
            planks(rock, Math.min(x, end), Math.max(x + body.width() - 1, end), row);
            return true;
        }
        return false;
    }

    void planks(Rock rock, int first, int last, int y) {
        for (int x = first; x <= last; x++) {
            if (rock.block(x, y) != 0 || drawn.get(x, y)) continue;
            rock.setPlatform(x, y, roles.platform());
            built.set(x, y, true);
        }
    }
}
