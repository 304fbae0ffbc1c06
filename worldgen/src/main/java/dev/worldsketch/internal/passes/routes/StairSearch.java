package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.shared.Body;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds footholds up a {@link Face} by weighted A*, where a move may cut rock away and may add the block that it lands on.
 * The costs make it use the ledges that are there, then notches and ledges in a wall, and floating stones last. It keeps
 * its arrays from one search to the next, so it is for one thread.
 *
 * <pre>
 *   #   4####     Each move goes straight up and one tile across,
 *   #3   ####     so the way back is a step and a short drop.
 *   ##    2##
 *   #  1  ###
 * </pre>
 */
final class StairSearch {
    /** A position in the world, with the column of the tile that it stands on. */
    record Foothold(int x, int y, int support) {}

    private static final int STEP_COST = 2;
    private static final int CUT_COST = 2;
    private static final int LEDGE_COST = 5;
    private static final int FLOATING_COST = 24;
    /** The most that chance adds to a move, so that no two stairs are alike. */
    private static final int JITTER = 6;
    /** The estimates for a full jump up and for a tile across. They are too high on purpose, which keeps the search short. */
    private static final int JUMP_ESTIMATE = 48;

    private static final int ACROSS_ESTIMATE = 12;
    /** It gives up after so many positions, and so many more for each tile of height. */
    private static final int BASE_BUDGET = 200;

    private static final int BUDGET_PER_TILE = 8;
    /** A climb this high wanders from side to side, in legs whose heights lie in this range. */
    private static final int LONG_CLIMB = 40;

    private static final int SHORTEST_LEG = 12;
    private static final int LONGEST_LEG = 70;
    /** How far it may wander, and the most tiles across for each one up. */
    private static final int SWING = Face.REACH - 2;

    private static final double MOST_SLANT = 1.1;

    /** How far a stair may stray from the column for nothing. */
    private static final int MAX_SLACK = 10;

    private final Body body;
    private final int rise;
    private final long seed;
    private final LongHeap open = new LongHeap();

    /** For each position, {@code row * 64 + column}: its least cost, the expansion that gave that, and its support. */
    private int[] costs = {};

    private int[] sources = {};
    private byte[] supports = {};

    /** For each expansion: its position, and the tiles that the body has passed through, in the rows from its floor to its head. */
    private int[] expanded = {};

    private long[] swept = {};

    StairSearch(Body body, long seed) {
        this.body = body;
        this.seed = seed;
        rise = body.rise();
    }

    /** The footholds from the foot of a climb to its top, or none. */
    List<Foothold> find(Climb climb, Face face) {
        if (!face.survey()) return List.of();
        int budget = BASE_BUDGET + BUDGET_PER_TILE * face.height;
        if (expanded.length < budget) {
            expanded = new int[2 * budget];
            swept = new long[2 * budget * (body.height() + 1)];
            costs = new int[2 * budget / BUDGET_PER_TILE * Long.SIZE];
            sources = new int[costs.length];
            supports = new byte[costs.length];
        }
        return new Attempt(climb, face).find(budget);
    }

    private final class Attempt {
        private final Climb climb;
        private final Face face;
        /** The column to head for at each height of the climb. */
        private final int[] guide;
        /** For each row, the positions that have a cost, and those that may still be entered. */
        private final long[] seen;

        private final long[] waiting;

        Attempt(Climb climb, Face face) {
            this.climb = climb;
            this.face = face;
            guide = new int[face.height + 1];
            seen = new long[face.height + 1];
            waiting = new long[face.height + 1];
            for (int row = 0; row <= face.height; row++) waiting[row] = face.hopeful(row);
            planLegs();
        }

        /** Legs of random height to random columns, since an even zigzag would look built. */
        private void planLegs() {
            Rng rng = new Rng(Hash.at(seed, climb.x(), climb.from()));
            for (int from = 0, last = 0; from < face.height; ) {
                int to = from + (int) rng.within(SHORTEST_LEG, Math.min(LONGEST_LEG, face.height));
                if (face.height < LONG_CLIMB || face.height - to < SHORTEST_LEG) to = face.height;
                double slant = MOST_SLANT * (to - from);
                double room = Math.min(SWING, MOST_SLANT * (face.height - to));
                double leftmost = Math.max(-SWING, last - slant);
                double rightmost = Math.min(SWING, last + slant);
                int next = (int) Math.max(-room, Math.min(room, rng.within(leftmost, rightmost)));
                for (int row = from; row <= to; row++) {
                    int x = face.goal + last + (next - last) * (row - from) / (to - from);
                    long between = Rows.span(Math.min(x, Face.MIDDLE), Math.abs(x - Face.MIDDLE) + 1);
                    // In a cave, the walls give the stair its shape.
                    guide[row] = (between & ~face.open(row)) == 0 ? x : face.goal;
                }
                last = next;
                from = to;
            }
        }

        List<Foothold> find(int budget) {
            open.clear();
            offer(Face.MIDDLE, 0, Face.MIDDLE, -1, 0);
            int count = 0;
            while (count < budget && !open.isEmpty()) {
                int entry = (int) open.remove();
                int x = entry % Long.SIZE;
                int row = face.height - entry / Long.SIZE;
                if ((waiting[row] >>> x & 1) == 0) continue;
                waiting[row] &= ~(1L << x);
                expanded[count] = row * Long.SIZE + x;
                if (x == face.goal && row == face.height) return pathTo(count);
                sweep(count, x, row);
                expand(count++, x, row);
            }
            return List.of();
        }

        /** Notes the tiles that the body has passed through. The way never descends, so only the rows of the body matter. */
        private void sweep(int expansion, int x, int row) {
            int rows = body.height() + 1;
            int source = sources[expanded[expansion]];
            int risen = source < 0 ? 0 : row - expanded[source] / Long.SIZE;
            long before = source < 0 ? 0 : Rows.span(expanded[source] % Long.SIZE, body.width());
            for (int part = 0; part < rows; part++) {
                long tiles = part > 0 ? Rows.span(x, body.width()) : 0;
                if (part + risen > 0) tiles |= before;
                if (source >= 0 && part + risen < rows) tiles |= swept[source * rows + part + risen];
                swept[expansion * rows + part] = tiles;
            }
        }

        private void expand(int expansion, int x, int from) {
            int cost = costs[expanded[expansion]] + STEP_COST;
            for (int row = from;
                    row <= Math.min(face.height, from + rise) && (face.passable(row) >>> x & 1) != 0;
                    row++) {
                if (row > from)
                    cost += CUT_COST * Long.bitCount(face.solid(row + body.height() - 1) & Rows.span(x, body.width()));
                long inTheWay = row - from > body.height() ? 0 : swept[expansion * (body.height() + 1) + row - from];
                for (int side = -1; side <= 1; side += 2) {
                    if ((waiting[row] >>> (x + side) & 1) != 0)
                        move(expansion, x + side, row, side, row == from, inTheWay, cost);
                }
            }
        }

        private void move(int expansion, int x, int row, int side, boolean level, long inTheWay, int costSoFar) {
            int leading = side > 0 ? x + body.width() - 1 : x;
            // After a rise only the leading foot is over anything. On the level, any block under the body will do.
            long blocks = face.bearing(row - 1) & ~inTheWay & (level ? Rows.span(x, body.width()) : 1L << leading);
            int cost = costSoFar;
            if (blocks == 0) {
                if (((face.fillable(row - 1) & ~inTheWay) >>> leading & 1) == 0) return;
                cost += level ? LEDGE_COST : footingCost(leading, row - 1, side);
            }
            for (int part = row; part < row + body.height(); part++)
                cost += CUT_COST * (int) (face.solid(part) >>> leading & 1);
            if (!level) cost += (int) (JITTER * Hash.unit(seed, face.left + x, climb.from() + row));
            offer(x, row, blocks == 0 ? leading : Bits.lowest(blocks), expansion, cost);
        }

        private int footingCost(int x, int row, int side) {
            if (((face.solid(row) >>> (x + side) | face.solid(row - 1) >>> x) & 1) != 0) return LEDGE_COST;
            return (face.solid(row) >>> (x + 2 * side) & 1) != 0 ? 2 * LEDGE_COST : FLOATING_COST;
        }

        private void offer(int x, int row, int support, int source, int cost) {
            int position = row * Long.SIZE + x;
            if ((seen[row] >>> x & 1) != 0 && costs[position] <= cost) return;
            seen[row] |= 1L << x;
            costs[position] = cost;
            sources[position] = source;
            supports[position] = (byte) support;
            // Of equal estimates, the highest comes first.
            open.add((long) (cost + estimate(x, row)) << 32 | ((face.height - row) * Long.SIZE + x));
        }

        private int estimate(int x, int row) {
            int left = face.height - row;
            int slack = guide[row] == face.goal ? Math.min(left / 2, MAX_SLACK) : 1;
            return JUMP_ESTIMATE * left / rise + ACROSS_ESTIMATE * Math.max(0, Math.abs(x - guide[row]) - slack);
        }

        private List<Foothold> pathTo(int last) {
            List<Foothold> path = new ArrayList<>();
            for (int expansion = last; expansion >= 0; expansion = sources[expanded[expansion]]) {
                int position = expanded[expansion];
                path.add(new Foothold(
                        face.left + position % Long.SIZE,
                        climb.from() + position / Long.SIZE,
                        face.left + supports[position]));
            }
            Collections.reverse(path);
            return path;
        }
    }
}
