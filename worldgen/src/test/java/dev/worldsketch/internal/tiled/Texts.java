package dev.worldsketch.internal.tiled;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Tiled files that exist only in memory. */
final class Texts {
    static final String SHEET = """
            <tileset firstgid="1" name="sheet" tilewidth="16" tileheight="16">
              <image source="sheet.png" width="64" height="32"/>
            </tileset>
            """;

    private Texts() {}

    /** Takes names and contents in turn. */
    static TiledReader reader(String... files) {
        Map<String, byte[]> byName = new HashMap<>();
        for (int index = 0; index < files.length; index += 2)
            byName.put(files[index], files[index + 1].getBytes(StandardCharsets.UTF_8));
        return new TiledReader(path -> Optional.ofNullable(byName.get(path)));
    }

    /** A map of 2x2 tiles. */
    static String map(String contents) {
        return "<map orientation=\"orthogonal\" width=\"2\" height=\"2\" tilewidth=\"16\" tileheight=\"16\">\n"
                + contents + "</map>";
    }

    static TileMap read(String contents) {
        return reader("room.tmx", map(contents)).map("room.tmx");
    }

    static String layer(String data) {
        return "<layer name=\"tiles\" width=\"2\" height=\"2\">" + data + "</layer>";
    }
}
