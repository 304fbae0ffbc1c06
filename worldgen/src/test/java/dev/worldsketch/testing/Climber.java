package dev.worldsketch.testing;

import dev.worldsketch.movement.Abilities;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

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
        Origins origins = new Origins(width * world.height());
        reached = search(
                spawn,
                (at, visit) -> movesFrom(at % width, at / width, to -> {
                    origins.add(to, at);
                    visit.accept(to);
                }));
        returns = search(spawn, origins::forEach);
    }

    /** The positions from which each is reached, as linked lists in arrays, since a sea has millions of moves. */
    private static final class Origins {
        private final int[] first;
        private int[] from = new int[1024];
        private int[] next = new int[1024];
        /** Entry 0 ends a list. */
        private int entries = 1;

        Origins(int positions) {
            first = new int[positions];
        }

        void add(int to, int origin) {
            if (entries == from.length) {
                from = Arrays.copyOf(from, 2 * entries);
                next = Arrays.copyOf(next, 2 * entries);
            }
            from[entries] = origin;
            next[entries] = first[to];
            first[to] = entries++;
        }

        void forEach(int to, IntConsumer visit) {
            for (int entry = first[to]; entry != 0; entry = next[entry]) visit.accept(from[entry]);
        }
    }

    /** Whether the body can come to rest with a foot in a tile, and get back to the spawn. */
    boolean touches(int x, int y) {
        return hasFootIn(returns, x, y);
    }

    /** Whether it can come to rest anywhere in an area, and get back. */
    boolean enters(TileRect area) {
        TileRect inside = area.intersection(world.bounds());
        for (int y = inside.y(); y < inside.top(); y++) {
            for (int x = inside.x(); x < inside.right(); x++) {
                if (touches(x, y)) return true;
            }
        }
        return false;
    }

    /** Whether it can come to rest with a foot in a tile, even with no way back. */
    boolean arrivesAt(int x, int y) {
        return hasFootIn(reached, x, y);
    }

    private boolean hasFootIn(BitSet positions, int x, int y) {
        return !positions
                .get(y * width + Math.max(0, x - bodyWidth + 1), y * width + x + 1)
                .isEmpty();
    }

    /** A place that can be reached but has no way back to the spawn. */
    Optional<String> trap() {
        return reached.stream()
                .filter(at -> !returns.get(at))
                .mapToObj(at -> at % width + ", " + at / width)
                .findFirst();
    }

    private static BitSet search(int start, BiConsumer<Integer, IntConsumer> neighbours) {
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        IntConsumer visit = at -> {
            if (seen.get(at)) return;
            seen.set(at);
            waiting.add(at);
        };
        visit.accept(start);
        while (!waiting.isEmpty()) neighbours.accept(waiting.pop(), visit);
        return seen;
    }

    private void movesFrom(int x, int y, IntConsumer moves) {
        fall(x, y - 1, y, moves);
        for (int row = y; row <= y + can.jumpHeight() && isOpen(x, row); row++) {
            for (int side = -1; side <= 1; side++) fall(x + side, row, y, moves);
        }
        for (int side = -1; side <= 1; side += 2) {
            for (int gap = 0; gap <= can.jumpDistance() && hasHeadroom(x, side, gap, y); gap++) {
                if (held.get(y * width + x + side * gap)) moves.accept(y * width + x + side * gap);
            }
        }
    }

    /** A fall that is too long or ends in a harmful liquid is no move. */
    private void fall(int x, int y, int takeOff, IntConsumer moves) {
        int row = y;
        while (isOpen(x, row) && !held.get(row * width + x)) row--;
        if (!isOpen(x, row)) return;
        if (can.safeFall() == 0 || takeOff - row <= can.safeFall() || swims(x, row)) moves.accept(row * width + x);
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
