package dev.worldsketch.world;

import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A finished world: four layers of tiles, a biome for each tile, and objects. Its tiles and objects may be changed, from
 * one thread at a time. Any thread may read the objects meanwhile.
 */
public final class World {
    /** Hears of each tile that changes. */
    public interface Listener {
        void tileChanged(TileLayer layer, int x, int y);
    }

    private final Recipe recipe;
    private final Legend legend;
    private final BiomeMap biomeMap;
    private final int width;
    private final int height;
    private final short[][] layers;
    private final byte[] biomes;
    private final List<WorldObject> objects;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    /** What {@link #objects()} gives until the next change. Both lists are guarded by the lock of {@code objects}. */
    private @Nullable List<WorldObject> snapshot;

    /**
     * Takes over the arrays, which hold ids of the legend row by row from the bottom left.
     *
     * @param layers one for each {@link TileLayer}, in its order
     */
    public World(
            Recipe recipe,
            Legend legend,
            BiomeMap biomeMap,
            List<short[]> layers,
            byte[] biomes,
            List<WorldObject> objects) {
        int tiles = recipe.size().tiles();
        if (layers.size() != TileLayer.values().length
                || biomes.length != tiles
                || layers.stream().anyMatch(layer -> layer.length != tiles)) {
            throw new IllegalArgumentException(
                    "a world needs four layers and the biomes, each of size " + recipe.size());
        }
        this.recipe = recipe;
        this.legend = legend;
        this.biomeMap = biomeMap;
        this.width = recipe.size().width();
        this.height = recipe.size().height();
        this.layers = layers.toArray(short[][]::new);
        this.biomes = biomes;
        this.objects = new ArrayList<>(objects);
    }

    public Recipe recipe() {
        return recipe;
    }

    public Legend legend() {
        return legend;
    }

    public BiomeMap biomeMap() {
        return biomeMap;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    /** The tile's id in the legend: 0 where there is none, and outside the world. */
    public int tileId(TileLayer layer, int x, int y) {
        return contains(x, y) ? layers[layer.ordinal()][y * width + x] : 0;
    }

    /** {@link Tile#EMPTY} where there is none, and outside the world. */
    public Tile tileAt(TileLayer layer, int x, int y) {
        return legend.tiles().get(tileId(layer, x, y));
    }

    /** Whether a block stands here. Outside the world none does. */
    public boolean isSolid(int x, int y) {
        return tileAt(TileLayer.BLOCKS, x, y).solid();
    }

    /** The water or lava here: {@link Tile#EMPTY} where it is dry, and outside the world. */
    public Tile liquidAt(int x, int y) {
        return tileAt(TileLayer.LIQUIDS, x, y);
    }

    /** Outside the world, the biome of the nearest tile. */
    public Biome biomeAt(int x, int y) {
        return legend.biomes()
                .get(biomes[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))]);
    }

    /** Copies the tile ids of a whole row to the start of an array. */
    public void copyRow(TileLayer layer, int y, short[] into) {
        System.arraycopy(layers[layer.ordinal()], Objects.checkIndex(y, height) * width, into, 0, width);
    }

    /** Copies the biome ids of a whole row to the start of an array. */
    public void copyBiomeRow(int y, byte[] into) {
        System.arraycopy(biomes, Objects.checkIndex(y, height) * width, into, 0, width);
    }

    /** Sets a tile by its id in the legend, or clears it with 0, and tells the listeners if that is a change. */
    public void setTile(TileLayer layer, int x, int y, int tileId) {
        Tile tile = legend.tiles().get(tileId);
        if (!layer.holds(tile.kind()))
            throw new IllegalArgumentException(tile.name() + " does not belong in " + layer.id());
        int index = Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
        if (layers[layer.ordinal()][index] == tileId) return;
        layers[layer.ordinal()][index] = (short) tileId;
        for (Listener listener : listeners) listener.tileChanged(layer, x, y);
    }

    /** Sets a tile by its name, such as "stone", or clears it with "empty". */
    public void setTile(TileLayer layer, int x, int y, String tileName) {
        setTile(layer, x, y, legend.tileId(tileName));
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    /** The objects as they are now; later changes do not show in the list. It is copied only after a change. */
    public List<WorldObject> objects() {
        synchronized (objects) {
            if (snapshot == null) snapshot = List.copyOf(objects);
            return snapshot;
        }
    }

    public List<WorldObject> objectsAt(int x, int y) {
        return objects().stream()
                .filter(object -> object.x() == x && object.y() == y)
                .toList();
    }

    public void addObject(WorldObject object) {
        if (!contains(object.x(), object.y())) throw new IllegalArgumentException(object + " is outside the world");
        synchronized (objects) {
            objects.add(object);
            snapshot = null;
        }
    }

    public void removeObject(WorldObject object) {
        synchronized (objects) {
            if (objects.remove(object)) snapshot = null;
        }
    }

    /** Where the player starts. */
    public WorldObject spawn() {
        return objects().stream()
                .filter(object -> object.type().equals(WorldObject.SPAWN))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("this world has no spawn"));
    }

    /** Sixteen hex digits that sum up every layer and object as they are now. Not proof against forgery. */
    public String hash() {
        return WorldHash.of(this);
    }
}
