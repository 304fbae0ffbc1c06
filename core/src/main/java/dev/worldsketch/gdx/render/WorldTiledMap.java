package dev.worldsketch.gdx.render;

import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTile;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TiledMapTileSet;
import com.badlogic.gdx.maps.tiled.tiles.StaticTiledMapTile;
import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.gdx.internal.graphics.ArtPack;
import dev.worldsketch.gdx.internal.graphics.Atlas;
import dev.worldsketch.gdx.internal.graphics.TileSheet;
import dev.worldsketch.gdx.internal.graphics.TiledLayout;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A world as a {@link TiledMap}, with the layers, tile ids and properties of its TMX export. The tile layers are live
 * views that hold no cells of their own: setting a cell changes the world, and the world's changes show at once. The
 * objects and regions are those that the world had when this was made. Make it on the render thread.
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
        MapObjectLayers data = new MapObjectLayers(world, TileSheet.TILE);
        TiledMapTileSet tiles = new TiledMapTileSet();
        tiles.setName(TiledLayout.TILE_SET);
        for (int id = 1; id < world.legend().tiles().size(); id++) {
            MapProperties properties = new MapProperties();
            data.copy(TiledData.propertiesOf(world.legend().tiles().get(id)), properties);
            for (int frame = atlas.frames().first(id); frame < atlas.frames().first(id + 1); frame++) {
                TiledMapTile tile = new StaticTiledMapTile(atlas.region(frame));
                tile.getProperties().putAll(properties);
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
        getLayers().add(data.objects);
        getLayers().add(data.regions);
        data.copy(TiledData.propertiesOf(world.legend().biomes()), getProperties());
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
