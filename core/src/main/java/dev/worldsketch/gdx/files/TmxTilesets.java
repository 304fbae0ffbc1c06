package dev.worldsketch.gdx.files;

import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.gdx.internal.graphics.FramePixels;
import dev.worldsketch.gdx.internal.graphics.FrameSet;
import dev.worldsketch.gdx.internal.graphics.Frames;
import dev.worldsketch.gdx.internal.graphics.TileSheet;
import dev.worldsketch.internal.data.PropertiesXml;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.io.XmlElement;
import dev.worldsketch.internal.io.XmlWriter;
import dev.worldsketch.internal.tiled.Tileset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Writes the tile sets of a TMX export, and their pictures. A TSX keeps its name, ids, terrains, animations, collision
 * shapes and properties. Its picture is laid out afresh: at the pack's tile size, extruded, and with real transparency.
 */
final class TmxTilesets {
    private static final String PICTURE_SUFFIX = "tiles";

    /** What is copied from a TSX. The rest describes the old picture, or an offset that only Tiled would draw. */
    private static final List<String> TILESET_ATTRIBUTES = List.of("class", "objectalignment");

    private static final List<String> TILE_ATTRIBUTES = List.of("type", "class", "probability", "terrain");

    private final Frames frames;
    private final Map<FrameSet, PictureName> pictures = new LinkedHashMap<>();

    /** A TSX that is embedded twice in the same colours has one picture. */
    TmxTilesets(Frames frames, Path map) {
        this.frames = frames;
        Map<Object, PictureName> byContent = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (FrameSet set : frames.sets()) {
            FrameSet.Embedded embedded = set.embedded();
            String wanted =
                    PICTURE_SUFFIX + (embedded == null ? "" : "-" + set.name().replaceAll("[^A-Za-z0-9_-]+", "_"));
            pictures.put(set, byContent.computeIfAbsent(embedded == null ? set : embedded, unseen -> {
                String suffix = wanted;
                for (int number = 2; !taken.add(Text.fold(suffix)); number++) suffix = wanted + "-" + number;
                return PictureName.beside(map, suffix);
            }));
        }
    }

    void writePictures(Path folder) throws IOException {
        FramePixels art = new FramePixels(frames);
        Set<PictureName> written = new HashSet<>();
        for (Map.Entry<FrameSet, PictureName> picture : pictures.entrySet()) {
            if (!written.add(picture.getValue())) continue;
            Pictures.writeAndDispose(
                    TileSheet.of(picture.getKey(), art, frames.tileSize()).pixmap(),
                    folder.resolve(picture.getValue().fileName()));
        }
    }

    void write(XmlWriter xml) throws IOException {
        for (Map.Entry<FrameSet, PictureName> picture : pictures.entrySet())
            write(xml, picture.getKey(), picture.getValue());
    }

    private void write(XmlWriter xml, FrameSet set, PictureName picture) throws IOException {
        FrameSet.Embedded embedded = set.embedded();
        Tileset original = embedded == null ? null : embedded.source().tileset();
        xml.open("tileset")
                .attribute("firstgid", set.first() + 1)
                .attribute("name", set.name())
                .attribute("tilewidth", frames.tileSize())
                .attribute("tileheight", frames.tileSize())
                .attribute("spacing", 2 * TileSheet.BORDER)
                .attribute("margin", TileSheet.BORDER)
                .attribute("tilecount", set.rows() * set.columns())
                .attribute("columns", set.columns());
        Map<Integer, XmlElement> elements = new HashMap<>();
        if (original != null) {
            copyAttributes(xml, original.xml(), TILESET_ATTRIBUTES);
            copyChildren(xml, original, "transformations");
            PropertiesXml.write(xml, TiledData.withoutReferences(original.properties()));
            for (XmlElement tile : original.xml().children("tile")) elements.put((int) tile.decimal("id", 0), tile);
        }
        int pitch = TileSheet.pitch(frames.tileSize());
        xml.open("image")
                .attribute("source", picture.source())
                .attribute("width", set.columns() * pitch)
                .attribute("height", set.rows() * pitch)
                .close();
        if (original != null) copyChildren(xml, original, "terraintypes");
        for (int id = 0; id < set.count(); id++) {
            XmlElement element = elements.get(id);
            if (element == null && frames.ownerOf(set.first() + id) == 0) continue;
            xml.open("tile").attribute("id", id);
            if (element != null) copyAttributes(xml, element, TILE_ATTRIBUTES);
            PropertiesXml.write(xml, frames.propertiesOf(set, set.first() + id));
            if (original != null && element != null && original.has(id)) writeShapes(xml, element, original, id);
            writeAnimation(xml, frames.animationOf(set, set.first() + id));
            xml.close();
        }
        if (original != null) copyChildren(xml, original, "wangsets");
        xml.close();
    }

    private static void copyAttributes(XmlWriter xml, XmlElement from, List<String> names) throws IOException {
        for (String name : names) {
            if (from.has(name)) xml.attribute(name, from.string(name, ""));
        }
    }

    private static void copyChildren(XmlWriter xml, Tileset from, String name) throws IOException {
        for (XmlElement child : from.xml().children(name))
            child.writeTo(xml, (element, attribute) -> element.string(attribute, ""));
    }

    private static void writeAnimation(XmlWriter xml, List<Tileset.Frame> steps) throws IOException {
        if (steps.isEmpty()) return;
        xml.open("animation");
        for (Tileset.Frame step : steps)
            xml.open("frame")
                    .attribute("tileid", step.tile())
                    .attribute("duration", step.milliseconds())
                    .close();
        xml.close();
    }

    /** A tile's collision shapes, scaled as its picture is. Templates are not exported, so a shape loses its own. */
    private void writeShapes(XmlWriter xml, XmlElement tile, Tileset tileset, int id) throws IOException {
        Tileset.Source source = tileset.sourceOf(id);
        double size = frames.tileSize();
        int longer = Math.max(source.width(), source.height());
        double scaleX = size / (tileset.sheet() == null ? longer : source.width());
        double scaleY = size / (tileset.sheet() == null ? longer : source.height());
        double left = (size - scaleX * source.width()) / 2;
        double top = size - scaleY * source.height();
        for (XmlElement shapes : tile.children("objectgroup")) {
            shapes.writeTo(xml, (element, attribute) -> switch (attribute) {
                case "x" -> Text.number(left + scaleX * element.decimal(attribute, 0));
                case "y" -> Text.number(top + scaleY * element.decimal(attribute, 0));
                case "width" -> Text.number(scaleX * element.decimal(attribute, 0));
                case "height" -> Text.number(scaleY * element.decimal(attribute, 0));
                case "points" -> scaledPoints(element, scaleX, scaleY);
                case "template", "gid" -> null;
                default -> element.string(attribute, "");
            });
        }
    }

    private static String scaledPoints(XmlElement shape, double scaleX, double scaleY) {
        String[] numbers = shape.string("points", "").trim().split("[\\s,]+", -1);
        StringJoiner points = new StringJoiner(" ");
        for (int at = 0; at + 1 < numbers.length; at += 2) {
            points.add(Text.number(scaleX * shape.number("points", numbers[at])) + ","
                    + Text.number(scaleY * shape.number("points", numbers[at + 1])));
        }
        return points.toString();
    }
}
