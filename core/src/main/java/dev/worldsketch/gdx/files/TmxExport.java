package dev.worldsketch.gdx.files;

import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.gdx.internal.graphics.Frames;
import dev.worldsketch.gdx.internal.graphics.TileChooser;
import dev.worldsketch.gdx.internal.graphics.TiledLayout;
import dev.worldsketch.internal.data.PropertiesXml;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.FileSet;
import dev.worldsketch.internal.io.XmlWriter;
import dev.worldsketch.internal.tiled.MapHeader;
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

/** Writes a world as a Tiled map, with its tile sets' pictures beside it. docs/formats.md gives the layout. */
public final class TmxExport {
    private final World world;
    private final int tileSize;
    private final TileChooser chooser;
    private final XmlWriter xml;

    private TmxExport(World world, Frames frames, XmlWriter xml) {
        this.world = world;
        tileSize = frames.tileSize();
        chooser = new TileChooser(frames);
        this.xml = xml;
    }

    /**
     * Writes {@code name.tmx} at the pack's tile size, with the pack's art in {@code name-tiles.png} and a picture for
     * each Tiled tile set that it draws with: all of them, or on a failure none.
     */
    public static void write(World world, Pack pack, Path file) throws IOException {
        Frames frames = new Frames(world.legend(), pack);
        TmxTilesets tilesets = new TmxTilesets(frames, file);
        FileSet.replace(file.toAbsolutePath().resolveSibling(""), staging -> {
            tilesets.writePictures(staging);
            AtomicFile.write(
                    staging.resolve(file.getFileName()),
                    out -> new TmxExport(world, frames, new XmlWriter(out)).writeMap(tilesets));
        });
    }

    private void writeMap(TmxTilesets tilesets) throws IOException {
        int tileLayers = TiledLayout.LAYERS.size();
        TmxObjectLayers objectLayers = new TmxObjectLayers(world, tileSize);
        new MapHeader(world.width(), world.height(), tileSize, tileSize)
                .open(xml, tileLayers + TmxObjectLayers.COUNT + 1, objectLayers.nextObjectId())
                .attribute("backgroundcolor", "#9cd3f0");
        PropertiesXml.write(xml, TiledData.propertiesOf(world.legend().biomes()));
        tilesets.write(xml);
        for (TileLayer layer : TiledLayout.LAYERS) writeLayer(layer);
        objectLayers.write(xml, tileLayers + 1);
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
                for (int x = 0; x < gids.length; x++) gids[x] = chooser.gidAt(world, layer, x, y);
                bytes.asIntBuffer().put(gids);
                data.write(bytes.array());
            }
        } finally {
            deflater.end();
        }
        xml.close().close();
    }
}
