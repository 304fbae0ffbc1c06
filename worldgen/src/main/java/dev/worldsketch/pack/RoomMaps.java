package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tilesets;
import dev.worldsketch.sample.Bitmap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns a pack's Tiled maps into prefabs. Each file that it reads counts towards the pack's fingerprint. */
final class RoomMaps {
    /** Room for the largest prefab in 16 layers. */
    private static final int MAX_CELLS = 16 * Blueprint.MAX_SIDE * Blueprint.MAX_SIDE;

    private static final String NAME = "name";
    private static final int REMOVED = -1;

    private final Legend legend;
    private final Lineage lineage;
    private final Fingerprint fingerprint;
    private final Problems problems;
    private final Map<Integer, TiledReader> readersByLayer = new HashMap<>();

    RoomMaps(Legend legend, Lineage lineage, Fingerprint fingerprint, Problems problems) {
        this.legend = legend;
        this.lineage = lineage;
        this.fingerprint = fingerprint;
        this.problems = problems;
    }

    /** Empty, with a warning, if the map needs a tile that another pack removes. */
    Optional<Prefab> read(Json path, double weight, GlyphReader glyphs) {
        String file = TiledFiles.resolve("", path.text());
        TileMap map = path.locating(() -> readerFor(lineage.authorOf(path)).map(file, MAX_CELLS));
        if (Math.max(map.width(), map.height()) > Blueprint.MAX_SIDE)
            throw path.error(file + " is " + map.width() + "x" + map.height() + " tiles, and a prefab may be at most "
                    + Blueprint.MAX_SIDE + " a side");
        Glyph[] cells = new Glyph[map.width() * map.height()];
        for (TileMap.Layer layer : map.layers()) {
            if (!paint(path, map, layer, cells)) return Optional.empty();
        }
        Bitmap numbered = path.locating(() -> Bitmap.of(map.width(), map.height(), (x, y) -> {
            Glyph glyph = cells[y * map.width() + x];
            return glyph == null ? Glyph.BLANK : glyphs.inEveryBiome(glyph);
        }));
        RoomObjects objects = new RoomObjects(
                map,
                (x, y) -> glyphs.solid(numbered.at(x, y)),
                tile -> nameOf(path, tile).orElse(""));
        return Optional.of(new Prefab(file, weight, numbered, objects.items(), objects.rooms(), map.properties()));
    }

    /** Lays a layer over the cells, which run from the bottom left. False if it needs a removed tile. */
    private boolean paint(Json path, TileMap map, TileMap.Layer layer, Glyph[] cells) {
        long shiftX = Math.round(layer.offsetX() / map.tileWidth());
        long shiftY = Math.round(layer.offsetY() / map.tileHeight());
        Map<Integer, Integer> tileByGid = new HashMap<>();
        for (int index = 0; index < cells.length; index++) {
            int gid = layer.gids()[index];
            if (gid == 0) continue;
            int column = index % map.width();
            int row = index / map.width();
            Supplier<String> where =
                    () -> map.path() + ", layer '" + layer.name() + "', at " + column + "," + row + ": ";
            int tile = tileByGid.computeIfAbsent(
                    gid, unseen -> tileOf(path, map.tilesets().cell(gid).orElseThrow(), where.get()));
            if (tile == REMOVED) return false;
            long x = column + shiftX;
            long y = map.height() - 1 - row - shiftY;
            if (x < 0 || y < 0 || x >= map.width() || y >= map.height())
                throw path.error(where.get() + "the layer's offset moves this tile off the map; set the offset to 0");
            int cell = (int) (y * map.width() + x);
            cells[cell] = with(cells[cell] == null ? Glyph.NOTHING : cells[cell], (short) tile);
        }
        return true;
    }

    /** A tile's kind decides its layer. */
    private Glyph with(Glyph below, short id) {
        Tile tile = legend.tiles().get(id);
        boolean block = tile.solid() || tile.kind() == Tile.Kind.PLATFORM;
        return new Glyph(
                block ? tile.solid() : below.solid(),
                block ? id : below.block(),
                tile.kind() == Tile.Kind.WALL ? id : below.wall(),
                tile.liquid() ? id : below.liquid(),
                tile.kind() == Tile.Kind.DECOR ? id : below.decor(),
                "",
                1);
    }

    private int tileOf(Json path, Tilesets.Cell cell, String where) {
        String name = nameOf(path, cell)
                .orElseThrow(() -> path.error(where + "tile " + cell.id() + " of the tile set '"
                        + cell.tileset().name() + "' stands for none of the pack's tiles. In Tiled, give it the"
                        + " property 'name' with a tile's name, or make it the art of a tile in pack.json"));
        try {
            return legend.tileId(name);
        } catch (BadInputException unknown) {
            if (lineage.meantBy(path, PackFormat.MANIFEST, "tiles", name).isEmpty())
                throw path.error(where + unknown.getMessage());
            problems.warn(path, where + "another pack removes the tile '" + name + "', so the map is left out");
            return REMOVED;
        }
    }

    /** The pack's tile that its property "name" names, or else the one whose art it is, or else that unknown name. */
    private Optional<String> nameOf(Json path, Tilesets.Cell cell) {
        Optional<String> named = cell.details()
                .properties()
                .find(NAME)
                .map(name -> name.text().strip())
                .filter(name -> !name.isEmpty());
        if (named.isPresent() && legend.tiles().stream().anyMatch(tile -> Text.same(tile.name(), named.get())))
            return named;
        Optional<String> drawn = PackArt.tileDrawnBy(lineage, path, cell.tileset(), cell.id());
        // Art does not count towards the fingerprint by itself, but here it decides the world.
        drawn.ifPresent(tile -> fingerprint.add(cell.tileset().name() + " " + cell.id(), tile));
        return drawn.or(() -> named);
    }

    private TiledReader readerFor(PackLayer author) {
        return readersByLayer.computeIfAbsent(
                author.index, unseen -> new TiledReader(author.tiledFiles(fingerprint::addFile)));
    }
}
