package dev.worldsketch.internal.tiled;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.XmlElement;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Reads one {@code <map>}: it flattens the groups, and joins the chunks of an infinite map. */
final class MapReader {
    private static final int MAX_OBJECTS = 65_536;
    private static final int MAX_LAYERS = 1024;
    private static final int MAX_COORDINATE = 1 << 28;

    /** A layer, with what it inherits from the groups around it. */
    private record Placed(XmlElement xml, boolean visible, double opacity, double offsetX, double offsetY) {
        Placed inside(XmlElement child) {
            return new Placed(
                    child,
                    visible && child.flag("visible", true),
                    opacity * child.decimal("opacity", 1),
                    offsetX + child.decimal("offsetx", 0),
                    offsetY + child.decimal("offsety", 0));
        }
    }

    private record Area(int x, int y, int width, int height) {}

    private record Chunk(Area area, int[] gids) {}

    private final TiledReader reader;
    private final String path;
    private final XmlElement map;
    private final int mostCells;
    private final List<Placed> tileLayers = new ArrayList<>();
    private final List<Placed> objectLayers = new ArrayList<>();
    private final List<String> imageLayers = new ArrayList<>();
    private long unpackedCells;

    MapReader(TiledReader reader, String path, XmlElement map, int mostCells) {
        this.reader = reader;
        this.path = path;
        this.map = map;
        this.mostCells = mostCells;
    }

    TileMap read() {
        String orientation = map.string("orientation", "orthogonal");
        if (!orientation.equals("orthogonal")) {
            throw map.fault("the orientation " + XmlElement.quote(orientation)
                    + " is not read; in Tiled, set Map > Map Properties > Orientation to Orthogonal");
        }
        int tileWidth = map.integer("tilewidth", 1, TilesetReader.MAX_PIXELS);
        int tileHeight = map.integer("tileheight", 1, TilesetReader.MAX_PIXELS);
        Tilesets tilesets = Tilesets.read(map, path, reader);
        flatten(new Placed(map, true, 1, 0, 0));
        if (tileLayers.size() > MAX_LAYERS) throw map.fault("more tile layers than the limit of " + MAX_LAYERS);
        boolean infinite = map.flag("infinite", false);
        if (!infinite) checkSize(sizeOf(map));
        List<List<Chunk>> chunks =
                tileLayers.stream().map(layer -> chunksOf(layer.xml, tilesets)).toList();
        Area bounds = infinite ? boundsOfTiles(chunks) : sizeOf(map);
        checkSize(bounds);
        List<TileMap.Layer> layers = new ArrayList<>();
        for (Placed layer : tileLayers) {
            layers.add(new TileMap.Layer(
                    layer.xml.string("name", ""),
                    join(chunks.get(layers.size()), bounds),
                    layer.visible,
                    layer.opacity,
                    layer.offsetX,
                    layer.offsetY,
                    PropertyReader.read(layer.xml)));
        }
        return new TileMap(
                path,
                bounds.width,
                bounds.height,
                tileWidth,
                tileHeight,
                tilesets,
                List.copyOf(layers),
                objects(tilesets, (double) bounds.x * tileWidth, (double) bounds.y * tileHeight),
                List.copyOf(imageLayers),
                PropertyReader.read(map));
    }

    private void flatten(Placed group) {
        for (XmlElement child : group.xml.children()) {
            switch (child.name()) {
                case "group" -> flatten(group.inside(child));
                case "layer" -> tileLayers.add(group.inside(child));
                case "objectgroup" -> objectLayers.add(group.inside(child));
                case "imagelayer" -> imageLayers.add(child.string("name", ""));
                default -> {}
            }
        }
    }

    private static Area sizeOf(XmlElement element) {
        return new Area(
                element.integer("x", -MAX_COORDINATE, MAX_COORDINATE, 0),
                element.integer("y", -MAX_COORDINATE, MAX_COORDINATE, 0),
                element.integer("width", 1, TiledReader.MAX_SIDE),
                element.integer("height", 1, TiledReader.MAX_SIDE));
    }

    private void checkSize(Area area) {
        if (Math.max(area.width, area.height) > TiledReader.MAX_SIDE) {
            throw map.fault("the tiles spread over " + area.width + "x" + area.height + " cells, and the limit is "
                    + TiledReader.MAX_SIDE + " each way; erase any stray tile");
        }
        if ((long) area.width * area.height * Math.max(1, tileLayers.size()) > mostCells) throw tooManyCells();
    }

    private BadInputException tooManyCells() {
        return map.fault("the tile layers together have more cells than the limit of " + mostCells);
    }

    private List<Chunk> chunksOf(XmlElement layer, Tilesets tilesets) {
        XmlElement data = layer.child("data").orElse(null);
        if (data == null) return List.of();
        List<XmlElement> chunks = data.children("chunk");
        if (!chunks.isEmpty())
            return chunks.stream()
                    .map(chunk -> chunk(data, chunk, sizeOf(chunk), tilesets))
                    .toList();
        // An empty layer of an infinite map has no chunks.
        if (map.flag("infinite", false)
                && data.children().isEmpty()
                && data.text().trim().isEmpty()) return List.of();
        return List.of(chunk(data, data, sizeOf(layer.has("width") ? layer : map), tilesets));
    }

    private Chunk chunk(XmlElement data, XmlElement body, Area area, Tilesets tilesets) {
        unpackedCells += (long) area.width * area.height;
        // Chunks are padded with empty cells, so they may hold more than the map that is cut from them.
        if (unpackedCells > Math.min(TiledReader.MAX_CELLS, 4L * mostCells)) throw tooManyCells();
        int[] gids = LayerData.decode(data, body, area.width * area.height);
        int known = 0;
        for (int cell = 0; cell < gids.length; cell++) {
            int number = gids[cell] & Tilesets.ID_BITS;
            gids[cell] = number == 0 ? 0 : number | (gids[cell] & Tilesets.FLIPS);
            if (number == 0 || number == known) continue;
            if (tilesets.cell(number).isEmpty()) {
                throw body.fault("at " + (area.x + cell % area.width) + "," + (area.y + cell / area.width) + ", "
                        + Tilesets.unknown(number));
            }
            known = number;
        }
        return new Chunk(area, gids);
    }

    private Area boundsOfTiles(List<List<Chunk>> layers) {
        IntSummaryStatistics across = new IntSummaryStatistics();
        IntSummaryStatistics down = new IntSummaryStatistics();
        layers.stream().flatMap(List::stream).forEach(chunk -> {
            for (int cell = 0; cell < chunk.gids.length; cell++) {
                if (chunk.gids[cell] == 0) continue;
                across.accept(chunk.area.x + cell % chunk.area.width);
                down.accept(chunk.area.y + cell / chunk.area.width);
            }
        });
        if (across.getCount() == 0) return sizeOf(map);
        return new Area(
                across.getMin(),
                down.getMin(),
                across.getMax() - across.getMin() + 1,
                down.getMax() - down.getMin() + 1);
    }

    private static int[] join(List<Chunk> chunks, Area bounds) {
        if (chunks.size() == 1 && chunks.get(0).area.equals(bounds)) return chunks.get(0).gids;
        int[] gids = new int[bounds.width * bounds.height];
        for (Chunk chunk : chunks) {
            for (int cell = 0; cell < chunk.gids.length; cell++) {
                int x = chunk.area.x + cell % chunk.area.width - bounds.x;
                int y = chunk.area.y + cell / chunk.area.width - bounds.y;
                if (x >= 0 && y >= 0 && x < bounds.width && y < bounds.height)
                    gids[y * bounds.width + x] = chunk.gids[cell];
            }
        }
        return gids;
    }

    private List<MapObject> objects(Tilesets tilesets, double originX, double originY) {
        ObjectReader objectReader = new ObjectReader(reader, path, tilesets);
        List<MapObject> objects = new ArrayList<>();
        for (Placed layer : objectLayers) {
            for (XmlElement object : layer.xml.children("object")) {
                if (objects.size() == MAX_OBJECTS) throw object.fault("more objects than the limit of " + MAX_OBJECTS);
                objects.add(objectReader.read(
                        object,
                        layer.xml.string("name", ""),
                        layer.visible,
                        layer.offsetX - originX,
                        layer.offsetY - originY));
            }
        }
        return List.copyOf(objects);
    }
}
