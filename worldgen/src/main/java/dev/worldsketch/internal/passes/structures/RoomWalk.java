package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.passes.routes.Walkability;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Where a body gets to in a prefab by the moves of a player, and whether it gets out again. Routes add no ropes
 * inside a prefab, so only what was drawn can help. A position is {@code y * width + x} in the plan's tiles.
 */
final class RoomWalk {
    private final RoomPlan plan;
    private final Body body;
    private final int width;
    /** Where passages and routes bring the player: the porches, and the open air round a room that is not buried. */
    private final Mask outside;

    private final Walkability walkability;

    RoomWalk(RoomPlan plan, Legend legend, Body body) {
        this.plan = plan;
        this.body = body;
        Layout drawing = plan.drawing;
        width = drawing.width;
        Mask air = new Mask(width, drawing.height);
        if (!plan.isBuried()) Masks.box(air, 0, SiteFinder.MARGIN + plan.sunk, width, drawing.height, true);
        for (Opening entrance : plan.entrances) {
            TileRect porch = plan.porchOf(entrance);
            Masks.box(air, porch.x(), porch.y(), porch.width(), porch.height(), true);
        }
        outside = air.copy().and(plan.exterior);
        short rock = (short) IntStream.range(0, legend.tiles().size())
                .filter(id -> legend.tiles().get(id).solid())
                .findFirst()
                .orElseThrow();
        short[] blocks = new short[width * drawing.height];
        short[] liquids = new short[blocks.length];
        short[] decor = new short[blocks.length];
        for (int tile = 0; tile < blocks.length; tile++) {
            int x = tile % width;
            int y = tile / width;
            Glyph glyph = drawing.at(x, y);
            blocks[tile] = glyph.solid() || (drawing.isBlank(x, y) && !air.get(x, y)) ? rock : glyph.block();
            liquids[tile] = glyph.liquid();
            decor[tile] = glyph.decor();
        }
        walkability = new Walkability(
                body,
                legend,
                blocks,
                liquids,
                decor,
                drawing.where(plan::harms),
                block -> block.run(0, 0, width, drawing.height));
    }

    /** The places where the body can rest once it has come in by any entrance. */
    BitSet reached() {
        BitSet starts = new BitSet();
        for (Opening entrance : plan.entrances) starts.or(positionsIn(plan.porchOf(entrance)));
        starts.or(positionsIn(new TileRect(0, 0, 1, plan.drawing.height)));
        return search(starts, this::movesFrom);
    }

    /** Those of some places from which the body gets back outside. */
    BitSet withWayOut(BitSet places) {
        BitSet exits = new BitSet();
        places.stream().filter(at -> outside.get(at % width, at / width)).forEach(exits::set);
        return leadingTo(exits, places);
    }

    /** Whether the body can come in by an entrance and be unable to leave by it. */
    boolean isOneWay(Opening entrance) {
        BitSet porch = positionsIn(plan.porchOf(entrance));
        BitSet inside = search(porch, this::movesFrom);
        return !leadingTo(porch, inside).equals(inside);
    }

    /** Whether the body, at rest in one of some places or jumping straight up from it, covers a tile. */
    boolean touches(BitSet places, int x, int y) {
        for (int left = x - body.width() + 1; left <= x; left++) {
            for (int feet = y; feet > y - body.height(); feet--) {
                for (int row = feet; row >= feet - body.jumpHeight() && walkability.fits(left, row); row--) {
                    if (places.get(row * width + left)) return true;
                }
            }
        }
        return false;
    }

    /** The positions in which the body stands among drawn or enclosed cells. */
    BitSet floorsIndoors() {
        BitSet floors = new BitSet();
        plan.exterior.copy().invert().forEach((x, y) -> {
            if (walkability.fits(x, y) && walkability.holds(x, y)) floors.set(y * width + x);
        });
        return floors;
    }

    private BitSet positionsIn(TileRect area) {
        BitSet positions = new BitSet();
        for (int y = area.y(); y < area.top(); y++) {
            for (int x = area.x(); x < area.right(); x++) {
                if (outside.get(x, y) && walkability.fits(x, y)) positions.set(y * width + x);
            }
        }
        return positions;
    }

    private BitSet leadingTo(BitSet goals, BitSet places) {
        Map<Integer, List<Integer>> comesFrom = new HashMap<>();
        places.stream()
                .forEach(from -> movesFrom(from)
                        .forEach(to -> comesFrom
                                .computeIfAbsent(to, unseen -> new ArrayList<>())
                                .add(from)));
        return search(goals, at -> comesFrom.getOrDefault(at, List.of()));
    }

    private static BitSet search(BitSet starts, IntFunction<Collection<Integer>> next) {
        BitSet seen = (BitSet) starts.clone();
        Deque<Integer> waiting = new ArrayDeque<>();
        starts.stream().forEach(waiting::add);
        while (!waiting.isEmpty()) {
            for (int to : next.apply(waiting.remove())) {
                if (!seen.get(to)) waiting.add(to);
                seen.set(to);
            }
        }
        return seen;
    }

    /** A drop, a step or jump onto a ledge, or a leap across a gap from any height of a jump. */
    private Collection<Integer> movesFrom(int position) {
        int x = position % width;
        int y = position / width;
        Set<Integer> moves = new HashSet<>();
        fall(x, y - 1, y, moves);
        for (int rise = 0; rise <= body.jumpHeight() && walkability.fits(x, y + rise); rise++) {
            fall(x, y + rise, y, moves);
            for (int side = -1; side <= 1; side += 2) {
                fall(x + side, y + rise, y, moves);
                // The higher a jump ends, the less far it carries.
                int reach = body.jumpDistance() - (rise + 1) / 2;
                int headroom = Math.max(0, Body.leapHeadroom(reach) - rise);
                for (int gap = 0; gap <= reach && hasHeadroom(x + side * gap, y + rise, headroom); gap++)
                    fall(x + side * gap, y + rise, y, moves);
            }
        }
        return moves;
    }

    private boolean hasHeadroom(int x, int y, int rows) {
        for (int row = y; row <= y + rows; row++) {
            if (!walkability.fits(x, row)) return false;
        }
        return true;
    }

    /** A fall that is too long or ends in lava is no move. Outside, a route can be built wherever one is needed. */
    private void fall(int x, int y, int takeOff, Set<Integer> moves) {
        int row = y;
        while (walkability.fits(x, row) && !outside.get(x, row) && !walkability.holds(x, row)) row--;
        if (walkability.fits(x, row) && (body.survives(takeOff - row) || walkability.swims(x, row)))
            moves.add(row * width + x);
    }
}
