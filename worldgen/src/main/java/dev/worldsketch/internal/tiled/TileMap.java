package dev.worldsketch.internal.tiled;

import dev.worldsketch.data.CustomProperties;
import java.util.List;
import java.util.Optional;

/**
 * An orthogonal map, with its groups flattened. An infinite map is cut down to the cells that hold a tile, and its
 * objects move with them.
 *
 * @param layers the tile layers, from the back to the front
 * @param objects those of all object layers, in the file's order
 * @param imageLayers the names of the image layers, whose pictures are not read
 */
public record TileMap(
        String path,
        int width,
        int height,
        int tileWidth,
        int tileHeight,
        Tilesets tilesets,
        List<Layer> layers,
        List<MapObject> objects,
        List<String> imageLayers,
        CustomProperties properties) {

    /**
     * A tile layer of the map's size. Its visibility, opacity and offset in pixels include those of its groups.
     *
     * @param gids row by row from the top left, with their flip flags; 0 is an empty cell
     */
    public record Layer(
            String name,
            int[] gids,
            boolean visible,
            double opacity,
            double offsetX,
            double offsetY,
            CustomProperties properties) {}

    /** The tile in column {@code x} and row {@code y}, counted from the top. */
    public Optional<Tilesets.Cell> cellAt(Layer layer, int x, int y) {
        return tilesets.cell(layer.gids[y * width + x]);
    }
}
