package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.WangSet;
import dev.worldsketch.internal.tiled.wfc.MapRenderer;
import dev.worldsketch.internal.tiled.wfc.OverlappingMapModel;
import dev.worldsketch.internal.tiled.wfc.TiledInput;
import dev.worldsketch.internal.tiled.wfc.WangMapModel;
import dev.worldsketch.sample.Bitmap;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A Tiled map or tile set that the Workshop has opened. It holds a copy of every file that was read for it, so that a
 * saved board opens again whatever has become of those files.
 */
public final class TiledSource {
    /** With Base64's growth, this still fits a Workshop file and the JSON reader's limit for one text. */
    private static final int MAX_BYTES = 12 << 20;

    /** In all tile layers together. */
    private static final int MAX_CELLS = 1 << 20;

    private static final int MAX_FACE_SIDE = 32;
    private static final int MAX_PREVIEW_SIDE = 1024;
    private static final int PREVIEW_COLUMNS = 8;

    private final String path;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final MapRenderer renderer;
    private final @Nullable TileMap map;
    private final @Nullable Tileset tileset;

    private TiledSource(String path, TiledFiles from) {
        this.path = path;
        TiledReader reader = new TiledReader(file -> from.read(file).map(bytes -> copy(file, bytes)));
        renderer = new MapRenderer(reader, Bitmaps::decode);
        boolean isMap = TiledInput.of(Paths.get(nameOf(path)), from.read(path).orElse(new byte[0]))
                .equals(Optional.of(TiledInput.MAP));
        map = isMap ? reader.map(path, MAX_CELLS) : null;
        tileset = isMap ? null : reader.tileset(path);
        // Drawing every tile that can be used reads all the pictures now, while they can still be copied.
        if (map != null) renderer.load(map);
        for (WangSet set : wangSets())
            renderer.load(WangMapModel.catalogue(Objects.requireNonNull(tileset), set, PREVIEW_COLUMNS));
    }

    public static TiledSource read(Path file) {
        String path = file.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
        return new TiledSource(path, TiledFiles.onDisk(Paths.get("")));
    }

    /** From what {@link #toJson} gave. It reads no file. */
    static TiledSource of(Json json) {
        Map<String, byte[]> stored = new HashMap<>();
        for (Json file : json.list("files")) {
            try {
                stored.put(
                        file.get("path").text(),
                        Base64.getDecoder().decode(file.get("base64").text()));
            } catch (IllegalArgumentException notBase64) {
                throw file.error(message("workshop.files.notBase64"));
            }
        }
        return new TiledSource(json.get("path").text(), file -> Optional.ofNullable(stored.get(file)));
    }

    Map<String, Object> toJson() {
        return JsonText.object(
                "path",
                path,
                "files",
                files.entrySet().stream()
                        .map(file -> JsonText.object(
                                "path",
                                file.getKey(),
                                "base64",
                                Base64.getEncoder().encodeToString(file.getValue())))
                        .toList());
    }

    private byte[] copy(String file, byte[] bytes) {
        files.put(file, bytes);
        if (files.values().stream().mapToLong(stored -> stored.length).sum() > MAX_BYTES)
            throw new BadInputException(message("workshop.tiled.tooLarge", MAX_BYTES >> 20));
        return bytes;
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public String name() {
        return nameOf(path);
    }

    /** Whether a file is one of those that were read, so that an export must not replace it. */
    public boolean includes(Path file) throws IOException {
        for (String source : files.keySet()) {
            if (exists(source) && Files.exists(file) && Files.isSameFile(Paths.get(source), file)) return true;
        }
        return false;
    }

    /** A tile set or picture that an exported map needs, and that is no longer where it was. */
    public Optional<String> missingFile() {
        return files.keySet().stream()
                .filter(file -> !(map != null && file.equals(path)) && !exists(file))
                .findFirst();
    }

    private static boolean exists(String file) {
        return !file.startsWith("//") && new File(file).exists();
    }

    Optional<TileMap> map() {
        return Optional.ofNullable(map);
    }

    /** None for a map. */
    public List<WangSet> wangSets() {
        return tileset == null ? List.of() : WangMapModel.usableSets(tileset);
    }

    Tileset tileset() {
        return Objects.requireNonNull(tileset);
    }

    /** The drawn part of the map, or the tiles of one of the Wang sets. */
    Bitmap preview(int wangSet) {
        TileMap shown = map != null
                ? OverlappingMapModel.cropped(map, 1)
                : WangMapModel.catalogue(tileset(), wangSets().get(wangSet), PREVIEW_COLUMNS);
        int side = Math.max(1, Math.min(MAX_FACE_SIDE, MAX_PREVIEW_SIDE / Math.max(shown.width(), shown.height())));
        Map<List<Integer>, Bitmap> faces = new HashMap<>();
        List<Bitmap> cells = IntStream.range(0, shown.width() * shown.height())
                .mapToObj(cell -> faces.computeIfAbsent(
                        shown.layers().stream().map(layer -> layer.gids()[cell]).toList(),
                        stack -> face(shown, stack, side)))
                .toList();
        // A very long map shows only every few cells.
        int step = (Math.max(shown.width(), shown.height()) + MAX_PREVIEW_SIDE - 1) / MAX_PREVIEW_SIDE;
        return Bitmap.of(
                Math.max(1, shown.width() * side / step),
                Math.max(1, shown.height() * side / step),
                (x, y) -> cells.get((shown.height() - 1 - y * step / side) * shown.width() + x * step / side)
                        .at(x % side, y % side));
    }

    /** One cell as a small square, since a board's cells are square. */
    Bitmap face(TileMap style, List<Integer> stack) {
        return face(style, stack, Math.min(MAX_FACE_SIDE, Math.max(style.tileWidth(), style.tileHeight())));
    }

    private synchronized Bitmap face(TileMap style, List<Integer> stack, int side) {
        Bitmap cell = renderer.render(style, stack);
        return Bitmap.of(side, side, (x, y) -> cell.at(x * cell.width() / side, y * cell.height() / side));
    }
}
