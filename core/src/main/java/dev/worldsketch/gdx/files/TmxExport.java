package dev.worldsketch.gdx.files;

import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.graphics.TileSheet;
import dev.worldsketch.gdx.internal.graphics.TiledLayout;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.UnclosedStream;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a world as a Tiled map, with its tile set's picture beside it. docs/formats.md gives the layout. */
public final class TmxExport {

    private final World world;
    private final TileSheet sheet;
    private final OutputStream out;
    private final XMLStreamWriter xml;

    private TmxExport(World world, TileSheet sheet, OutputStream out) throws XMLStreamException {
        this.world = world;
        this.sheet = sheet;
        this.out = out;
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
    }

    /** Writes {@code name.tmx} and {@code name-tiles.png}, each whole or not at all, with the pack's art. */
    public static void write(World world, Pack pack, Path file) throws IOException {
        String picture = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.tmx$", "") + "-tiles.png";
        TileSheet sheet = new TileSheet(world.legend(), pack);
        Pictures.writeAndDispose(sheet.pixmap(), file.resolveSibling(picture));
        AtomicFile.write(file, out -> {
            try {
                new TmxExport(world, sheet, out).writeMap(picture);
            } catch (XMLStreamException failed) {
                throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed);
            }
        });
    }

    private void writeMap(String picture) throws XMLStreamException, IOException {
        int layers = TiledLayout.LAYERS.size();
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                "map",
                "version",
                "1.8",
                "orientation",
                "orthogonal",
                "renderorder",
                "right-down",
                "width",
                world.width(),
                "height",
                world.height(),
                "tilewidth",
                TileSheet.TILE,
                "tileheight",
                TileSheet.TILE,
                "infinite",
                0,
                "backgroundcolor",
                "#9cd3f0",
                "nextlayerid",
                layers + 2,
                "nextobjectid",
                world.objects().size() + 1);
        writeTileSet(picture);
        for (TileLayer layer : TiledLayout.LAYERS) {
            open(
                    "layer",
                    "id",
                    TiledLayout.LAYERS.indexOf(layer) + 1,
                    "name",
                    layer.id(),
                    "width",
                    world.width(),
                    "height",
                    world.height());
            open("data", "encoding", "base64", "compression", "zlib");
            writeData(layer);
            close(2);
        }
        open("objectgroup", "id", layers + 1, "name", TiledLayout.OBJECT_LAYER);
        int id = 1;
        for (WorldObject object : world.objects()) {
            int centre = TileSheet.TILE / 2;
            // libGDX reads "type", and ignores the "class" that some versions of Tiled write.
            open(
                    "object",
                    "id",
                    id++,
                    "name",
                    object.type(),
                    "type",
                    object.type(),
                    "x",
                    object.x() * TileSheet.TILE + centre,
                    "y",
                    (world.height() - 1 - object.y()) * TileSheet.TILE + centre);
            xml.writeEmptyElement("point");
            close(1);
        }
        close(2);
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void writeTileSet(String picture) throws XMLStreamException {
        int rows = (sheet.frames().count() + sheet.columns() - 1) / sheet.columns();
        open(
                "tileset",
                "firstgid",
                1,
                "name",
                TiledLayout.TILE_SET,
                "tilewidth",
                TileSheet.TILE,
                "tileheight",
                TileSheet.TILE,
                "spacing",
                2,
                "margin",
                1,
                "tilecount",
                rows * sheet.columns(),
                "columns",
                sheet.columns());
        open("image", "source", picture, "width", sheet.columns() * TileSheet.PITCH, "height", rows * TileSheet.PITCH);
        close(1);
        for (int id = 1; id < world.legend().tiles().size(); id++) {
            Tile tile = world.legend().tiles().get(id);
            for (int frame = sheet.frames().first(id); frame < sheet.frames().first(id + 1); frame++) {
                open("tile", "id", frame);
                xml.writeStartElement("properties");
                for (Map.Entry<String, Object> property :
                        TiledLayout.propertiesOf(tile).entrySet()) {
                    xml.writeEmptyElement("property");
                    attributes("name", property.getKey(), "value", property.getValue());
                    if (property.getValue() instanceof Boolean) attributes("type", "bool");
                }
                close(2);
            }
        }
        close(1);
    }

    private void writeData(TileLayer layer) throws XMLStreamException, IOException {
        // Ends the start tag, so that the Base64 can go straight to the stream beneath.
        xml.writeCharacters("");
        xml.flush();
        ByteBuffer bytes = ByteBuffer.allocate(4 * world.width()).order(ByteOrder.LITTLE_ENDIAN);
        int[] gids = new int[world.width()];
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream data =
                new DeflaterOutputStream(Base64.getEncoder().wrap(new UnclosedStream(out)), deflater, 1 << 16)) {
            for (int y = world.height() - 1; y >= 0; y--) {
                for (int x = 0; x < gids.length; x++) gids[x] = sheet.frames().at(world, layer, x, y) + 1;
                bytes.asIntBuffer().put(gids);
                data.write(bytes.array());
            }
        } finally {
            deflater.end();
        }
    }

    private void open(String element, Object... namesAndValues) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        attributes(namesAndValues);
    }

    private void attributes(Object... namesAndValues) throws XMLStreamException {
        for (int i = 0; i < namesAndValues.length; i += 2)
            xml.writeAttribute((String) namesAndValues[i], namesAndValues[i + 1].toString());
    }

    private void close(int elements) throws XMLStreamException {
        for (int i = 0; i < elements; i++) xml.writeEndElement();
    }
}
