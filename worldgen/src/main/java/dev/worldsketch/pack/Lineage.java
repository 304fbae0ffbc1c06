package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Art;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pack on top of its parents: what it names wins, and the rest is theirs. */
final class Lineage {
    private static final int MAX_PARENTS = 8;
    private static final int MAX_LIKES = 32;

    final PackFiles files;
    /** The pack's own pack.json. */
    final Json own;
    /** The same with all that it inherits. */
    final Json merged;

    private final @Nullable Lineage parent;

    private Lineage(PackFiles files, Json own, @Nullable Lineage parent, Problems problems) {
        this.files = files;
        this.own = own;
        this.parent = parent;
        Json all = own.over(parent == null ? null : parent.merged);
        for (String section : List.of("tiles", "biomes")) {
            if (own.find(section).isEmpty()) continue;
            List<Json> entries = new ArrayList<>();
            Map<String, Json> mine = own.get(section).byName();
            Map<String, Json> theirs = inherited(section);
            for (Json entry : all.get(section).members()) {
                Json written = mine.get(Text.fold(entry.name()));
                entries.add(written == null ? entry : problems.attempt(() -> resolve(written, mine, theirs, 0), entry));
            }
            for (Json removed : own.get(section).members()) {
                if (removed.isNull() && !theirs.containsKey(Text.fold(removed.name())))
                    problems.error(
                            removed.error("there is nothing to remove: " + unknown(removed.name(), theirs.values())));
            }
            all = all.with(all.get(section).withMembers(entries));
        }
        merged = all;
    }

    /** Tells {@code visited} of each pack on the way, even if a later one is broken. */
    static Lineage read(PackFiles files, Problems problems, List<PackFiles> visited) {
        visited.add(files);
        String manifest = files.describe(PackFiles.MANIFEST);
        Json own = Json.parse(
                files.read(PackFiles.MANIFEST)
                        .orElseThrow(() ->
                                new BadInputException(manifest + ": no such file; 'worldsketch pack new' writes one")),
                manifest);
        own.checkVersion(PackReader.VERSION);
        own.findSlips(problems::error);
        Optional<Json> parentName = own.find("extends");
        if (parentName.isEmpty()) return new Lineage(files, own, null, problems);
        Json name = parentName.get();
        PackFiles above = files.parent(name.text())
                .orElseThrow(() -> name.error("there is no pack '" + name.text() + "' to extend; name "
                        + String.join(" or ", PackFiles.SHIPPED) + ", or a folder beside this pack's"));
        if (visited.stream().anyMatch(seen -> same(seen, above))) {
            throw name.error("the packs extend each other in a cycle ("
                    + Stream.concat(visited.stream(), Stream.of(above))
                            .map(Lineage::folderName)
                            .collect(Collectors.joining(" -> "))
                    + "); let one of them extend 'default'");
        }
        if (visited.size() > MAX_PARENTS)
            throw name.error("a pack may have at most " + MAX_PARENTS + " parents above it");
        return new Lineage(files, own, read(above, problems, visited), problems);
    }

    private static boolean same(PackFiles one, PackFiles other) {
        return one instanceof PackFiles.OnDisk first
                && other instanceof PackFiles.OnDisk second
                && first.folder().equals(second.folder());
    }

    static String folderName(PackFiles files) {
        return files instanceof PackFiles.OnDisk disk
                ? String.valueOf(disk.folder().getFileName())
                : ((PackFiles.InJar) files).name();
    }

    private Map<String, Json> inherited(String section) {
        return parent == null
                ? Map.of()
                : parent.merged.find(section).map(Json::byName).orElse(Map.of());
    }

    /** An entry on top of the one that it is like, or else of the parent's of the same name. */
    private static Json resolve(Json entry, Map<String, Json> mine, Map<String, Json> theirs, int depth) {
        Optional<Json> like = entry.find("like");
        if (like.isEmpty()) return entry.over(theirs.get(Text.fold(entry.name())));
        if (depth > MAX_LIKES) throw like.get().error("'like' goes round in a cycle; give one of them its own keys");
        String name = Text.fold(like.get().text());
        Json model = mine.get(name);
        if (model != null && !model.isNull() && !Text.same(name, entry.name())) {
            model = resolve(model, mine, theirs, depth + 1);
        } else {
            model = theirs.get(name);
        }
        if (model == null) {
            throw like.get()
                    .error(unknown(
                            like.get().text(),
                            Stream.concat(
                                            theirs.values().stream(),
                                            mine.values().stream().filter(other -> !other.equals(entry)))
                                    .toList()));
        }
        return entry.over(model.named(entry.name()));
    }

    private static String unknown(String name, Collection<Json> known) {
        return Suggestions.unknown("name", name, known.stream().map(Json::name).toList());
    }

    Optional<byte[]> file(String path) {
        return files.read(path).or(() -> parent == null ? Optional.empty() : parent.file(path));
    }

    /** Reads a file of each pack, and merges them as pack.json is. */
    Optional<Json> json(String path, Problems problems) {
        Optional<Json> theirs = parent == null ? Optional.empty() : parent.json(path, problems);
        Optional<Json> mine = files.read(path).map(bytes -> Json.parse(bytes, files.describe(path)));
        mine.ifPresent(json -> json.findSlips(problems::error));
        return mine.map(json -> json.over(theirs.orElse(null))).or(() -> theirs);
    }

    /** The picture that the tile names, else the one under its own name, else its model's, else the parent's. */
    Optional<Art> art(String tile) {
        return art(tile, 0);
    }

    private Optional<Art> art(String tile, int depth) {
        // The cycle has been reported, and a check goes on with what is left.
        if (depth > MAX_LIKES + 1) return Optional.empty();
        Optional<Json> entry = own.find("tiles").flatMap(tiles -> tiles.find(tile));
        Optional<Json> named = entry.flatMap(keys -> keys.find("art"));
        if (named.isPresent())
            return named.get().isFlag() && !named.get().flag()
                    ? Optional.empty()
                    : Optional.of(namedArt(tile, named.get()));
        String path = "art/" + tile + ".png";
        Optional<Art> drawn = tile.matches("(?s).*[/\\\\].*")
                        || merged.get("tiles").find(tile).isEmpty()
                ? Optional.empty()
                : files.read(path).map(bytes -> art(bytes, tile, path));
        if (drawn.isPresent()) return drawn;
        String model = entry.flatMap(keys -> keys.find("like")).map(Json::text).orElse(tile);
        if (!Text.same(model, tile) && merged.get("tiles").find(model).isPresent()) return art(model, depth + 1);
        return parent == null ? Optional.empty() : parent.art(model);
    }

    private Art namedArt(String tile, Json path) {
        String text = path.text();
        byte[] picture = path.locating(() -> file(text))
                .orElseThrow(() -> path.error("the art '" + text + "' is missing; put it in the pack's folder"));
        return art(picture, tile, text);
    }

    private Art art(byte[] picture, String tile, String path) {
        return new Art(
                ByteBuffer.wrap(picture),
                merged.get("tiles").get(tile).get("colour").colour(),
                files.describe(path));
    }
}
