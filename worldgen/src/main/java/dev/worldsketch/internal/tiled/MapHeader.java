package dev.worldsketch.internal.tiled;

import dev.worldsketch.internal.io.XmlWriter;
import java.io.IOException;

/** The size of a finite, orthogonal TMX map in tiles, and of its tiles in pixels. */
public record MapHeader(int width, int height, int tileWidth, int tileHeight) {
    /** Opens the map's element, to which the caller may add attributes. */
    public XmlWriter open(XmlWriter xml, int nextLayerId, int nextObjectId) throws IOException {
        return xml.open("map")
                .attribute("version", "1.8")
                .attribute("orientation", "orthogonal")
                .attribute("renderorder", "right-down")
                .attribute("width", width)
                .attribute("height", height)
                .attribute("tilewidth", tileWidth)
                .attribute("tileheight", tileHeight)
                .attribute("infinite", 0)
                .attribute("nextlayerid", nextLayerId)
                .attribute("nextobjectid", nextObjectId);
    }
}
