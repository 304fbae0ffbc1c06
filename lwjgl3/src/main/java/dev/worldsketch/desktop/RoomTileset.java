package dev.worldsketch.desktop;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.io.XmlWriter;
import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.pack.Tile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A pack's tiles as a Tiled tile set for drawing rooms: one picture of each, with its name as a property. */
final class RoomTileset {
    static final String FILE = "tiles.tsx";
    static final String PICTURE = "tiles.png";

    private static final int COLUMNS = 16;
    /** The property of a tile set that this class wrote, and may write again. */
    private static final String GENERATED = "generatedBy";

    private static final String GENERATOR = "worldsketch pack tileset";
    private static final int AIR_MARK = 0x6FA8DCC0;

    private final Pack pack;
    /** By id in the tile set. A tile that has left the pack keeps its place. */
    private final List<String> names = new ArrayList<>();

    private final Map<String, Tile> tilesByName = new HashMap<>();

    /** Keeps the ids of the tile set that is in the folder already, since maps refer to them. */
    RoomTileset(Pack pack, Path folder) {
        this.pack = pack;
        if (Files.exists(folder.resolve(FILE))) names.addAll(namesIn(folder));
        else if (Files.exists(folder.resolve(PICTURE))) throw notOurs(folder.resolve(PICTURE));
        Set<String> known = names.stream().map(Text::fold).collect(Collectors.toSet());
        for (Tile tile : pack.legend().tiles().stream()
                .sorted(Comparator.comparing(Tile::kind))
                .toList()) {
            tilesByName.put(Text.fold(tile.name()), tile);
            if (!known.contains(Text.fold(tile.name()))) names.add(tile.name());
        }
    }

    /** Loads a stack, even if a structure is faulty: its room may be missing until the tile set has been written. */
    static Pack load(List<PackSource> stack) {
        try {
            return Pack.load(stack);
        } catch (BadInputException bad) {
            if (!String.valueOf(bad.getMessage()).contains("structures.json: line ")) throw bad;
            List<Pack> readable = new ArrayList<>();
            Pack.problems(stack, pack -> {
                readable.add(pack);
                return List.of();
            });
            return readable.stream().findFirst().orElseThrow(() -> bad);
        }
    }

    private static List<String> namesIn(Path folder) {
        Tileset earlier = new TiledReader(TiledFiles.onDisk(folder)).tileset(FILE);
        if (earlier.properties().find(GENERATED).isEmpty()) throw notOurs(folder.resolve(FILE));
        List<String> names = new ArrayList<>();
        earlier.ids().forEach(id -> names.add(earlier.tile(id).properties().getString("name", "")));
        while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) names.remove(names.size() - 1);
        return names;
    }

    private static BadInputException notOurs(Path file) {
        return new BadInputException(
                file + ": this file was not written by this command, and would be lost; name another folder with -o");
    }

    int tileSize() {
        return pack.tileSize();
    }

    /** What a map that lists this tile set first calls one of the pack's tiles. */
    int gidOf(int tileId) {
        String name = pack.legend().tiles().get(tileId).name();
        return 1
                + IntStream.range(0, names.size())
                        .filter(id -> Text.same(names.get(id), name))
                        .findFirst()
                        .orElseThrow();
    }

    private int rows() {
        return (names.size() + COLUMNS - 1) / COLUMNS;
    }

    void writeXml(OutputStream out) throws IOException {
        XmlWriter xml = new XmlWriter(out)
                .open("tileset")
                .attribute("version", "1.10")
                .attribute("name", pack.name())
                .attribute("tilewidth", tileSize())
                .attribute("tileheight", tileSize())
                .attribute("tilecount", rows() * COLUMNS)
                .attribute("columns", COLUMNS);
        writeProperty(xml, GENERATED, GENERATOR);
        xml.open("image")
                .attribute("source", PICTURE)
                .attribute("width", COLUMNS * tileSize())
                .attribute("height", rows() * tileSize())
                .close();
        for (int id = 0; id < names.size(); id++) {
            writeProperty(xml.open("tile").attribute("id", id), "name", names.get(id));
            xml.close();
        }
        xml.close();
    }

    private static void writeProperty(XmlWriter xml, String name, String value) throws IOException {
        xml.open("properties").open("property").attribute("name", name).attribute("value", value);
        xml.close().close();
    }

    void writePicture(Path file) throws IOException {
        Pixmap sheet = Pictures.blank(COLUMNS * tileSize(), rows() * tileSize(), Pixmap.Format.RGBA8888);
        sheet.setBlending(Pixmap.Blending.None);
        for (int id = 0; id < names.size(); id++) {
            Tile tile = tilesByName.get(Text.fold(names.get(id)));
            if (tile != null) draw(tile, sheet, id % COLUMNS * tileSize(), id / COLUMNS * tileSize());
        }
        Pictures.writeAndDispose(sheet, file);
    }

    private void draw(Tile tile, Pixmap sheet, int x, int y) {
        int side = tileSize();
        if (tile.kind() == Tile.Kind.EMPTY) {
            // Open air has no art, but must be told from a cell that leaves the terrain alone.
            sheet.setColor(AIR_MARK);
            sheet.drawRectangle(x + side / 4, y + side / 4, side / 2, side / 2);
            return;
        }
        Pixmap icon = TileArt.icon(pack, tile);
        sheet.drawPixmap(icon, x, y);
        icon.dispose();
    }
}
