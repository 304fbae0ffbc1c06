package dev.worldsketch.gdx.internal.play;

import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.nio.ByteBuffer;
import java.util.BitSet;

/**
 * What the player has seen of a world, in square cells. It is kept in the world's data as a version byte, a byte that is 1
 * while the whole map is revealed, and a bit for each cell, row by row from the bottom left and the lowest bit first.
 */
public final class Exploration {
    static final String DATA = "worldsketch.explored";
    private static final byte VERSION = 1;
    private static final int HEADER = 2;
    /** In tiles: the side of a cell, and how far the player sees. */
    private static final int CELL = 4;

    private static final int SIGHT = 48;

    private final World world;
    private final int columns;
    private final int rows;
    private final BitSet seen;
    private boolean revealed;
    private int lastCell = -1;
    private int changes;
    private int storedChanges;

    /** Data that is damaged or of a later version counts as nothing seen. */
    Exploration(World world) {
        this.world = world;
        columns = (world.width() + CELL - 1) / CELL;
        rows = (world.height() + CELL - 1) / CELL;
        byte[] stored = world.data()
                .bytes(DATA)
                .filter(bytes -> bytes.length >= HEADER && bytes[0] == VERSION)
                .orElse(new byte[HEADER]);
        revealed = stored[1] == 1;
        seen = BitSet.valueOf(ByteBuffer.wrap(stored, HEADER, stored.length - HEADER))
                .get(0, columns * rows);
    }

    void lookFrom(int x, int y) {
        int column = Math.max(0, Math.min(columns - 1, x / CELL));
        int row = Math.max(0, Math.min(rows - 1, y / CELL));
        if (row * columns + column == lastCell) return;
        lastCell = row * columns + column;
        int reach = SIGHT / CELL;
        for (int at = Math.max(0, row - reach); at <= Math.min(rows - 1, row + reach); at++) {
            int half = (int) Math.sqrt(reach * (reach + 1) - (at - row) * (at - row));
            int from = at * columns + Math.max(0, column - half);
            int to = at * columns + Math.min(columns, column + half + 1);
            if (seen.get(from, to).cardinality() == to - from) continue;
            seen.set(from, to);
            changes++;
        }
    }

    /** Shows the whole map, or again only what has been seen. */
    public void toggleRevealed() {
        revealed = !revealed;
        changes++;
    }

    public boolean isRevealed() {
        return revealed;
    }

    /** Whether the map shows a tile of the world. */
    public boolean shows(int x, int y) {
        return revealed || seen.get(y / CELL * columns + x / CELL);
    }

    /** Whether the map shows any of a rectangle in the world. */
    public boolean showsAnyOf(TileRect area) {
        for (int row = area.y() / CELL; row <= (area.top() - 1) / CELL && !revealed; row++) {
            int next = seen.nextSetBit(row * columns + area.x() / CELL);
            if (next >= 0 && next <= row * columns + (area.right() - 1) / CELL) return true;
        }
        return revealed;
    }

    /** How much of the world has been seen, however much is revealed. */
    public int percent() {
        return (int) (100L * seen.cardinality() / columns / rows);
    }

    /** Goes up whenever the map shows something else. */
    public int changes() {
        return changes;
    }

    /** Brings the world's data up to date. */
    void store() {
        if (storedChanges == changes) return;
        storedChanges = changes;
        byte[] bits = seen.toByteArray();
        ByteBuffer bytes = ByteBuffer.allocate(HEADER + bits.length);
        bytes.put(VERSION).put((byte) (revealed ? 1 : 0)).put(bits);
        world.setData(world.data().with(DATA, bytes.array()));
    }
}
