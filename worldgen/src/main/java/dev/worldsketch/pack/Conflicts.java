package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Art;
import dev.worldsketch.internal.pack.ArtSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reports where two stacked packs say different things. A pack that overrides one that it extends is no conflict. */
final class Conflicts {
    private static final Set<String> ABOUT_THE_PACK = Set.of("$schema", "version", "name", "extends", "added");

    private final PackLayer earlier;
    private final PackLayer later;
    private final Lineage lineage;
    private final Problems problems;

    private Conflicts(PackLayer earlier, PackLayer later, Lineage lineage, Problems problems) {
        this.earlier = earlier;
        this.later = later;
        this.lineage = lineage;
        this.problems = problems;
    }

    static void report(Lineage lineage, List<PackLayer> layers, Problems problems) {
        for (PackLayer later : layers) {
            for (PackLayer earlier : layers.subList(0, later.index)) {
                // A pack that extends nothing is written for whatever is under it, so it means to override the base.
                boolean meant = later.buildsOn(earlier) || (later.parent == null && isBase(earlier));
                if (!meant) new Conflicts(earlier, later, lineage, problems).compare();
            }
        }
    }

    private static boolean isBase(PackLayer layer) {
        return layer.parent == null && layer.manifest().find("roles").isPresent();
    }

    private void compare() {
        for (String file : PackFormat.FILES) {
            Json theirs = earlier.json(file);
            Json mine = later.json(file);
            if (theirs == null || mine == null) continue;
            Map<String, Json> sections = theirs.byName();
            mine.byName().forEach((key, section) -> {
                Json other = sections.get(key);
                if (other != null && !ABOUT_THE_PACK.contains(key)) compare(other, section, section.name(), 0);
            });
        }
        compareArt();
    }

    private void compare(Json theirs, Json mine, String path, int depth) {
        if (valuesOf(theirs).equals(valuesOf(mine))) return;
        if (!theirs.isObject() || !mine.isObject() || (depth == 1 && isDefinition(path, mine))) {
            String verb = mine.isNull() ? "removes" : theirs.isNull() ? "restores" : "overrides";
            problems.warn(
                    mine,
                    conflict("'" + path + "'") + verb + " it (" + theirs.where().replaceFirst(": $", ")"));
            return;
        }
        Map<String, Json> members = theirs.byName();
        mine.byName().forEach((key, member) -> {
            Json other = members.get(key);
            if (other != null) compare(other, member, path + "." + member.name(), depth + 1);
        });
    }

    /** Whether an entry takes the place of the earlier one as a whole. */
    private boolean isDefinition(String path, Json entry) {
        String section = Text.fold(path.substring(0, path.indexOf('.')));
        if (!PackFormat.ENTRY_SECTIONS.contains(section)) return false;
        boolean inherited = false;
        for (PackLayer parent = later.parent; parent != null; parent = parent.parent) {
            for (String file : PackFormat.FILES)
                inherited |= PackFormat.entries(parent.json(file), section).containsKey(Text.fold(entry.name()));
        }
        return entry.find("like").isPresent() || (!inherited && Overlay.isComplete(section, entry));
    }

    private static List<String> valuesOf(Json json) {
        List<String> values = new ArrayList<>();
        json.forEachValue((key, value) -> values.add(Text.fold(key + "=" + value)));
        return values;
    }

    private void compareArt() {
        Set<String> theirs = tilesWithArt(earlier);
        theirs.retainAll(tilesWithArt(later));
        for (String tile : theirs) {
            new Problems().check(() -> {
                Optional<ArtSource> hidden = new ArtReader(lineage.at(earlier.index)).find(tile);
                Optional<ArtSource> shown = new ArtReader(lineage.at(later.index)).find(tile);
                if (hidden.isPresent() && shown.isPresent() && !isSamePicture(hidden.get(), shown.get()))
                    problems.warn(shown.get().file() + ": " + conflict("the art of '" + tile + "'") + "overrides it ("
                            + hidden.get().file() + ")");
            });
        }
    }

    private static boolean isSamePicture(ArtSource hidden, ArtSource shown) {
        return hidden instanceof Art first
                && shown instanceof Art second
                && first.picture().equals(second.picture());
    }

    private static Set<String> tilesWithArt(PackLayer layer) {
        Set<String> tiles = new TreeSet<>();
        PackFormat.entries(layer.manifest(), "tiles").forEach((name, tile) -> {
            if (PackFormat.member(tile, "art").isPresent()) tiles.add(name);
        });
        for (String path : layer.files.list()) {
            Matcher usual = Pattern.compile("art/([^/]+)\\.png").matcher(Text.fold(path));
            if (usual.matches()) tiles.add(usual.group(1));
        }
        return tiles;
    }

    private String conflict(String subject) {
        return "conflict: '" + earlier.name() + "' also sets " + subject + ", and '" + later.name()
                + "', being later, ";
    }
}
