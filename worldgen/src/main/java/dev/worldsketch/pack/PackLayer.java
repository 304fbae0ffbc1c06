package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.TilesetFile;
import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tileset;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pack's own files, as one layer of a stack. */
final class PackLayer {
    final PackFiles files;

    /** The pack that it extends. */
    final @Nullable PackLayer parent;

    /** Its place in the stack, from 0 at the bottom, and the {@link Json#layer} of its values. */
    final int index;

    private final Map<String, Json> json = new HashMap<>();

    /** The folded paths of the files that have been read, so that a check can report the others. */
    private final Set<String> used = Collections.synchronizedSet(new HashSet<>());

    private final Map<String, TilesetFile> tilesets = new ConcurrentHashMap<>();

    PackLayer(PackFiles files, byte[] manifest, @Nullable PackLayer parent, int index, Problems problems) {
        this.files = files;
        this.parent = parent;
        this.index = index;
        used.add(PackFormat.MANIFEST);
        parse(PackFormat.MANIFEST, manifest, problems);
        for (String file : List.of(PackFormat.STRUCTURES, PackFormat.FAMILIES, PackFormat.LANDMARKS))
            problems.check(() -> read(file).ifPresent(bytes -> parse(file, bytes, problems)));
        boolean mayBeGamesOwn = PackFormat.member(manifest(), "version")
                .filter(Json::isDigits)
                .filter(version -> version.number() > 1)
                .isEmpty();
        problems.check(() -> files.read(PackFormat.LOOT)
                .filter(bytes -> !mayBeGamesOwn || LootReader.isOfThisFormat(bytes))
                .ifPresent(bytes -> {
                    used.add(PackFormat.LOOT);
                    parse(PackFormat.LOOT, bytes, problems);
                }));
    }

    private void parse(String file, byte[] bytes, Problems problems) {
        Json parsed = PackFormat.respelled(Json.parse(bytes, files.describe(file), index));
        parsed.checkVersion(PackFormat.VERSION);
        parsed.findSlips(problems::error);
        json.put(file, parsed);
    }

    /** One of its own files. */
    Optional<byte[]> read(String path) {
        String inside = PackFiles.normalise(path);
        Optional<byte[]> bytes = files.read(inside);
        if (bytes.isPresent()) used.add(Text.fold(inside));
        return bytes;
    }

    /** One of its own files, or else its nearest parent's. Other packs of the stack are not searched. */
    Optional<byte[]> file(String path) {
        return read(path).or(() -> parent == null ? Optional.empty() : parent.file(path));
    }

    /** A TSX among its files or its parents', which is parsed once. */
    TilesetFile tileset(String path) {
        return tilesets.computeIfAbsent(
                path, unread -> new TilesetFile(new TiledReader(tiledFiles((name, bytes) -> {})), path));
    }

    /** Whether a picture belongs to a TSX that one of its tiles names. Such a picture is no tile's own, whatever it is called. */
    boolean isTilesetPicture(String path) {
        List<Json> tiles = manifest()
                .find("tiles")
                .filter(Json::isObject)
                .map(Json::members)
                .orElse(List.of());
        return tiles.stream()
                .flatMap(tile -> Stream.of(tile).filter(Json::isObject).flatMap(keys -> keys.find("art").stream()))
                .filter(Json::isObject)
                .flatMap(art -> art.find("tileset").filter(Json::isText).stream())
                .map(named -> TiledFiles.resolve("", named.text()))
                .distinct()
                .anyMatch(tsx -> usesPicture(tsx, path));
    }

    private boolean usesPicture(String tsx, String path) {
        try {
            Tileset tileset = tileset(tsx).tileset();
            return tileset.ids()
                    .anyMatch(id -> Text.same(tileset.sourceOf(id).image().path(), path));
        } catch (BadInputException reportedWhereItIsNamed) {
            return false;
        }
    }

    /** Its files and its parents', for Tiled's files to refer to. {@code listener} is given each one that is read. */
    TiledFiles tiledFiles(BiConsumer<String, byte[]> listener) {
        return new TiledFiles() {
            @Override
            public Optional<byte[]> read(String path) {
                Optional<byte[]> bytes = file(path);
                bytes.ifPresent(contents -> listener.accept(path, contents));
                return bytes;
            }

            @Override
            public String describe(String path) {
                return files.describe(path);
            }
        };
    }

    boolean wasRead(String path) {
        return used.contains(Text.fold(path));
    }

    /** One of the {@link PackFormat#FILES}, as this pack wrote it. */
    @Nullable
    Json json(String file) {
        return json.get(file);
    }

    Json manifest() {
        return Objects.requireNonNull(json.get(PackFormat.MANIFEST));
    }

    String name() {
        return manifest().find("name").filter(Json::isText).map(Json::text).orElse(files.name());
    }

    /** Whether this is the other pack, or extends it directly or through others. */
    boolean buildsOn(PackLayer other) {
        return equals(other) || (parent != null && parent.buildsOn(other));
    }

    /** Whether this pack or a parent lists a name under "added": packs written earlier may use it for something else. */
    boolean hasAdded(String name) {
        return manifest().find("added").filter(Json::isList).stream()
                        .flatMap(names -> names.items().stream())
                        .anyMatch(added -> added.isText() && Text.same(added.text(), name))
                || (parent != null && parent.hasAdded(name));
    }
}
