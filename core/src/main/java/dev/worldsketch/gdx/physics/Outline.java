package dev.worldsketch.gdx.physics;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.ArrayList;
import java.util.List;

/**
 * The borders between rock and open space in one chunk, as chains with rock on their left. An edge belongs to the chunk
 * of its solid tile. Tiles that touch only at a corner get separate outlines, so no chain crosses itself.
 */
final class Outline {
    /** Corners as x, y pairs. Unless it is a loop, the first and last are ghosts that lie on the neighbours' chains. */
    record Chain(float[] corners, boolean loop, float friction) {}

    /** Tells rock from open space, anywhere. */
    interface Rock {
        boolean at(int x, int y);
    }

    /** The friction of any tile. A fixture has only one, so a chain ends where it changes. */
    interface Friction {
        float at(int x, int y);
    }

    // A tile's sides, anticlockwise from the bottom: the way each runs, and the corner that it starts at.
    private static final int[] RUN_X = {1, 0, -1, 0};
    private static final int[] RUN_Y = {0, 1, 0, -1};
    private static final int[] START_X = {0, 1, 1, 0};
    private static final int[] START_Y = {0, 0, 1, 1};

    private final Friction friction;
    private final int left;
    private final int bottom;
    private final int size;
    /** The chunk with a border of one tile. An edge is named by four times its tile's index here, plus its side. */
    private final boolean[] solid;

    private final int pitch;
    private final boolean[] traced;

    private Outline(Rock rock, Friction friction, int left, int bottom, int size) {
        this.friction = friction;
        this.left = left;
        this.bottom = bottom;
        this.size = size;
        pitch = size + 2;
        solid = new boolean[pitch * pitch];
        traced = new boolean[4 * solid.length];
        for (int tile = 0; tile < solid.length; tile++)
            solid[tile] = rock.at(left - 1 + tile % pitch, bottom - 1 + tile / pitch);
    }

    static List<Chain> of(Rock rock, Friction friction, int left, int bottom, int size) {
        return new Outline(rock, friction, left, bottom, size).chains();
    }

    private List<Chain> chains() {
        IntArray edges = new IntArray();
        for (int tile = 0; tile < solid.length; tile++) {
            if (!solid[tile] || !inside(tile)) continue;
            for (int side = 0; side < 4; side++) {
                if (!solid[tile + step(side + 3)]) edges.add(4 * tile + side);
            }
        }
        List<Chain> chains = new ArrayList<>();
        // Chains with a start go first; whatever is left forms loops.
        for (int i = 0; i < edges.size; i++) {
            if (startsChain(edges.get(i))) chains.add(trace(edges.get(i), false));
        }
        for (int i = 0; i < edges.size; i++) {
            if (!traced[edges.get(i)]) chains.add(trace(edges.get(i), true));
        }
        return chains;
    }

    private boolean startsChain(int edge) {
        int before = following(edge, -1);
        return !inside(before / 4) || Float.compare(frictionOf(before), frictionOf(edge)) != 0;
    }

    private float frictionOf(int edge) {
        return friction.at(left - 1 + edge / 4 % pitch, bottom - 1 + edge / 4 / pitch);
    }

    private Chain trace(int first, boolean loop) {
        FloatArray corners = new FloatArray();
        int before = following(first, -1);
        if (!loop) addCorner(corners, before / 4, before % 4);
        int edge = first;
        while (inside(edge / 4) && !traced[edge] && (edge == first || !startsChain(edge))) {
            traced[edge] = true;
            if (edge % 4 != before % 4 || (edge == first && !loop)) addCorner(corners, edge / 4, edge % 4);
            before = edge;
            edge = following(edge, 1);
        }
        if (!loop) {
            addCorner(corners, edge / 4, edge % 4);
            addCorner(corners, edge / 4, (edge + 1) % 4);
        }
        return new Chain(corners.toArray(), loop, frictionOf(first));
    }

    /** The next edge along the border, or with a way of -1 the one before. */
    private int following(int edge, int way) {
        int tile = edge / 4;
        int side = edge % 4;
        int ahead = tile + way * step(side);
        if (!solid[ahead]) return 4 * tile + ((side + way) & 3);
        int diagonal = ahead + step(side + 3);
        return solid[diagonal] ? 4 * diagonal + ((side - way) & 3) : 4 * ahead + side;
    }

    private int step(int side) {
        return RUN_X[side & 3] + RUN_Y[side & 3] * pitch;
    }

    private boolean inside(int tile) {
        return tile % pitch >= 1 && tile % pitch <= size && tile / pitch >= 1 && tile / pitch <= size;
    }

    private void addCorner(FloatArray corners, int tile, int side) {
        int x = left - 1 + tile % pitch + START_X[side];
        int y = bottom - 1 + tile / pitch + START_Y[side];
        corners.add((float) x, (float) y);
    }
}
