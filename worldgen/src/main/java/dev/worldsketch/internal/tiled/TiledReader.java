package dev.worldsketch.internal.tiled;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.io.XmlElement;
import dev.worldsketch.internal.io.XmlParser;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one reader of Tiled's files. Each tile set and template is read once, however many maps name it. */
public final class TiledReader {
    /** The limit for a map's width and height. */
    public static final int MAX_SIDE = 16_384;

    /** The limit for the cells of all of a map's tile layers together. */
    public static final int MAX_CELLS = 1 << 24;

    static final int MAX_FILES = 1024;
    static final int MAX_TOTAL_BYTES = 128 << 20;

    private final TiledFiles files;
    private final Map<String, Tileset> tilesets = new HashMap<>();
    private final Map<String, ObjectReader.Template> templates = new HashMap<>();
    private int filesRead;
    private long bytesRead;

    public TiledReader(TiledFiles files) {
        this.files = files;
    }

    public TileMap map(String path) {
        return map(path, MAX_CELLS);
    }

    /** For a caller that takes only small maps: a larger one is refused before its layers are unpacked. */
    public TileMap map(String path, int mostCells) {
        return new MapReader(this, path, root(path, "map", null), mostCells).read();
    }

    public Tileset tileset(String path) {
        return tileset(path, null);
    }

    /** The bytes of a tile set's picture, still encoded. */
    public byte[] bytesOf(Tileset.Image image) {
        byte[] embedded = image.embedded();
        return embedded != null ? embedded : read(image.path(), image.xml());
    }

    /** The tile set that a {@code <tileset>} in the file {@code from} holds or names. */
    Tileset tilesetOf(XmlElement element, String from) {
        if (!element.has("source")) return TilesetReader.read(element, from, true, this);
        return tileset(TiledFiles.resolve(from, element.required("source")), element);
    }

    private Tileset tileset(String path, @Nullable XmlElement referrer) {
        Tileset tileset = tilesets.get(path);
        if (tileset == null) {
            tileset = TilesetReader.read(root(path, "tileset", referrer), path, false, this);
            tilesets.put(path, tileset);
        }
        return tileset;
    }

    ObjectReader.Template templateOf(XmlElement object, String from) {
        String path = TiledFiles.resolve(from, object.required("template"));
        ObjectReader.Template template = templates.get(path);
        if (template == null) {
            XmlElement root = root(path, "template", object);
            template = new ObjectReader.Template(
                    root.child("object").orElseThrow(() -> root.fault("the template has no <object>")),
                    Tilesets.read(root, path, this));
            templates.put(path, template);
        }
        return template;
    }

    private XmlElement root(String path, String kind, @Nullable XmlElement referrer) {
        byte[] bytes = read(path, referrer);
        bytesRead += bytes.length;
        if (++filesRead > MAX_FILES || bytesRead > MAX_TOTAL_BYTES) {
            throw new BadInputException(files.describe(path) + ": more Tiled files than the limit of " + MAX_FILES
                    + " files or " + (MAX_TOTAL_BYTES >> 20) + " MiB together");
        }
        requireXml(bytes, files.describe(path));
        XmlElement root = XmlParser.parse(bytes, files.describe(path));
        if (!root.name().equals(kind))
            throw root.fault("this is not a Tiled " + kind + ": it begins with <" + root.name() + ">");
        return root;
    }

    private byte[] read(String path, @Nullable XmlElement referrer) {
        if (referrer == null) {
            return files.read(path)
                    .orElseThrow(() -> new BadInputException(
                            files.describe(path) + ": no such file; check the name and the folder"));
        }
        Optional<byte[]> bytes;
        try {
            bytes = files.read(path);
        } catch (BadInputException refused) {
            throw referrer.fault(String.valueOf(refused.getMessage()));
        }
        return bytes.orElseThrow(() -> referrer.fault("it needs " + files.describe(path) + ", which is not there"));
    }

    private static void requireXml(byte[] bytes, String file) {
        String text = Text.decode(bytes).trim();
        if (text.isEmpty()) throw new BadInputException(file + ": the file is empty");
        if (text.startsWith("{")) {
            throw new BadInputException(file
                    + ": Tiled's JSON format is not read; in Tiled, choose File > Save As, and the type TMX or TSX");
        }
        if (!text.startsWith("<")) throw new BadInputException(file + ": this is not a Tiled file: it is not XML");
    }
}
