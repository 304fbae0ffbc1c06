package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.UnclosedStream;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Provenance;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Reads and writes {@code .worldsketch} files. A world's file holds the tiles themselves and what they stand for, so it
 * opens the same whatever becomes of the generator or the pack. docs/formats.md gives the layout.
 */
public final class WorldFile {
    /** How the name of a saved world ends, without the dot. */
    public static final String EXTENSION = "worldsketch";

    private static final int VERSION = 2;
    private static final String MANIFEST = "world.json";
    private static final int MAX_MANIFEST_BYTES = 16 << 20;

    /** A larger world is checked before memory is taken for its layers, which at this size is 72 MiB. */
    private static final int CHECKED_FIRST_ABOVE_TILES = 8 << 20;

    private enum Stage {
        SKETCH,
        BIOMES,
        WORLD
    }

    private WorldFile() {}

    /**
     * Writes the file whole or not at all.
     *
     * @throws IOException also if {@link #read} would refuse the file, as one past a limit; the message says why
     */
    public static void save(Saved saved, Path file) throws IOException {
        AtomicFile.write(file, out -> write(saved, out));
    }

    /** Saves a whole world, as {@link #save(Saved, Path)} does. */
    public static void save(World world, Path file) throws IOException {
        save(Saved.of(world), file);
    }

    /** Leaves the stream open, and refuses what {@link #save(Saved, Path)} does. */
    public static void write(Saved saved, OutputStream out) throws IOException {
        try {
            write(saved, SizeLimits.within(MAX_MANIFEST_BYTES, manifest(saved), message("error.limit.world")), out);
        } catch (BadInputException unreadable) {
            // A game must be ready for a save that fails, so this fails in the same way as a full disk.
            throw new IOException(unreadable.getMessage(), unreadable);
        }
    }

    private static void write(Saved saved, byte[] manifest, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new UnclosedStream(out))) {
            zip.setLevel(Deflater.BEST_SPEED);
            begin(zip, MANIFEST);
            zip.write(manifest);
            if (!saved.data().names().isEmpty()) {
                begin(zip, DataCodec.KEY);
                DataCodec.write(saved.data(), zip);
            }
            if (saved.biomeMap().isEmpty()) return;
            begin(zip, "biome-map");
            byte[] cells = saved.biomeMap().get().ids();
            if (!areBiomes(cells, legend(saved))) throw new BadInputException(message("error.save.mapCell"));
            zip.write(cells);
            if (saved.world().isEmpty()) return;
            LayerCodec.Writer writer = new LayerCodec.Writer(saved.world().get(), zip);
            begin(zip, "biomes");
            writer.writeBiomes();
            for (TileLayer layer : TileLayer.values()) {
                begin(zip, layer.id());
                writer.writeTiles(layer);
            }
        }
    }

    private static Map<String, Object> manifest(Saved saved) {
        Stage stage =
                saved.world().isPresent() ? Stage.WORLD : saved.biomeMap().isPresent() ? Stage.BIOMES : Stage.SKETCH;
        Map<String, Object> manifest = JsonText.object(
                "version", VERSION, "stage", Json.word(stage), "recipe", RecipeJson.write(saved.recipe()));
        manifest.put("generator", saved.provenance().generator());
        manifest.put("packs", ProvenanceJson.write(saved.provenance().packs()));
        if (!saved.data().names().isEmpty()) manifest.put(DataCodec.KEY, DataCodec.index(saved.data()));
        if (stage != Stage.SKETCH) manifest.putAll(LegendJson.write(legend(saved)));
        saved.world().ifPresent(world -> {
            manifest.put("objects", ObjectsJson.writeObjects(world.objects(), world.bounds()));
            manifest.put(
                    "regions", world.regions().stream().map(ObjectsJson::write).toList());
        });
        return manifest;
    }

    private static Legend legend(Saved saved) {
        return saved.world()
                .map(World::legend)
                .orElseGet(() -> new Legend(
                        List.of(Tile.EMPTY), saved.biomeMap().orElseThrow().biomes()));
    }

    private static void begin(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // A fixed date makes the same world the same file.
        entry.setTime(LocalDateTime.of(2000, 1, 1, 0, 0)
                .atZone(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli());
        zip.putNextEntry(entry);
    }

    /** Whether these first bytes of a file are those of a zip, as a saved world's are. */
    public static boolean recognises(byte[] file) {
        return file.length >= 2 && file[0] == 'P' && file[1] == 'K';
    }

    /**
     * Reads a whole file. Its world has no {@link World#pack()} yet; {@link Saved#findPack} looks for that.
     *
     * @throws BadInputException if it is not a saved world, is damaged, or comes from a newer version
     */
    public static Saved read(byte[] file) {
        Archive archive = new Archive(file);
        Json manifest = Json.parse(archive.bytes(MANIFEST, MAX_MANIFEST_BYTES));
        int version = manifest.get("version").whole(1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw new BadInputException(message("error.save.newer", version, VERSION));
        }
        Recipe recipe = RecipeJson.read(manifest.get("recipe"));
        Stage stage = manifest.get("stage").choice(Stage.class);
        Provenance provenance = provenance(manifest);
        NamedData data = DataCodec.read(manifest, archive);
        if (stage == Stage.SKETCH) return new Saved(recipe, Optional.empty(), Optional.empty(), provenance, data);
        Legend legend = LegendJson.read(manifest);
        BiomeMap map = biomeMap(archive, legend, recipe.size());
        if (stage == Stage.BIOMES) return new Saved(recipe, Optional.of(map), Optional.empty(), provenance, data);
        World world = world(archive, manifest, recipe, legend, map);
        world.setProvenance(provenance);
        world.setData(data);
        return Saved.of(world);
    }

    /** Format 1 has neither key, and was only ever written by generator 1. */
    private static Provenance provenance(Json manifest) {
        return new Provenance(
                manifest.find("generator")
                        .map(version -> version.whole(1, Integer.MAX_VALUE))
                        .orElse(1),
                ProvenanceJson.read(manifest)
                        .orElseGet(() -> ProvenanceJson.fromName(
                                manifest.find("pack").map(Json::text).orElse(""))));
    }

    private static World world(Archive archive, Json manifest, Recipe recipe, Legend legend, BiomeMap map) {
        Size size = recipe.size();
        TileRect bounds = new TileRect(0, 0, size.width(), size.height());
        LayerCodec.Reader reader = new LayerCodec.Reader(archive, legend, size);
        if (size.tiles() > CHECKED_FIRST_ABOVE_TILES) reader.check();
        List<WorldObject> objects =
                ObjectsJson.readObjects(manifest.get("objects").items(), bounds);
        World world = new World(
                recipe,
                legend,
                map,
                Stream.of(TileLayer.values()).map(reader::readTiles).toList(),
                reader.readBiomes(),
                objects);
        for (Json region : manifest.list("regions")) world.addRegion(ObjectsJson.readRegion(region, bounds));
        return world;
    }

    private static BiomeMap biomeMap(Archive archive, Legend legend, Size size) {
        int columns = BiomeMap.cellsFor(size.width());
        int rows = BiomeMap.cellsFor(size.height());
        byte[] cells = archive.bytes("biome-map", columns * rows);
        if (cells.length != columns * rows || !areBiomes(cells, legend))
            throw Archive.damaged(message("error.save.mapSize"));
        return new BiomeMap(columns, rows, legend.biomes(), cells);
    }

    private static boolean areBiomes(byte[] cells, Legend legend) {
        int biomes = legend.biomes().size();
        for (byte id : cells) {
            if (id < 0 || id >= biomes) return false;
        }
        return true;
    }
}
