package dev.worldsketch.gdx.files;

import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.internal.data.PropertiesXml;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.io.XmlWriter;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;

/** Writes the layers {@code objects} and {@code regions} of a TMX export. Tiled counts in pixels, with y down. */
final class TmxObjectLayers {
    static final int COUNT = 2;

    private final TiledData data;
    private final int worldHeight;
    private final int tileSize;

    TmxObjectLayers(World world, int tileSize) {
        data = new TiledData(world);
        worldHeight = world.height();
        this.tileSize = tileSize;
    }

    int nextObjectId() {
        return data.nextId();
    }

    void write(XmlWriter xml, int firstLayerId) throws IOException {
        xml.open("objectgroup").attribute("id", firstLayerId).attribute("name", TiledData.OBJECT_LAYER);
        for (WorldObject object : data.objects()) writePoint(xml, object);
        xml.close();
        xml.open("objectgroup").attribute("id", firstLayerId + 1).attribute("name", TiledData.REGION_LAYER);
        for (int index = 0; index < data.regions().size(); index++)
            writeRectangle(xml, data.regionId(index), data.regions().get(index));
        xml.close();
    }

    private void writePoint(XmlWriter xml, WorldObject object) throws IOException {
        open(xml, object.id(), object.name(), object.type())
                .attribute("x", Text.number((object.x() + 0.5) * tileSize))
                .attribute("y", Text.number((worldHeight - object.y() - 0.5) * tileSize));
        PropertiesXml.write(xml, object.properties());
        xml.open("point").close().close();
    }

    private void writeRectangle(XmlWriter xml, int id, Region region) throws IOException {
        TileRect bounds = region.bounds();
        open(xml, id, region.name(), region.type())
                .attribute("x", bounds.x() * tileSize)
                .attribute("y", (worldHeight - bounds.top()) * tileSize)
                .attribute("width", bounds.width() * tileSize)
                .attribute("height", bounds.height() * tileSize);
        PropertiesXml.write(xml, region.properties());
        xml.close();
    }

    private static XmlWriter open(XmlWriter xml, int id, String name, String type) throws IOException {
        // libGDX reads "type", and ignores the "class" that some versions of Tiled write.
        return xml.open("object").attribute("id", id).attribute("name", name).attribute("type", type);
    }
}
