package dev.worldsketch.internal.tiled.wfc;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.internal.data.PropertiesXml;
import dev.worldsketch.internal.data.References;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.XmlElement;
import dev.worldsketch.internal.io.XmlWriter;
import dev.worldsketch.internal.tiled.MapHeader;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.Tilesets;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a map's tile layers as a TMX that refers to the same tile sets, pictures and files from its own folder. */
public final class TileMapWriter {
    private final XmlWriter xml;
    private final Path folder;

    private TileMapWriter(XmlWriter xml, Path folder) {
        this.xml = xml;
        this.folder = folder;
    }

    /** The paths in {@code map} must be absolute, or relative to the working directory. The file's folder must exist. */
    public static void write(TileMap map, Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        AtomicFile.write(file, out -> new TileMapWriter(new XmlWriter(out), folder).writeMap(map));
    }

    private void writeMap(TileMap map) throws IOException {
        new MapHeader(map.width(), map.height(), map.tileWidth(), map.tileHeight())
                .open(xml, map.layers().size() + 1, 1);
        writeProperties(map.properties(), map);
        for (Tilesets.Entry entry : map.tilesets().entries()) {
            Tileset tileset = entry.tileset();
            xml.open("tileset").attribute("firstgid", entry.firstGid());
            if (tileset.embedded())
                tileset.xml().writeContent(xml, (element, name) -> copied(element, name, tileset.path()));
            else xml.attribute("source", reference(tileset.path()));
            xml.close();
        }
        for (int layer = 0; layer < map.layers().size(); layer++) writeLayer(map, layer);
        xml.close();
    }

    /** The output has no objects, so a property that pointed at one is cleared. */
    private void writeProperties(CustomProperties properties, TileMap map) throws IOException {
        PropertiesXml.write(
                xml,
                References.replace(
                        References.withoutObjects(properties),
                        Property.Type.FILE,
                        file -> new Property(file.type(), rebased(map.path(), file.text()), file.customType())));
    }

    private void writeLayer(TileMap map, int index) throws IOException {
        TileMap.Layer layer = map.layers().get(index);
        xml.open("layer")
                .attribute("id", index + 1)
                .attribute("name", layer.name())
                .attribute("width", map.width())
                .attribute("height", map.height());
        if (!layer.visible()) xml.attribute("visible", 0);
        if (layer.opacity() != 1) xml.attribute("opacity", layer.opacity());
        if (layer.offsetX() != 0 || layer.offsetY() != 0)
            xml.attribute("offsetx", layer.offsetX()).attribute("offsety", layer.offsetY());
        writeProperties(layer.properties(), map);
        StringBuilder csv = new StringBuilder();
        for (int cell = 0; cell < layer.gids().length; cell++)
            csv.append(cell == 0 ? "" : ",")
                    .append(cell % map.width() == 0 ? "\n" : "")
                    .append(Integer.toUnsignedString(layer.gids()[cell]));
        xml.open("data").attribute("encoding", "csv").text(csv + "\n");
        xml.close().close();
    }

    /** An attribute of an embedded tile set in the file {@code from}, as the output has it. */
    private @Nullable String copied(XmlElement element, String name, String from) {
        if (name.equals("firstgid")) return null;
        boolean fileProperty =
                element.name().equals("property") && element.string("type", "").equals("file");
        boolean path = name.equals("source") || name.equals("template") || (fileProperty && name.equals("value"));
        return path ? rebased(from, element.string(name, "")) : element.string(name, "");
    }

    private String rebased(String from, String reference) {
        return reference.isEmpty() || reference.contains("://")
                ? reference
                : reference(TiledFiles.resolve(from, reference));
    }

    /** A relative path, unless the file is on another drive or a link would make ".." lead elsewhere. */
    private String reference(String path) {
        Path target;
        try {
            target = Paths.get(path).toAbsolutePath().normalize();
        } catch (InvalidPathException otherSystem) {
            return path;
        }
        Path written = Objects.equals(target.getRoot(), folder.getRoot()) ? folder.relativize(target) : target;
        if (Files.exists(target) && !Files.exists(folder.resolve(written))) written = target;
        String text = written.toString().replace(File.separatorChar, '/');
        // Tiled takes "a:b.tsx" for a URL.
        return !written.isAbsolute() && text.matches("[^/]*:.*") ? "./" + text : text;
    }
}
