package dev.worldsketch.internal.tiled;

import dev.worldsketch.internal.io.PngSignature;
import dev.worldsketch.internal.io.XmlElement;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Reads a {@code <tileset>}, from a TSX or from inside a map. */
final class TilesetReader {
    static final int MAX_TILE_ID = (1 << 20) - 1;
    static final int MAX_PIXELS = 32_768;

    private static final int PNG_WIDTH_AT = 16;
    private static final int PNG_HEIGHT_AT = 20;

    private final String path;
    private final TiledReader reader;

    private TilesetReader(String path, TiledReader reader) {
        this.path = path;
        this.reader = reader;
    }

    static Tileset read(XmlElement xml, String path, boolean embedded, TiledReader reader) {
        return new TilesetReader(path, reader).tileset(xml, embedded);
    }

    private Tileset tileset(XmlElement xml, boolean embedded) {
        Optional<XmlElement> picture = xml.child("image");
        // An empty collection has tiles of no size.
        int leastSize = picture.isPresent() ? 1 : 0;
        int tileWidth = xml.integer("tilewidth", leastSize, MAX_PIXELS);
        int tileHeight = xml.integer("tileheight", leastSize, MAX_PIXELS);
        Map<Integer, Tileset.TileDetails> details = new TreeMap<>();
        for (XmlElement tile : xml.children("tile")) details.put(tile.integer("id", 0, MAX_TILE_ID), details(tile));
        Optional<XmlElement> turns = xml.child("transformations");
        Predicate<String> allows =
                name -> turns.map(element -> element.flag(name, false)).orElse(false);
        return new Tileset(
                xml.string("name", ""),
                path,
                embedded,
                tileWidth,
                tileHeight,
                picture.map(image -> sheet(xml, image(image), tileWidth, tileHeight))
                        .orElse(null),
                Collections.unmodifiableMap(details),
                WangSetReader.read(xml),
                new Tileset.Transformations(
                        allows.test("hflip"),
                        allows.test("vflip"),
                        allows.test("rotate"),
                        allows.test("preferuntransformed")),
                PropertyReader.read(xml),
                xml);
    }

    /** Like Tiled, this counts the tiles in the picture, since "columns" and "tilecount" may be missing or stale. */
    private static Tileset.Sheet sheet(XmlElement xml, Tileset.Image image, int tileWidth, int tileHeight) {
        int margin = xml.integer("margin", 0, MAX_PIXELS, 0);
        int spacing = xml.integer("spacing", 0, MAX_PIXELS, 0);
        int columns = (image.width() - margin + spacing) / (tileWidth + spacing);
        int rows = (image.height() - margin + spacing) / (tileHeight + spacing);
        if (columns < 1 || rows < 1) {
            throw image.xml()
                    .fault("a picture of " + image.width() + "x" + image.height() + " has no room for a tile of "
                            + tileWidth + "x" + tileHeight);
        }
        if ((long) columns * rows > MAX_TILE_ID + 1)
            throw xml.fault("more tiles than the limit of " + (MAX_TILE_ID + 1));
        return new Tileset.Sheet(image, margin, spacing, columns, columns * rows);
    }

    private Tileset.TileDetails details(XmlElement tile) {
        List<Tileset.Frame> animation = tile.children("animation").stream()
                .flatMap(frames -> frames.children("frame").stream())
                .map(frame -> new Tileset.Frame(
                        frame.integer("tileid", 0, MAX_TILE_ID), frame.integer("duration", 0, Integer.MAX_VALUE, 0)))
                .toList();
        return new Tileset.TileDetails(
                tile.typeOrClass(),
                tile.probability(),
                tile.child("image").map(image -> source(tile, image(image))).orElse(null),
                animation,
                PropertyReader.read(tile));
    }

    /** A tile of a collection may show only part of its picture. */
    private static Tileset.Source source(XmlElement tile, Tileset.Image image) {
        int x = tile.integer("x", 0, image.width() - 1, 0);
        int y = tile.integer("y", 0, image.height() - 1, 0);
        return new Tileset.Source(
                image,
                x,
                y,
                tile.integer("width", 1, image.width() - x, image.width() - x),
                tile.integer("height", 1, image.height() - y, image.height() - y));
    }

    private Tileset.Image image(XmlElement xml) {
        byte[] embedded = xml.has("source")
                ? null
                : xml.child("data").map(LayerData::base64).orElse(null);
        Tileset.Image stated = new Tileset.Image(
                embedded == null ? TiledFiles.resolve(path, xml.required("source")) : "",
                embedded,
                xml.integer("width", 0, MAX_PIXELS, 0),
                xml.integer("height", 0, MAX_PIXELS, 0),
                PropertyReader.rgb(xml, "trans", -1),
                xml);
        return stated.width() > 0 && stated.height() > 0 ? stated : measured(stated);
    }

    /** The size is optional, and old files leave it out. */
    private Tileset.Image measured(Tileset.Image image) {
        ByteBuffer bytes = ByteBuffer.wrap(reader.bytesOf(image));
        if (bytes.limit() < PNG_HEIGHT_AT + Integer.BYTES || bytes.getLong(0) != PngSignature.VALUE) {
            throw image.xml()
                    .fault(
                            "<image> gives no size, and its picture is not a PNG; open the file in Tiled and save it again");
        }
        int width = bytes.getInt(PNG_WIDTH_AT);
        int height = bytes.getInt(PNG_HEIGHT_AT);
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_PIXELS)
            throw image.xml().fault("the picture must be from 1 to " + MAX_PIXELS + " pixels each way");
        return new Tileset.Image(image.path(), image.embedded(), width, height, image.transparent(), image.xml());
    }
}
