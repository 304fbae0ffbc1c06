package dev.worldsketch.world;

import dev.worldsketch.data.NamedData;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A finished world: four layers of tiles, a biome for each tile, objects and regions. It may be changed from one thread
 * at a time. Any thread may read the objects and regions meanwhile.
 */
public final class World {
    /** Is told of each change to a world. */
    public interface Listener {
        /** One layer has another tile here. */
        void tileChanged(TileLayer layer, int x, int y);

        /**
         * This tile has another biome.
         *
         * @since 0.2.0
         */
        default void biomeChanged(int x, int y) {}

        /**
         * The world has a new object.
         *
         * @since 0.2.0
         */
        default void objectAdded(WorldObject object) {}

        /**
         * The world no longer has this object.
         *
         * @since 0.2.0
         */
        default void objectRemoved(WorldObject object) {}
    }

    private final Recipe recipe;
    private final Legend legend;
    private final BiomeMap biomeMap;
    private final int width;
    private final int height;
    private final short[][] layers;
    private final byte[] biomes;
    private final SpatialIndex<WorldObject> objects =
            new SpatialIndex<>(WorldObject::type, object -> TileRect.ofTile(object.x(), object.y()));
    private final SpatialIndex<Region> regions = new SpatialIndex<>(Region::type, Region::bounds);
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private volatile @Nullable Pack pack;
    private volatile @Nullable Provenance provenance;
    private volatile NamedData data = NamedData.EMPTY;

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
        this.layers = layers.toArray(new short[0][]);
        this.biomes = biomes;
        objects.forEach(this.objects::add);
    }

    /**
     * A world that is equal to this one, shares nothing that can change with it, and has no listeners.
     *
     * @since 0.2.0
     */
    public World copy() {
        List<short[]> tiles = Arrays.stream(layers).map(short[]::clone).toList();
        World copy = new World(recipe, legend, biomeMap, tiles, biomes.clone(), objects());
        regions().forEach(copy::addRegion);
        copy.pack = pack;
        copy.provenance = provenance;
        copy.data = data;
        return copy;
    }

    /**
     * The pack that the world was made or opened with, which has its art. Empty if it is not known.
     *
     * @since 0.2.0
     */
    public Optional<Pack> pack() {
        return Optional.ofNullable(pack);
    }

    /**
     * Names the pack that has this world's art. No tile changes, and the legend stays the world's own.
     *
     * @since 0.2.0
     */
    public void setPack(Pack other) {
        pack = other;
    }

    /**
     * What its file said that it was made with, which the next save says again. Empty if it was not read from a file.
     *
     * @since 0.2.0
     */
    public Optional<Provenance> provenance() {
        return Optional.ofNullable(provenance);
    }

    /**
     * For a reader of saves, such as one of a game's own format.
     *
     * @since 0.2.0
     */
    public void setProvenance(Provenance recorded) {
        provenance = recorded;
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

    /**
     * The whole world as a rectangle.
     *
     * @since 0.2.0
     */
    public TileRect bounds() {
        return new TileRect(0, 0, width, height);
    }

    /** Whether a tile is inside the world. */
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
        return legend.biomes().get(biomeId(x, y));
    }

    /**
     * The id in the legend of {@link #biomeAt}.
     *
     * @since 0.2.0
     */
    public int biomeId(int x, int y) {
        return biomes[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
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

    /**
     * Sets the biome of a tile by its id in the legend, and tells the listeners if that is a change.
     *
     * @since 0.2.0
     */
    public void setBiome(int x, int y, int biomeId) {
        Objects.checkIndex(biomeId, legend.biomes().size());
        int index = Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
        if (biomes[index] == biomeId) return;
        biomes[index] = (byte) biomeId;
        for (Listener listener : listeners) listener.biomeChanged(x, y);
    }

    /** The listener is called after each change, on the thread that made it. */
    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    /** Does nothing if the listener was never added. */
    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    /** The objects as they are now; later changes do not show in the list. It is copied only after a change. */
    public List<WorldObject> objects() {
        return objects.all();
    }

    /** The objects at one tile. Like every query, it uses an index and keeps the order of {@link #objects()}. */
    public List<WorldObject> objectsAt(int x, int y) {
        return objects.overlapping(TileRect.ofTile(x, y));
    }

    /**
     * The objects within a rectangle.
     *
     * @since 0.2.0
     */
    public List<WorldObject> objectsIn(TileRect area) {
        return objects.overlapping(area);
    }

    /**
     * The objects of exactly this type.
     *
     * @since 0.2.0
     */
    public List<WorldObject> objectsOfType(String type) {
        return objects.ofType(type);
    }

    /**
     * The object that a property of type {@code object} refers to, if it is still there. This searches every object.
     *
     * @since 0.2.0
     */
    public Optional<WorldObject> objectWithId(int id) {
        return objects().stream().filter(object -> id != 0 && object.id() == id).findFirst();
    }

    /** Adds an object, which must be inside the world, and tells the listeners. */
    public void addObject(WorldObject object) {
        if (!contains(object.x(), object.y())) throw new IllegalArgumentException(object + " is outside the world");
        objects.add(object);
        for (Listener listener : listeners) listener.objectAdded(object);
    }

    /**
     * Removes the first equal object, if there is one, and tells the listeners. An object with no name, properties or
     * id also stands for any other of its type at its tile.
     */
    public void removeObject(WorldObject object) {
        WorldObject removed = object.closestAmong(objectsAt(object.x(), object.y()));
        if (!objects.remove(removed)) return;
        for (Listener listener : listeners) listener.objectRemoved(removed);
    }

    /** Where the player starts. */
    public WorldObject spawn() {
        return objectsOfType(WorldObject.SPAWN).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("this world has no spawn"));
    }

    /**
     * The bounds of each structure, room and landmark, and the regions that the host has added.
     *
     * @since 0.2.0
     */
    public List<Region> regions() {
        return regions.all();
    }

    /**
     * The regions that hold a tile.
     *
     * @since 0.2.0
     */
    public List<Region> regionsAt(int x, int y) {
        return regions.overlapping(TileRect.ofTile(x, y));
    }

    /**
     * The regions that share a tile with a rectangle.
     *
     * @since 0.2.0
     */
    public List<Region> regionsIn(TileRect area) {
        return regions.overlapping(area);
    }

    /**
     * The regions of exactly this type.
     *
     * @since 0.2.0
     */
    public List<Region> regionsOfType(String type) {
        return regions.ofType(type);
    }

    /**
     * Adds a region, which must lie within the world.
     *
     * @since 0.2.0
     */
    public void addRegion(Region region) {
        if (!bounds().contains(region.bounds()))
            throw new IllegalArgumentException(region + " reaches outside the world");
        regions.add(region);
    }

    /**
     * Removes the first equal region, if there is one.
     *
     * @since 0.2.0
     */
    public void removeRegion(Region region) {
        regions.remove(region);
    }

    /**
     * The game's own data, which is saved with the world.
     *
     * @since 0.2.0
     */
    public NamedData data() {
        return data;
    }

    /**
     * Replaces the game's own data, as in {@code world.setData(world.data().with("mygame.time", "dusk"))}.
     *
     * @since 0.2.0
     */
    public void setData(NamedData other) {
        data = other;
    }

    /** Sixteen hex digits that sum up every layer and object as they are now. Not proof against forgery. */
    public String hash() {
        return WorldHash.of(this);
    }
}
