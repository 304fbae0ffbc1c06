package dev.worldsketch.testing;

import dev.worldsketch.movement.Abilities;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where a body gets to from the spawn under gravity, by the moves that docs/play.md promises: it steps, falls, swims, climbs,
 * and jumps, as far as its abilities allow. It reads only the world's tiles. A position is {@code y * width + x} of the left foot.
 */
final class Climber {
    private static final int LEAP_HEADROOM = 3;

    private final World world;
    private final int width;
    private final int bodyWidth;
    private final Abilities can;
    private final BitSet open;
    private final BitSet held = new BitSet();
    private final BitSet reached;
    private final BitSet returns;

    /** @param open the positions, joined to the spawn, where the body touches neither rock nor a harmful liquid */
    Climber(World world, Abilities can, BitSet open) {
        this.world = world;
        this.can = can;
        bodyWidth = can.width();
        this.open = open;
        width = world.width();
        open.stream().filter(at -> isHeld(at % width, at / width, can.height())).forEach(held::set);
        int spawn = world.spawn().y() * width + world.spawn().x();
        Map<Integer, List<Integer>> comesFrom = new HashMap<>();
        reached = search(spawn, at -> {
            List<Integer> moves = movesFrom(at % width, at / width);
            for (int to : moves)
                comesFrom.computeIfAbsent(to, key -> new ArrayList<>()).add(at);
            return moves;
        });
        returns = search(spawn, at -> comesFrom.getOrDefault(at, List.of()));
    }

    /** Whether the body can come to rest with a foot in a tile, and get back to the spawn. */
    boolean touches(int x, int y) {
        return !returns.get(y * width + Math.max(0, x - bodyWidth + 1), y * width + x + 1)
                .isEmpty();
    }

    /** A place that can be reached but has no way back to the spawn. */
    Optional<String> trap() {
        return reached.stream()
                .filter(at -> !returns.get(at))
                .mapToObj(at -> at % width + ", " + at / width)
                .findFirst();
    }

    private static BitSet search(int start, Function<Integer, List<Integer>> next) {
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int at = waiting.pop();
            if (seen.get(at)) continue;
            seen.set(at);
            waiting.addAll(next.apply(at));
        }
        return seen;
    }

    private List<Integer> movesFrom(int x, int y) {
        List<Integer> moves = new ArrayList<>();
        fall(x, y - 1, y, moves);
        for (int row = y; row <= y + can.jumpHeight() && isOpen(x, row); row++) {
            for (int side = -1; side <= 1; side++) fall(x + side, row, y, moves);
        }
        for (int side = -1; side <= 1; side += 2) {
            for (int gap = 0; gap <= can.jumpDistance() && hasHeadroom(x, side, gap, y); gap++) {
                if (held.get(y * width + x + side * gap)) moves.add(y * width + x + side * gap);
            }
        }
        return moves;
    }

    /** A fall that is too long or ends in a harmful liquid is no move. */
    private void fall(int x, int y, int takeOff, List<Integer> moves) {
        int row = y;
        while (isOpen(x, row) && !held.get(row * width + x)) row--;
        if (!isOpen(x, row)) return;
        if (can.safeFall() == 0 || takeOff - row <= can.safeFall() || swims(x, row)) moves.add(row * width + x);
    }

    private boolean hasHeadroom(int x, int side, int gap, int y) {
        for (int across = 0; across <= gap; across++) {
            for (int row = y; row <= y + Math.max(LEAP_HEADROOM, gap - 1); row++) {
                if (!isOpen(x + side * across, row)) return false;
            }
        }
        return true;
    }

    private boolean swims(int x, int y) {
        for (int column = x; can.swims() && column < x + bodyWidth; column++) {
            if (world.liquidAt(column, y + (can.height() - 1) / 2).kind() == Tile.Kind.WATER) return true;
        }
        return false;
    }

    private boolean isOpen(int x, int y) {
        return world.contains(x, y) && open.get(y * width + x);
    }

    private boolean isHeld(int x, int y, int bodyHeight) {
        for (int column = x; column < x + bodyWidth; column++) {
            if (y == 0 || world.tileId(TileLayer.BLOCKS, column, y - 1) != 0) return true;
            for (int row = y; can.climbs() && row < y + bodyHeight; row++) {
                if (world.tileAt(TileLayer.DECOR, column, row).climbable()) return true;
            }
        }
        return swims(x, y);
    }
}
