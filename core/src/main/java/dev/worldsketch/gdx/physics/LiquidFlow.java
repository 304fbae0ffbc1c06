package dev.worldsketch.gdx.physics;

import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntSet;
import com.badlogic.gdx.utils.LongQueue;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Lets a world's liquids flow when its tiles change. Liquid moves in whole tiles, from the top of a pool to a lower gap
 * at its edge: so none is made or lost, joined basins find one level, and it always comes to rest. Liquids that do not
 * mix are walls to each other, and each flows at its own speed. Still liquid costs nothing.
 */
public final class LiquidFlow implements Disposable {
    /** How many tiles of a pool are searched for its top. */
    private static final int SEARCH = 1500;
    /** How many tiles one step may look at. What is left waits for the next. */
    private static final int STEP_BUDGET = 8000;

    private static final int GAP_COST = 4;
    /** Liquid does not pile up within this distance of an unfilled gap in the row below. */
    private static final int LEVEL_REACH = 48;

    private static final int LEVEL_DEPTH = 3;

    private static final int[] AROUND_X = {0, -1, 1, 0};
    private static final int[] AROUND_Y = {-1, 0, 0, 1};

    private final World world;
    private final World.Listener listener = this::tileChanged;
    private final Deque<Integer> gaps = new ArrayDeque<>();
    private final Set<Integer> waiting = new HashSet<>();
    private final LongQueue frontier = new LongQueue();
    private final IntSet seen = new IntSet(4 * SEARCH);
    /** Gaps beside a pool that was too low to fill them. It may rise, so they get another turn when all else is still. */
    private final Set<Integer> unfed = new TreeSet<>();
    /** The last search found nothing at this height or above. */
    private int nothingFrom = Integer.MAX_VALUE;

    private boolean changed;
    private int budget;
    private long steps;

    /** Liquid that was still on its way when the world was saved flows on. */
    public LiquidFlow(World world) {
        this.world = world;
        short[] row = new short[world.width()];
        short[] below = new short[world.width()];
        for (int y = 0; y < world.height(); y++) {
            world.copyRow(TileLayer.LIQUIDS, y, row);
            for (int x = 0; x < row.length; x++) {
                if (row[x] == 0) continue;
                if (below[x] == 0) wake(x, y - 1);
                if (x > 0 && row[x - 1] == 0) wake(x - 1, y);
                if (x + 1 < row.length && row[x + 1] == 0) wake(x + 1, y);
            }
            System.arraycopy(row, 0, below, 0, row.length);
        }
        world.addListener(listener);
    }

    /** Moves each front of liquid on by a tile. Thirty steps a second look right. */
    public void step() {
        steps++;
        budget = STEP_BUDGET;
        for (int count = gaps.size(); count > 0 && budget > 0; count--) {
            int gap = gaps.remove();
            waiting.remove(gap);
            budget -= GAP_COST;
            fill(gap % world.width(), gap / world.width(), 0);
        }
        if (!gaps.isEmpty()) return;
        if (changed) unfed.forEach(gap -> wake(gap % world.width(), gap / world.width()));
        unfed.clear();
        changed = false;
    }

    /** Whether nothing is left to flow until a tile changes. */
    boolean isSettled() {
        return gaps.isEmpty();
    }

    /**
     * Makes room for a block by pushing the liquid in a tile to the edge of its pool.
     *
     * @return whether the tile is now dry; it is not if the pool has no room
     */
    public boolean displace(int x, int y) {
        if (!isLiquid(x, y)) return true;
        Tile liquid = world.liquidAt(x, y);
        startSearch(x, y);
        while (frontier.notEmpty() && seen.size < 4 * SEARCH) {
            int at = (int) frontier.removeFirst();
            for (int side = 0; side < 4; side++) {
                int toX = at % world.width() + AROUND_X[side];
                int toY = at / world.width() + AROUND_Y[side];
                if (!isFree(toX, toY)) continue;
                move(x, y, toX, toY);
                return true;
            }
            spreadSearch(at, liquid);
        }
        return false;
    }

    private void tileChanged(TileLayer layer, int x, int y) {
        if (layer != TileLayer.BLOCKS && layer != TileLayer.LIQUIDS) return;
        nothingFrom = Integer.MAX_VALUE;
        changed = true;
        for (int around = 0; around < 9; around++) wake(x + around % 3 - 1, y + around / 3 - 1);
    }

    private void wake(int x, int y) {
        if (isFree(x, y) && waiting.add(y * world.width() + x)) gaps.add(y * world.width() + x);
    }

    private boolean fill(int x, int y, int depth) {
        if (!isFree(x, y)) return false;
        if (isLiquid(x, y + 1) && draw(x, y + 1, x, y, y + 1)) return true;
        boolean afloat = isLiquid(x, y - 1);
        if (afloat && depth < LEVEL_DEPTH && (extendRow(x, y - 1, -1, depth) || extendRow(x, y - 1, 1, depth))) {
            wake(x, y);
            return true;
        }
        boolean overDrop = isFree(x, y - 1);
        for (int side = -1; side <= 1; side += 2) {
            // Over a drop it spills only from a lip, or a falling stream would fatten. What spills falls next, so it
            // may come from its own level.
            boolean feeds = isLiquid(x + side, y) && (!overDrop || isLip(x + side, y));
            if (feeds && draw(x + side, y, x, y, overDrop ? y : y + 1)) return true;
        }
        return afloat && draw(x, y - 1, x, y, y + 1);
    }

    private boolean isLip(int x, int y) {
        return !isFree(x, y - 1) && !world.liquidAt(x, y - 1).mixesWith(world.liquidAt(x, y));
    }

    /** Fills the open end of a row of liquid, if it has one on this side. */
    private boolean extendRow(int x, int y, int side, int depth) {
        int end = x;
        while (Math.abs(end - x) < LEVEL_REACH && isLiquid(end, y)) end += side;
        budget -= Math.abs(end - x) / 8;
        return fill(end, y, depth + 1);
    }

    /** Fills a gap from the top of the pool beside it, if that is at least as high as {@code lowest}. */
    private boolean draw(int poolX, int poolY, int gapX, int gapY, int lowest) {
        // A still surface has many gaps in a row, and one search answers for them all.
        boolean hopeless = lowest >= nothingFrom && seen.contains(poolY * world.width() + poolX);
        int top = hopeless ? -1 : topOfPool(poolX, poolY, lowest);
        if (top < 0) unfed.add(gapY * world.width() + gapX);
        else if (flowsNow(poolX, poolY)) move(top % world.width(), top / world.width(), gapX, gapY);
        else wake(gapX, gapY);
        return top >= 0;
    }

    /** The far end of the pool's top row, or -1. */
    private int topOfPool(int x, int y, int lowest) {
        Tile liquid = world.liquidAt(x, y);
        int top = -1;
        startSearch(x, y);
        for (int looked = 0; frontier.notEmpty() && looked < SEARCH; looked++, budget--) {
            int at = (int) frontier.removeFirst();
            int row = at / world.width();
            if (top >= 0 && row < top / world.width()) break;
            if (row >= lowest && !world.liquidAt(at % world.width(), row + 1).mixesWith(liquid)) top = at;
            spreadSearch(at, liquid);
        }
        if (top < 0) nothingFrom = lowest;
        return top;
    }

    private void startSearch(int x, int y) {
        nothingFrom = Integer.MAX_VALUE;
        frontier.clear();
        seen.clear();
        frontier.addLast((long) y * world.width() + x);
        seen.add(y * world.width() + x);
    }

    /** Up is tried first, then sideways, and down only when nothing else is left. */
    private void spreadSearch(int from, Tile liquid) {
        for (int side = 0; side < 4; side++) {
            int x = from % world.width() + AROUND_X[side];
            int y = from / world.width() + AROUND_Y[side];
            int next = y * world.width() + x;
            if (!world.liquidAt(x, y).mixesWith(liquid) || !seen.add(next)) continue;
            if (side == 0) frontier.addLast(next);
            else frontier.addFirst(next);
        }
    }

    private void move(int fromX, int fromY, int toX, int toY) {
        int liquid = world.tileId(TileLayer.LIQUIDS, fromX, fromY);
        world.setTile(TileLayer.LIQUIDS, fromX, fromY, 0);
        world.setTile(TileLayer.LIQUIDS, toX, toY, liquid);
    }

    /** A slow liquid moves in only its share of the steps. */
    private boolean flowsNow(int x, int y) {
        double flow = world.liquidAt(x, y).liquidTraits().flow();
        return (long) (steps * flow) > (long) ((steps - 1) * flow);
    }

    private boolean isLiquid(int x, int y) {
        return world.tileId(TileLayer.LIQUIDS, x, y) != 0;
    }

    private boolean isFree(int x, int y) {
        return world.contains(x, y) && !isLiquid(x, y) && !world.isSolid(x, y);
    }

    /** Stops listening to the world. */
    @Override
    public void dispose() {
        world.removeListener(listener);
    }
}
