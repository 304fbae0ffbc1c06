package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.utils.IntArray;
import dev.worldsketch.BadInputException;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.pack.TiledArt;
import dev.worldsketch.internal.tiled.TerrainCases;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Numbers every picture that a tile can show. A frame's number is its global id in the TMX export, less one. Tiles'
 * own pictures come first, and then each TSX whole. A frame stands for one tile only, as it carries that tile's name,
 * so a TSX is repeated where two tiles draw with the same part of it.
 */
public final class Frames {
    /** The limit for all frames together, with their borders: 1,650,000 frames of 16 pixels, or 2 GiB. */
    private static final long MAX_PIXELS = 1_650_000L * 18 * 18;

    private static final int MAX_FRAMES = 1_650_000;

    /** The side of a picture that any graphics card can load. */
    static final int PAGE_SIDE = 4096;

    /** A TSX cannot be split without changing its ids, so its picture may be larger. */
    private static final int MAX_EMBEDDED_SIDE = 16_384;

    private final Legend legend;
    private final Pack pack;
    private final int pitch;
    private final List<FrameSet> sets = new ArrayList<>();
    private final Map<Integer, TiledArt> tiledByTile = new TreeMap<>();
    private final Map<Integer, TileArt.Layout> layoutsByTile = new TreeMap<>();

    private final Map<Integer, CustomProperties> propertiesByTile = new HashMap<>();

    /** For each tile, the first of its own frames, or of the set that holds its art. */
    private final int[] first;

    /** For each frame, the tile that it stands for, or 0. */
    private final IntArray owners = new IntArray();

    /** Refuses art that is past the limit, from the pictures' headers alone. */
    public Frames(Legend legend, Pack pack) {
        this.legend = legend;
        this.pack = pack;
        pitch = TileSheet.pitch(pack.tileSize());
        first = new int[legend.tiles().size()];
        int ownFrames = 0;
        for (int id = 1; id < first.length; id++) {
            Optional<TiledArt> tiled = pack.internals(PackData.class).tiledArt(tile(id).name());
            if (tiled.isPresent()) {
                tiledByTile.put(id, tiled.get());
                continue;
            }
            TileArt.Layout layout = TileArt.layoutOf(pack, tile(id));
            layoutsByTile.put(id, layout);
            first[id] = ownFrames;
            ownFrames += layout.columns() * layout.variants();
        }
        addOwnSets(ownFrames);
        embedTilesets();
    }

    private void addOwnSets(int frames) {
        checkCount(frames);
        int capacity = (PAGE_SIDE / pitch) * (PAGE_SIDE / pitch);
        for (int from = 0; from < frames; from += capacity) {
            int count = Math.min(capacity, frames - from);
            String name = TiledLayout.TILE_SET + (from == 0 ? "" : "-" + (sets.size() + 1));
            add(new FrameSet(name, from, count, squareColumns(count), null));
        }
        layoutsByTile.forEach((id, layout) ->
                Arrays.fill(owners.items, first[id], first[id] + layout.columns() * layout.variants(), id));
    }

    /** Terrains and art in its own colours go first, so that what is repeated is the least. */
    private void embedTilesets() {
        tiledByTile.values().stream().map(TiledArt::source).distinct().forEach(TileArt::check);
        tiledByTile.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<Integer, TiledArt> art) ->
                                art.getValue().drawnIn() != tile(art.getKey()).colour())
                        .thenComparing(art -> !art.getValue().isTerrain()))
                .forEachOrdered(art -> embed(art.getKey(), art.getValue()));
        // The tiles of a terrain that are never chosen get its name too, for whoever edits the export.
        tiledByTile.forEach((id, art) -> {
            for (int member : art.shares().keySet()) {
                if (owners.get(first[id] + member) == 0) owners.set(first[id] + member, id);
            }
        });
    }

    private void embed(int id, TiledArt art) {
        FrameSet.Embedded wanted = FrameSet.Embedded.of(art, tile(id));
        int[] used = art.cases().stream()
                .flatMap(List::stream)
                .mapToInt(TerrainCases.Choice::tile)
                .distinct()
                .toArray();
        FrameSet set = sets.stream()
                .filter(known -> wanted.equals(known.embedded())
                        && IntStream.of(used).allMatch(member -> owners.get(known.first() + member) == 0))
                .findFirst()
                .orElseGet(() -> add(setOf(wanted)));
        first[id] = set.first();
        for (int member : used) owners.set(set.first() + member, id);
    }

    /** A sheet keeps its columns, so that it looks the same in Tiled. */
    private FrameSet setOf(FrameSet.Embedded embedded) {
        Tileset tileset = embedded.source().tileset();
        int count = tileset.idRange();
        int across = MAX_EMBEDDED_SIDE / pitch;
        if (count > across * across) {
            throw tileset.xml()
                    .fault("the tile set has ids up to " + (count - 1) + ", and at most " + across * across
                            + " fit in one picture at a 'tileSize' of " + tileSize() + "; split it");
        }
        Tileset.Sheet sheet = tileset.sheet();
        boolean fits = sheet != null && Math.max(sheet.columns(), count / sheet.columns()) <= across;
        int columns = sheet != null && fits ? sheet.columns() : squareColumns(count);
        return new FrameSet(tileset.name(), count(), count, columns, embedded);
    }

    private static int squareColumns(int count) {
        return (int) Math.ceil(Math.sqrt(count));
    }

    private FrameSet add(FrameSet set) {
        checkCount(set.first() + set.count());
        sets.add(set);
        owners.setSize(set.end());
        return set;
    }

    private void checkCount(int frames) {
        long most = Math.min(MAX_FRAMES, MAX_PIXELS / ((long) pitch * pitch));
        if (frames > most) {
            throw new BadInputException("the art of the pack '" + pack.name() + "' has " + frames + " frames of "
                    + tileSize() + "x" + tileSize() + " pixels, and at most " + most
                    + " are allowed; use fewer tiles, or fewer variants (rows) in their pictures");
        }
    }

    public Legend legend() {
        return legend;
    }

    Pack pack() {
        return pack;
    }

    Tile tile(int id) {
        return legend.tiles().get(id);
    }

    public int tileSize() {
        return pack.tileSize();
    }

    public int count() {
        return owners.size;
    }

    public List<FrameSet> sets() {
        return Collections.unmodifiableList(sets);
    }

    /** The id of the tile that a frame stands for, or 0. */
    public int ownerOf(int frame) {
        return owners.get(frame);
    }

    int first(int tileId) {
        return first[tileId];
    }

    Optional<TiledArt> tiledArt(int tileId) {
        return Optional.ofNullable(tiledByTile.get(tileId));
    }

    /** For a tile whose art is not in a tile set. */
    TileArt.Layout layoutOf(int tileId) {
        return Objects.requireNonNull(layoutsByTile.get(tileId));
    }

    /** The frame that shows a tile on its own. */
    public int icon(int tileId) {
        return first[tileId] + tiledArt(tileId).map(TiledArt::icon).orElse(0);
    }

    /** The steps of a frame's animation, which name tiles of the same set. There are none if it stands still. */
    public List<Tileset.Frame> animationOf(FrameSet set, int frame) {
        FrameSet.Embedded embedded = set.embedded();
        return embedded == null ? List.of() : embedded.source().animationOf(frame - set.first());
    }

    /** What the export gives a frame. Each wins over the last: the terrain's, the TSX tile's, the pack's, and ours. */
    public CustomProperties propertiesOf(FrameSet set, int frame) {
        FrameSet.Embedded embedded = set.embedded();
        int owner = ownerOf(frame);
        if (embedded == null) return propertiesByTile.computeIfAbsent(owner, id -> TiledData.propertiesOf(tile(id)));
        CustomProperties inTileset =
                embedded.source().tileset().tile(frame - set.first()).properties();
        if (owner == 0) return TiledData.withoutReferences(inTileset);
        CustomProperties inPack = entryOf(owner).map(PropertiesJson::readFrom).orElse(CustomProperties.EMPTY);
        return TiledData.withoutReferences(TiledData.propertiesOf(
                tile(owner), tile(owner).properties().withAll(inTileset).withAll(inPack)));
    }

    /** What pack.json says of a tile. */
    Optional<Json> entryOf(int tileId) {
        return pack.internals(PackData.class)
                .json("pack.json")
                .flatMap(manifest -> manifest.get("tiles").find(tile(tileId).name()));
    }
}
