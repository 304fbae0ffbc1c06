package dev.worldsketch.gdx.render;

import com.badlogic.gdx.maps.MapLayer;
import com.badlogic.gdx.maps.objects.PointMapObject;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTile;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TiledMapTileSet;
import com.badlogic.gdx.maps.tiled.tiles.StaticTiledMapTile;
import dev.worldsketch.gdx.internal.graphics.ArtPack;
import dev.worldsketch.gdx.internal.graphics.Atlas;
import dev.worldsketch.gdx.internal.graphics.TileSheet;
import dev.worldsketch.gdx.internal.graphics.TiledLayout;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A world as a {@link TiledMap}, with the layers, tile ids and properties of its TMX export. The tile layers are live
 * views that hold no cells of their own: setting a cell changes the world, and the world's changes show at once. The
 * objects are those that the world had when this was made. Make it on the render thread.
 */
public final class WorldTiledMap extends TiledMap {
    private final World world;
    private final Atlas atlas;
    private final SharedCell[] cells;

    /** Uses the art of {@link World#pack()}. If that is unknown it uses the default pack's, and logs a mismatch. */
    public WorldTiledMap(World world) {
        this(world, ArtPack.of(world));
    }

    /** Uses a pack's art. */
    public WorldTiledMap(World world, Pack pack) {
        this.world = world;
        atlas = new Atlas(world.legend(), pack);
        cells = new SharedCell[atlas.frames().count()];
        TiledMapTileSet tiles = new TiledMapTileSet();
        tiles.setName(TiledLayout.TILE_SET);
        for (int id = 1; id < world.legend().tiles().size(); id++) {
            Map<String, Object> properties =
                    TiledLayout.propertiesOf(world.legend().tiles().get(id));
            for (int frame = atlas.frames().first(id); frame < atlas.frames().first(id + 1); frame++) {
                TiledMapTile tile = new StaticTiledMapTile(atlas.region(frame));
                properties.forEach(tile.getProperties()::put);
                tile.setId(frame + 1);
                tiles.putTile(tile.getId(), tile);
                cells[frame] = new SharedCell(tile, id);
            }
        }
        getTileSets().addTileSet(tiles);
        Map.of(
                        "orientation",
                        "orthogonal",
                        "width",
                        world.width(),
                        "height",
                        world.height(),
                        "tilewidth",
                        TileSheet.TILE,
                        "tileheight",
                        TileSheet.TILE)
                .forEach(getProperties()::put);
        for (TileLayer layer : TiledLayout.LAYERS) getLayers().add(new View(layer));
        getLayers().add(objectsOf(world));
    }

    private static MapLayer objectsOf(World world) {
        MapLayer layer = new MapLayer();
        layer.setName(TiledLayout.OBJECT_LAYER);
        for (WorldObject object : world.objects()) {
            float x = (object.x() + 0.5f) * TileSheet.TILE;
            float y = (object.y() + 0.5f) * TileSheet.TILE;
            PointMapObject point = new PointMapObject(x, y);
            point.setName(object.type());
            Map.of("type", object.type(), "x", x, "y", y).forEach(point.getProperties()::put);
            layer.getObjects().add(point);
        }
        return layer;
    }

    @Override
    public void dispose() {
        super.dispose();
        atlas.dispose();
    }

    /** Stands for every place that shows one frame, so it must not change. */
    private static final class SharedCell extends TiledMapTileLayer.Cell {
        private final int tileId;

        SharedCell(TiledMapTile tile, int tileId) {
            super.setTile(tile);
            this.tileId = tileId;
        }

        private static UnsupportedOperationException refusal() {
            return new UnsupportedOperationException(
                    "cells are shared between places; use the layer's setCell or the world's setTile");
        }

        @Override
        public TiledMapTileLayer.Cell setTile(TiledMapTile tile) {
            throw refusal();
        }

        @Override
        public TiledMapTileLayer.Cell setFlipHorizontally(boolean flip) {
            throw refusal();
        }

        @Override
        public TiledMapTileLayer.Cell setFlipVertically(boolean flip) {
            throw refusal();
        }

        @Override
        public TiledMapTileLayer.Cell setRotation(int rotation) {
            throw refusal();
        }
    }

    private final class View extends TiledMapTileLayer {
        private final TileLayer layer;

        View(TileLayer layer) {
            // At its true size the superclass would allocate a reference for every tile.
            super(0, 0, TileSheet.TILE, TileSheet.TILE);
            this.layer = layer;
            setName(layer.id());
        }

        @Override
        public int getWidth() {
            return world.width();
        }

        @Override
        public int getHeight() {
            return world.height();
        }

        @Override
        public @Nullable Cell getCell(int x, int y) {
            int frame = atlas.frames().at(world, layer, x, y);
            return frame < 0 ? null : cells[frame];
        }

        @Override
        public void setCell(int x, int y, @Nullable Cell cell) {
            if (world.contains(x, y))
                world.setTile(layer, x, y, cell == null || cell.getTile() == null ? 0 : tileIdOf(cell.getTile()));
        }

        private int tileIdOf(TiledMapTile tile) {
            int frame = tile.getId() - 1;
            if (frame < 0 || frame >= cells.length || !cells[frame].getTile().equals(tile))
                throw new IllegalArgumentException("a cell's tile must come from this map's own tile set");
            return cells[frame].tileId;
        }
    }
}
