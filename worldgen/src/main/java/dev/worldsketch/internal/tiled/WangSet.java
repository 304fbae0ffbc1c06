package dev.worldsketch.internal.tiled;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.sample.Bitmap;
import java.util.List;

/** A terrain set: it labels the edges and corners of tiles with colours, and tiles fit where the colours match. */
public record WangSet(String name, Type type, List<Colour> colours, List<WangTile> tiles) {
    /** Where each part lies in a 3x3 bitmap, counted along the rows from the bottom left. */
    private static final List<Integer> PLACES = List.of(7, 8, 5, 2, 1, 0, 3, 6);

    /** The parts that count, a bit each. A corner set's edges and an edge set's corners do not, whatever the file has. */
    public int labelledParts() {
        return switch (type) {
            case CORNER -> 0xAA;
            case EDGE -> 0x55;
            case MIXED -> 0xFF;
        };
    }

    /** A tile's colours as a 3x3 bitmap, which can be flipped. The middle and the parts that do not count are 0. */
    public Bitmap coloursOf(WangTile tile) {
        return Bitmap.of(3, 3, (x, y) -> {
            int part = PLACES.indexOf(3 * y + x);
            return part >= 0 && (labelledParts() >> part & 1) != 0 ? tile.colours.get(part) : 0;
        });
    }

    /** The parts of such a bitmap that count and have a colour, a bit each. */
    int partsOf(Bitmap tile, int colour) {
        int parts = 0;
        for (int part = 0; part < WangTile.PARTS; part++) {
            if (tile.at(PLACES.get(part) % 3, PLACES.get(part) / 3) == colour) parts |= 1 << part;
        }
        return parts & labelledParts();
    }

    /** Which parts of a tile are labelled. A 47-tile blob set is mixed. */
    public enum Type {
        CORNER,
        EDGE,
        MIXED
    }

    /** A terrain. Tiles call the first in the list 1, since 0 means none. {@code tile} is its icon, or -1. */
    public record Colour(String name, int rgb, double probability, CustomProperties properties, int tile) {}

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
