package dev.worldsketch.gdx.internal.graphics;

import dev.worldsketch.internal.pack.TiledArt;
import dev.worldsketch.internal.pack.TilesetFile;
import dev.worldsketch.pack.Tile;
import org.jspecify.annotations.Nullable;

/**
 * A run of frames that is one tile set of the TMX export.
 *
 * @param first the number of its first frame
 * @param embedded null if it holds tiles' own pictures
 */
public record FrameSet(
        String name,
        int first,
        int count,
        int columns,
        @Nullable Embedded embedded) {
    /** A TSX, whose tile ids count from {@code first}. It is recoloured if the two colours differ. */
    public record Embedded(TilesetFile source, int drawnIn, int colour) {
        static Embedded of(TiledArt art, Tile tile) {
            return art.drawnIn() == tile.colour()
                    ? new Embedded(art.source(), 0, 0)
                    : new Embedded(art.source(), art.drawnIn(), tile.colour());
        }
    }

    public int rows() {
        return (count + columns - 1) / columns;
    }

    /** The first frame of the next set. Tiled counts the blank places in the picture's last row as tiles. */
    int end() {
        return first + rows() * columns;
    }
}
