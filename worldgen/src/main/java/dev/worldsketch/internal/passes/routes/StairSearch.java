package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.passes.shared.Body;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds footholds up one climb by weighted A*, where a move may cut rock away and may add the block that it lands on.
 * The costs make it use the ledges that are there, then notches and ledges in a wall, and floating stones last.
 *
 * <pre>
 *   #   4####     Each move goes straight up and one tile across,
 *   #3   ####     so the way back is a step and a short drop.
 *   ##    2##
 *   #  1  ###
 * </pre>
 */
final class StairSearch {
    /** A position, with the column of the tile that it stands on. */
    record Foothold(int x, int y, int support, @Nullable Foothold before, int cost, int estimate)
            implements Comparable<Foothold> {
        @Override
        public int compareTo(Foothold other) {
            if (estimate != other.estimate) return Integer.compare(estimate, other.estimate);
            return y != other.y ? Integer.compare(other.y, y) : Integer.compare(x, other.x);
        }
    }

    private static final int STEP_COST = 2;
    private static final int CUT_COST = 2;
    private static final int LEDGE_COST = 5;
    private static final int FLOATING_COST = 24;
    /** The most that chance adds to a move, so that no two stairs are alike. */
    private static final int JITTER = 6;
    /** The estimates for a full jump up and for a tile across. They are too high on purpose, which keeps the search short. */
    private static final int JUMP_ESTIMATE = 48;

    private static final int ACROSS_ESTIMATE = 12;
    /** How far to each side of the climb it looks. */
    private static final int REACH = 48;
    /** It gives up after so many positions, and so many more for each tile of height. */
    private static final int BASE_BUDGET = 200;

    private static final int BUDGET_PER_TILE = 8;
    /** A climb this high swings from side to side, by {@link #SWING} tiles in about {@link #SWING_HEIGHT}. */
    private static final int LONG_CLIMB = 40;

    private static final int SWING = 42;
    private static final int SWING_HEIGHT = 48;

    /** How far a stair may stray from the column for nothing. */
    private static final int MAX_SLACK = 10;

    private final Rock rock;
    private final Body body;
    private final Climb climb;
    private final long seed;
    private final Set<Integer> banned;
    private final int goalX;
    /** The column to head for at each height of the climb. */
    private final int[] guide;

    private final BitSet done = new BitSet();
    private final PriorityQueue<Foothold> open = new PriorityQueue<>();

    /** @param banned tiles that must not be filled, as {@code y << 16 | x} */
    StairSearch(Rock rock, Body body, Climb climb, long seed, Set<Integer> banned) {
        this.rock = rock;
        this.body = body;
        this.climb = climb;
        this.seed = seed;
        this.banned = banned;
        goalX = climb.x() + climb.side();
        guide = new int[climb.height() + 1];
        int swings = climb.height() < LONG_CLIMB ? 1 : climb.height() / SWING_HEIGHT + 1;
        int last = 0;
        for (int swing = 1; swing <= swings; swing++) {
            int side = (swing + climb.x()) % 2 * 2 - 1;
            int amplitude = Math.min(SWING, climb.height() / swings);
            int next = swing == swings
                    ? 0
                    : (int) (side * amplitude * (0.5f + 0.5f * Hash.unit(seed, climb.from(), swing)));
            int from = (swing - 1) * climb.height() / swings;
            int to = swing * climb.height() / swings;
            for (int row = from; row <= to; row++) {
                int x = goalX + last + (next - last) * (row - from) / (to - from);
                // In a cave, the walls give the stair its shape.
                guide[row] = isClearTo(x, climb.from() + row) ? x : goalX;
            }
            last = next;
        }
    }

    private boolean isClearTo(int x, int y) {
        for (int column = Math.min(x, climb.x()); column <= Math.max(x, climb.x()); column++) {
            if (!rock.isOpen(column, y)) return false;
        }
        return true;
    }

    /** The footholds from the foot of the climb to its top, or none. */
    List<Foothold> find() {
        open.add(new Foothold(climb.x(), climb.from(), climb.x(), null, 0, 0));
        for (int budget = BASE_BUDGET + BUDGET_PER_TILE * climb.height(); budget > 0 && !open.isEmpty(); ) {
            Foothold at = open.remove();
            if (done.get(index(at.x, at.y))) continue;
            done.set(index(at.x, at.y));
            budget--;
            if (at.x == goalX && at.y == climb.to()) return pathTo(at);
            expand(at);
        }
        return List.of();
    }

    private int index(int x, int y) {
        return (y - climb.from()) * (2 * REACH + 1) + x - climb.x() + REACH;
    }

    private void expand(Foothold at) {
        int overhead = 0;
        for (int y = at.y; y <= Math.min(climb.to(), at.y + body.rise()); y++) {
            if (y > at.y) {
                int cuts = cuts(at.x, y + body.height() - 1, body.width(), 1);
                if (cuts < 0) return;
                overhead += cuts;
            }
            move(at, -1, y, overhead);
            move(at, 1, y, overhead);
        }
    }

    private void move(Foothold at, int side, int y, int overhead) {
        int x = at.x + side;
        if (Math.abs(x - climb.x()) > REACH || done.get(index(x, y))) return;
        int leading = side > 0 ? x + body.width() - 1 : x;
        int ahead = cuts(leading, y, 1, body.height());
        if (ahead < 0) return;
        int support = support(at, x, y, leading);
        int footing = 0;
        if (rock.block(support, y - 1) == 0) {
            if (!rock.canFill(support, y - 1) || banned.contains((y - 1) << 16 | support)) return;
            boolean attached = y == at.y || rock.isSolid(support + side, y - 1) || rock.isSolid(support, y - 2);
            footing = attached ? LEDGE_COST : rock.isSolid(support + 2 * side, y - 1) ? 2 * LEDGE_COST : FLOATING_COST;
        }
        if (isInTheWay(at, support, y - 1)) return;
        int cost = at.cost + STEP_COST + CUT_COST * (overhead + ahead) + footing;
        if (y > at.y) cost += (int) (JITTER * Hash.unit(seed, x, y));
        open.add(new Foothold(x, y, support, at, cost, cost + estimate(x, y)));
    }

    /** After a rise only the leading foot is over anything. On the level, any block under the body will do. */
    private int support(Foothold at, int x, int y, int leading) {
        for (int column = x; y == at.y && column < x + body.width(); column++) {
            if (rock.block(column, y - 1) != 0 && !isInTheWay(at, column, y - 1)) return column;
        }
        return leading;
    }

    private int estimate(int x, int y) {
        int left = climb.to() - y;
        int wanted = guide[y - climb.from()];
        int slack = wanted == goalX ? Math.min(left / 2, MAX_SLACK) : 1;
        return JUMP_ESTIMATE * left / body.rise() + ACROSS_ESTIMATE * Math.max(0, Math.abs(x - wanted) - slack);
    }

    /** How many blocks must be cut to clear a box, or -1 if it cannot be cleared. */
    private int cuts(int x, int y, int width, int height) {
        int cuts = 0;
        for (int row = y; row < y + height; row++) {
            for (int column = x; column < x + width; column++) {
                if (rock.isOpen(column, row)) continue;
                if (!rock.canCut(column, row)) return -1;
                cuts++;
            }
        }
        return cuts;
    }

    /** Whether the body has passed through a tile on its way to a foothold. The way never descends, so the look back is short. */
    private boolean isInTheWay(Foothold last, int x, int y) {
        for (Foothold at = last; at != null && at.y + body.height() > y; at = at.before) {
            if (y >= at.y && covers(at, x)) return true;
            if (at.before != null && y >= at.before.y && covers(at.before, x)) return true;
        }
        return false;
    }

    private boolean covers(Foothold at, int column) {
        return column >= at.x && column < at.x + body.width();
    }

    private static List<Foothold> pathTo(Foothold last) {
        List<Foothold> path = new ArrayList<>();
        for (Foothold at = last; at != null; at = at.before) path.add(at);
        Collections.reverse(path);
        return path;
    }
}
