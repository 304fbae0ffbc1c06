package dev.worldsketch.internal.tiled;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.io.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A tile set: one picture cut into a grid, or a collection with a picture for each tile.
 *
 * @param path the file that holds it: a TSX, or the map that it is embedded in
 * @param sheet null for a collection
 * @param details by id, the tiles about which the file says anything
 * @param xml the {@code <tileset>} as it was read, for a writer that must keep all of it
 */
public record Tileset(
        String name,
        String path,
        boolean embedded,
        int tileWidth,
        int tileHeight,
        @Nullable Sheet sheet,
        Map<Integer, TileDetails> details,
        List<WangSet> wangSets,
        Transformations transformations,
        CustomProperties properties,
        XmlElement xml) {

    /**
     * A picture, which {@link TiledReader#bytesOf} reads.
     *
     * @param path empty for a picture inside the XML
     * @param transparent the colour 0xRRGGBB that stands for no pixel, or -1
     */
    public record Image(
            String path, byte @Nullable [] embedded, int width, int height, int transparent, XmlElement xml) {}

    /** A picture with tiles in rows, {@code margin} pixels from its edge and {@code spacing} apart. */
    public record Sheet(Image image, int margin, int spacing, int columns, int count) {}

    /** The pixels of one tile, from the picture's top left. */
    public record Source(Image image, int x, int y, int width, int height) {}

    public record Frame(int tile, int milliseconds) {}

    /** {@code source} is null unless the tile has a picture of its own. */
    public record TileDetails(
            String type,
            double probability,
            @Nullable Source source,
            List<Frame> animation,
            CustomProperties properties) {
        static final TileDetails NONE = new TileDetails("", 1, null, List.of(), CustomProperties.EMPTY);
    }

    /** The ways in which terrain tools may turn a tile to fill a case that the set lacks. */
    public record Transformations(boolean flipX, boolean flipY, boolean rotate, boolean preferUntransformed) {}

    /** In rising order. Those of a collection may have gaps. */
    public IntStream ids() {
        return sheet != null
                ? IntStream.range(0, sheet.count)
                : details.keySet().stream().mapToInt(id -> id).filter(this::has).sorted();
    }

    /** One more than the highest id: how many global ids the set takes up in a map. */
    public int idRange() {
        return sheet != null ? sheet.count : ids().max().orElse(-1) + 1;
    }

    public boolean has(int id) {
        return sheet != null ? id >= 0 && id < sheet.count : tile(id).source != null;
    }

    public TileDetails tile(int id) {
        return details.getOrDefault(id, TileDetails.NONE);
    }

    public Source sourceOf(int id) {
        if (sheet != null && has(id)) {
            return new Source(
                    sheet.image,
                    sheet.margin + id % sheet.columns * (tileWidth + sheet.spacing),
                    sheet.margin + id / sheet.columns * (tileHeight + sheet.spacing),
                    tileWidth,
                    tileHeight);
        }
        Source own = tile(id).source;
        if (own == null) throw xml.fault("the tile set '" + name + "' has no tile " + id);
        return own;
    }
}
