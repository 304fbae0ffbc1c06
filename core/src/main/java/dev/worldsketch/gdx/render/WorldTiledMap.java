package dev.worldsketch.gdx.render;

import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTile;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TiledMapTileSet;
import com.badlogic.gdx.maps.tiled.tiles.AnimatedTiledMapTile;
import com.badlogic.gdx.maps.tiled.tiles.StaticTiledMapTile;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntMap;
import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.gdx.internal.graphics.ArtPack;
import dev.worldsketch.gdx.internal.graphics.Atlas;
import dev.worldsketch.gdx.internal.graphics.FrameSet;
import dev.worldsketch.gdx.internal.graphics.Frames;
import dev.worldsketch.gdx.internal.graphics.TileChooser;
import dev.worldsketch.gdx.internal.graphics.TiledLayout;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.Tilesets;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A world as a {@link TiledMap}, with the layers, tile ids and properties of its TMX export. The tile layers are live
 * views that hold no cells of their own: setting a cell changes the world, and the world's changes show at once. The
 * objects and regions are those that the world had when this was made. A tile has
 * {@link Pack#tileSize()} pixels a side. Make it on the render thread.
 */
public final class WorldTiledMap extends TiledMap {
    private final World world;
    private final Atlas atlas;
    private final TileChooser chooser;

    /** By frame. There is none for a part of a tile set that no tile is drawn with. */
    private final @Nullable SharedCell[] cells;

    private final IntMap<SharedCell> flippedCells = new IntMap<>();

    /** Uses the art of {@link World#pack()}. If that is unknown it uses the default pack's, and logs a mismatch. */
    public WorldTiledMap(World world) {
        this(world, ArtPack.of(world));
    }

    /** Uses a pack's art. */
    public WorldTiledMap(World world, Pack pack) {
        this.world = world;
        atlas = new Atlas(world.legend(), pack);
        chooser = new TileChooser(atlas.frames());
        cells = new SharedCell[atlas.frames().count()];
        MapObjectLayers data = new MapObjectLayers(world, pack.tileSize());
        for (FrameSet set : atlas.frames().sets()) getTileSets().addTileSet(tileSetOf(set, data));
        Map.of(
                        "orientation",
                        "orthogonal",
                        "width",
                        world.width(),
                        "height",
                        world.height(),
                        "tilewidth",
                        pack.tileSize(),
                        "tileheight",
                        pack.tileSize())
                .forEach(getProperties()::put);
        for (TileLayer layer : TiledLayout.LAYERS) getLayers().add(new View(layer, pack.tileSize()));
        getLayers().add(data.objects);
        getLayers().add(data.regions);
        data.copy(TiledData.propertiesOf(world.legend().biomes()), getProperties());
    }

    private TiledMapTileSet tileSetOf(FrameSet set, MapObjectLayers data) {
        Frames frames = atlas.frames();
        TiledMapTileSet tiles = new TiledMapTileSet();
        tiles.setName(set.name());
        tiles.getProperties().put("firstgid", set.first() + 1);
        for (int frame = set.first(); frame < set.first() + set.count(); frame++) {
            if (frames.ownerOf(frame) == 0) continue;
            TiledMapTile tile = tileOf(set, frame);
            data.copy(frames.propertiesOf(set, frame), tile.getProperties());
            tile.setId(frame + 1);
            tiles.putTile(tile.getId(), tile);
            cells[frame] = new SharedCell(tile, 0);
        }
        return tiles;
    }

    private TiledMapTile tileOf(FrameSet set, int frame) {
        List<Tileset.Frame> steps = atlas.frames().animationOf(set, frame);
        if (steps.isEmpty()) return new StaticTiledMapTile(atlas.region(frame));
        IntArray durations = new IntArray();
        Array<StaticTiledMapTile> pictures = new Array<>();
        for (Tileset.Frame step : steps) {
            StaticTiledMapTile picture = new StaticTiledMapTile(atlas.region(set.first() + step.tile()));
            picture.setId(set.first() + step.tile() + 1);
            pictures.add(picture);
            durations.add(step.milliseconds());
        }
        return new AnimatedTiledMapTile(durations, pictures);
    }

    private @Nullable SharedCell cellOf(int gid) {
        SharedCell upright = gid == 0 ? null : cells[TileChooser.frameOf(gid)];
        if (upright == null || (gid & Tilesets.FLIPS) == 0) return upright;
        if (!flippedCells.containsKey(gid)) flippedCells.put(gid, new SharedCell(upright.getTile(), gid));
        return flippedCells.get(gid);
    }

    @Override
    public void dispose() {
        super.dispose();
        atlas.dispose();
    }

    /** Stands for every place that shows one frame, so it must not change. */
    private static final class SharedCell extends TiledMapTileLayer.Cell {
        /** libGDX has turns where Tiled has a diagonal flip. */
        SharedCell(TiledMapTile tile, int flips) {
            super.setTile(tile);
            boolean flipX = (flips & Tilesets.FLIP_X) != 0;
            boolean flipY = (flips & Tilesets.FLIP_Y) != 0;
            boolean turned = (flips & Tilesets.FLIP_DIAGONAL) != 0;
            super.setFlipHorizontally(turned ? flipX && flipY : flipX);
            super.setFlipVertically(turned ? !flipX && !flipY : flipY);
            if (turned) super.setRotation(flipY && !flipX ? ROTATE_90 : ROTATE_270);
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

        View(TileLayer layer, int tileSize) {
            // At its true size the superclass would allocate a reference for every tile.
            super(0, 0, tileSize, tileSize);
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
            return cellOf(chooser.gidAt(world, layer, x, y));
        }

        @Override
        public void setCell(int x, int y, @Nullable Cell cell) {
            if (world.contains(x, y))
                world.setTile(layer, x, y, cell == null || cell.getTile() == null ? 0 : tileIdOf(cell.getTile()));
        }

        private int tileIdOf(TiledMapTile tile) {
            int frame = tile.getId() - 1;
            SharedCell own = frame < 0 || frame >= cells.length ? null : cells[frame];
            if (own == null || !own.getTile().equals(tile))
                throw new IllegalArgumentException("a cell's tile must come from this map's own tile set");
            return atlas.frames().ownerOf(frame);
        }
    }
}
