package dev.worldsketch.internal.tiled;

import dev.worldsketch.data.CustomProperties;
import java.util.List;

/** A terrain set: it labels the edges and corners of tiles with colours, and tiles fit where the colours match. */
public record WangSet(String name, Type type, List<Colour> colours, List<WangTile> tiles) {
    /** Which parts of a tile are labelled. A 47-tile blob set is mixed. */
    public enum Type {
        CORNER,
        EDGE,
        MIXED
    }

    /** A terrain. Tiles call the first in the list 1, since 0 means none. */
    public record Colour(String name, int rgb, double probability, CustomProperties properties) {}

    /**
     * A tile with its eight colours, clockwise from the top edge. Edges are even and corners are odd:
     *
     * <pre>
     * 7 0 1
     * 6 . 2
     * 5 4 3
     * </pre>
     */
    public record WangTile(int tile, List<Integer> colours) {
        public static final int PARTS = 8;
    }
}
