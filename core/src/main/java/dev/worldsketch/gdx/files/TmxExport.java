package dev.worldsketch.gdx.files;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.gdx.internal.graphics.TileSheet;
import dev.worldsketch.gdx.internal.graphics.TiledLayout;
import dev.worldsketch.internal.data.PropertiesXml;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.FileSet;
import dev.worldsketch.internal.io.XmlWriter;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes a world as a Tiled map, with its tile set's picture beside it. docs/formats.md gives the layout. */
public final class TmxExport {
    private final World world;
    private final TileSheet sheet;
    private final XmlWriter xml;

    private TmxExport(World world, TileSheet sheet, XmlWriter xml) {
        this.world = world;
        this.sheet = sheet;
        this.xml = xml;
    }

    /** Writes {@code name.tmx} and {@code name-tiles.png} with the pack's art: both, or on a failure neither. */
    public static void write(World world, Pack pack, Path file) throws IOException {
        PictureName picture = PictureName.beside(file, "tiles");
        TileSheet sheet = new TileSheet(world.legend(), pack);
        FileSet.replace(file.toAbsolutePath().resolveSibling(""), staging -> {
            Pictures.writeAndDispose(sheet.pixmap(), staging.resolve(picture.fileName()));
            AtomicFile.write(
                    staging.resolve(file.getFileName()),
                    out -> new TmxExport(world, sheet, new XmlWriter(out)).writeMap(picture));
        });
    }

    private void writeMap(PictureName picture) throws IOException {
        int tileLayers = TiledLayout.LAYERS.size();
        TmxObjectLayers objectLayers = new TmxObjectLayers(world, TileSheet.TILE);
        xml.open("map")
                .attribute("version", "1.8")
                .attribute("orientation", "orthogonal")
                .attribute("renderorder", "right-down")
                .attribute("width", world.width())
                .attribute("height", world.height())
                .attribute("tilewidth", TileSheet.TILE)
                .attribute("tileheight", TileSheet.TILE)
                .attribute("infinite", 0)
                .attribute("backgroundcolor", "#9cd3f0")
                .attribute("nextlayerid", tileLayers + TmxObjectLayers.COUNT + 1)
                .attribute("nextobjectid", objectLayers.nextObjectId());
        PropertiesXml.write(xml, TiledData.propertiesOf(world.legend().biomes()));
        writeTileSet(picture);
        for (TileLayer layer : TiledLayout.LAYERS) writeLayer(layer);
        objectLayers.write(xml, tileLayers + 1);
        xml.close();
    }

    private void writeTileSet(PictureName picture) throws IOException {
        int rows = (sheet.frames().count() + sheet.columns() - 1) / sheet.columns();
        xml.open("tileset")
                .attribute("firstgid", 1)
                .attribute("name", TiledLayout.TILE_SET)
                .attribute("tilewidth", TileSheet.TILE)
                .attribute("tileheight", TileSheet.TILE)
                .attribute("spacing", 2)
                .attribute("margin", 1)
                .attribute("tilecount", rows * sheet.columns())
                .attribute("columns", sheet.columns());
        xml.open("image")
                .attribute("source", picture.source())
                .attribute("width", sheet.columns() * TileSheet.PITCH)
                .attribute("height", rows * TileSheet.PITCH)
                .close();
        for (int id = 1; id < world.legend().tiles().size(); id++) {
            CustomProperties properties =
                    TiledData.propertiesOf(world.legend().tiles().get(id));
            for (int frame = sheet.frames().first(id); frame < sheet.frames().first(id + 1); frame++) {
                xml.open("tile").attribute("id", frame);
                PropertiesXml.write(xml, properties);
                xml.close();
            }
        }
        xml.close();
    }

    private void writeLayer(TileLayer layer) throws IOException {
        xml.open("layer")
                .attribute("id", TiledLayout.LAYERS.indexOf(layer) + 1)
                .attribute("name", layer.id())
                .attribute("width", world.width())
                .attribute("height", world.height());
        xml.open("data").attribute("encoding", "base64").attribute("compression", "zlib");
        ByteBuffer bytes = ByteBuffer.allocate(4 * world.width()).order(ByteOrder.LITTLE_ENDIAN);
        int[] gids = new int[world.width()];
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream data = new DeflaterOutputStream(Base64.getEncoder().wrap(xml.rawText()), deflater, 1 << 16)) {
            for (int y = world.height() - 1; y >= 0; y--) {
                for (int x = 0; x < gids.length; x++) gids[x] = sheet.frames().at(world, layer, x, y) + 1;
                bytes.asIntBuffer().put(gids);
                data.write(bytes.array());
            }
        } finally {
            deflater.end();
        }
        xml.close().close();
    }
}
