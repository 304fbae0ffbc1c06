package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A layer merged over all the layers below it: what it names wins, and the rest is theirs. */
final class Lineage {
    static final int MAX_LIKES = 32;

    final PackLayer layer;

    /** The layers under this one: its parents, and earlier packs of the stack. */
    final @Nullable Lineage below;

    /** Its parents alone, which is all that its author saw. */
    private final @Nullable Lineage parents;

    private final Map<String, Json> merged = new HashMap<>();

    /** The folded names of the tiles that it defines afresh, though a layer below has one of that name. */
    private final Set<String> redefinedTiles;

    private @Nullable PackArt art;

    private Lineage(PackLayer layer, @Nullable Lineage below, Set<String> replacing, Problems problems) {
        this.layer = layer;
        this.below = below;
        parents = parentsAlone(layer, below, replacing);
        Overlay overlay = new Overlay(layer, replacing);
        for (String file : PackFormat.FILES) {
            Json own = layer.json(file);
            Json inherited = below == null ? null : below.json(file);
            if (own != null && inherited != null && file.equals(PackFormat.STRUCTURES))
                inherited = FormerModels.expectedBy(own, inherited);
            if (own != null && inherited != null)
                inherited = overlay.prepare(own, inherited, parents == null ? null : parents.json(file));
            Json all = own == null ? inherited : own.over(inherited);
            if (all != null)
                merged.put(file, file.equals(PackFormat.MANIFEST) ? withLikes(all, inherited, problems) : all);
        }
        redefinedTiles = overlay.redefinedTiles;
    }

    /** @param replacing sections in which a complete entry always replaces an inherited one; see {@link Overlay} */
    static Lineage of(List<PackLayer> layers, Set<String> replacing, Problems problems) {
        Lineage top = null;
        for (PackLayer layer : layers) top = new Lineage(layer, top, replacing, problems);
        return Objects.requireNonNull(top);
    }

    private static @Nullable Lineage parentsAlone(PackLayer layer, @Nullable Lineage below, Set<String> replacing) {
        List<PackLayer> parents = new ArrayList<>();
        for (PackLayer parent = layer.parent; parent != null; parent = parent.parent) parents.add(0, parent);
        if (parents.isEmpty() || below == null) return null;
        PackLayer nearest = parents.get(parents.size() - 1);
        // Their problems are reported where they are merged into the stack.
        return nearest.index == parents.size() - 1 ? below.at(nearest.index) : of(parents, replacing, new Problems());
    }

    /** The stack up to a layer, such as the one that a value was {@linkplain Json#layer written in}. */
    Lineage at(int index) {
        return index >= layer.index || below == null ? this : below.at(index);
    }

    /** The pack that wrote a value. A path in that value is to be looked up in its files. */
    PackLayer authorOf(Json value) {
        return at(value.layer()).layer;
    }

    /** One of the {@link PackFormat#FILES}, merged. */
    @Nullable
    Json json(String file) {
        return merged.get(file);
    }

    Json manifest() {
        return Objects.requireNonNull(merged.get(PackFormat.MANIFEST));
    }

    /** A file of the highest layer that has it. */
    Optional<byte[]> file(String path) {
        return layer.read(path).or(() -> below == null ? Optional.empty() : below.file(path));
    }

    /** The art of the stack up to this layer, while the pack is read. Its problems are reported for the whole stack. */
    PackArt art() {
        if (art == null) art = PackArt.read(this, new Problems());
        return art;
    }

    boolean redefinesTile(String name) {
        return redefinedTiles.contains(Text.fold(name));
    }

    /** The entry that a name stood for when the pack of a value was written; later packs may have changed it since. */
    Optional<Json> meantBy(Json value, String file, String section, String name) {
        Lineage author = at(value.layer());
        String key = Text.fold(name);
        boolean own = PackFormat.entries(author.layer.json(file), section).containsKey(key);
        Json ofParents = own || author.parents == null
                ? null
                : PackFormat.entries(author.parents.json(file), section).get(key);
        return Optional.ofNullable(
                ofParents != null
                        ? ofParents
                        : PackFormat.entries(author.json(file), section).get(key));
    }

    /** pack.json with this layer's tiles and biomes on top of those that they are "like". */
    private Json withLikes(Json manifest, @Nullable Json inherited, Problems problems) {
        Json all = manifest;
        for (String section : List.of("tiles", "biomes")) {
            Optional<Json> written = layer.manifest().find(section);
            if (written.isEmpty()) continue;
            Map<String, Json> mine = written.get().byName();
            Map<String, Json> theirs = PackFormat.entries(parents == null ? null : parents.manifest(), section);
            theirs.putAll(PackFormat.entries(inherited, section));
            List<Json> entries = new ArrayList<>();
            for (Json entry : all.get(section).members()) {
                Json own = mine.get(Text.fold(entry.name()));
                Json resolved = own == null
                        ? entry
                        : problems.attempt(() -> Optional.of(resolve(own, mine, theirs, 0)), Optional.<Json>empty())
                                .orElseGet(() -> standIn(entry, theirs));
                entries.add(resolved);
            }
            for (Json removed : mine.values()) {
                if (removed.isNull() && !theirs.containsKey(Text.fold(removed.name())))
                    problems.error(
                            removed.error("there is nothing to remove: " + unknown(removed.name(), theirs.values())));
            }
            all = PackFormat.withEntries(all, section, entries);
        }
        return all;
    }

    /** What to go on with if "like" is misspelt: the likely model's keys, so that they are not reported as missing. */
    private static Json standIn(Json entry, Map<String, Json> theirs) {
        String like = PackFormat.word(entry, "like");
        if (like.isEmpty() || theirs.containsKey(like)) return entry;
        return Suggestions.nearest(like, theirs.keySet())
                .map(theirs::get)
                .map(model -> entry.over(model.named(entry.name())))
                .orElse(entry);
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
}
