package dev.worldsketch.internal.pack;

import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tileset;
import java.util.List;

/** A TSX of one pack. All tiles that the pack draws with it share this object. */
public final class TilesetFile {
    private final TiledReader reader;
    private final Tileset tileset;

    /** Refuses a tile set that lacks one of its pictures. */
    public TilesetFile(TiledReader reader, String path) {
        this.reader = reader;
        tileset = reader.tileset(path);
        images().forEach(reader::bytesOf);
    }

    public Tileset tileset() {
        return tileset;
    }

    /** Its one picture, or those of a collection. */
    public List<Tileset.Image> images() {
        Tileset.Sheet sheet = tileset.sheet();
        return sheet != null
                ? List.of(sheet.image())
                : tileset.ids().mapToObj(id -> tileset.sourceOf(id).image()).toList();
    }

    /** One of its pictures, still encoded. */
    public byte[] bytesOf(Tileset.Image image) {
        return reader.bytesOf(image);
    }

    /** A tile's animation, without frames that take no time or whose tile has been removed. */
    public List<Tileset.Frame> animationOf(int id) {
        return tileset.tile(id).animation().stream()
                .filter(frame -> frame.milliseconds() > 0 && tileset.has(frame.tile()))
                .toList();
    }
}
