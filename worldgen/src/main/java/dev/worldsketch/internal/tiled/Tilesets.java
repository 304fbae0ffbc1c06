package dev.worldsketch.internal.tiled;

import dev.worldsketch.internal.io.XmlElement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The tile sets of a map or template, which share one range of global tile ids (gids). */
public record Tilesets(List<Entry> entries) {
    public static final int FLIP_X = 0x8000_0000;
    public static final int FLIP_Y = 0x4000_0000;

    /** Swaps x and y. It is applied before the other two flips. */
    public static final int FLIP_DIAGONAL = 0x2000_0000;

    public static final int FLIPS = FLIP_X | FLIP_Y | FLIP_DIAGONAL;

    /** The four top bits are flags. The fourth turns hexagonal tiles, and must be cleared in every map. */
    public static final int ID_BITS = 0x0FFF_FFFF;

    private static final int MAX_TILESETS = 256;

    public record Entry(int firstGid, Tileset tileset) {}

    /** A tile as a map places it. {@code flips} holds the flags above. */
    public record Cell(Tileset tileset, int id, int flips) {
        public Tileset.TileDetails details() {
            return tileset.tile(id);
        }
    }

    static Tilesets read(XmlElement parent, String path, TiledReader reader) {
        List<XmlElement> elements = parent.children("tileset");
        if (elements.size() > MAX_TILESETS) throw parent.fault("more tile sets than the limit of " + MAX_TILESETS);
        return new Tilesets(elements.stream()
                .map(element -> new Entry(element.integer("firstgid", 1, ID_BITS), reader.tilesetOf(element, path)))
                .sorted(Comparator.comparingInt(Entry::firstGid))
                .toList());
    }

    /** Empty for an empty cell, and for a gid that is in no tile set. The reader refuses a map that has one of those. */
    public Optional<Cell> cell(int gid) {
        int number = gid & ID_BITS;
        for (int index = entries.size() - 1; index >= 0; index--) {
            Entry entry = entries.get(index);
            if (entry.firstGid > number) continue;
            int id = number - entry.firstGid;
            return entry.tileset.has(id) ? Optional.of(new Cell(entry.tileset, id, gid & FLIPS)) : Optional.empty();
        }
        return Optional.empty();
    }

    static String unknown(int gid) {
        return "tile " + (gid & ID_BITS) + " is in none of the tile sets; was it removed from one?";
    }
}
