package dev.worldsketch.pack;

import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Rgb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Mends content that names a tile, biome or object which another layer has removed, or has made into another kind. What
 * is optional is left out. For what is required, the entry of the right kind with the nearest colour stands in. A name
 * that was wrong when it was written is left for the readers to refuse.
 */
final class BrokenReferences {
    /** What becomes of a key whose tile or object is gone. */
    private enum Repair {
        SUBSTITUTE,
        DROP_KEY,
        DROP_OWNER
    }

    /** The keys that name a tile, wherever they stand. A new key of that sort needs a line here. */
    private static final Map<String, Repair> TILE_KEYS = Map.ofEntries(
            Map.entry("rock", Repair.SUBSTITUTE),
            Map.entry("wall", Repair.SUBSTITUTE),
            Map.entry("liquid", Repair.SUBSTITUTE),
            Map.entry("block", Repair.SUBSTITUTE),
            Map.entry("turf", Repair.DROP_KEY),
            Map.entry("soil", Repair.DROP_KEY),
            Map.entry("strata", Repair.DROP_KEY),
            Map.entry("lining", Repair.DROP_KEY),
            Map.entry("largeclumps", Repair.DROP_KEY),
            Map.entry("smallclumps", Repair.DROP_KEY),
            Map.entry("backcolumns", Repair.DROP_KEY),
            Map.entry("regionalrock", Repair.DROP_KEY),
            Map.entry("deeprock", Repair.DROP_KEY),
            Map.entry("dots", Repair.DROP_KEY),
            Map.entry("crystals", Repair.DROP_KEY),
            Map.entry("decor", Repair.DROP_KEY),
            Map.entry("tile", Repair.DROP_OWNER),
            Map.entry("crown", Repair.DROP_OWNER));

    private final Lineage lineage;
    private final Problems problems;
    private final Map<String, Json> tiles;
    private final Map<String, Json> biomes;
    private final Map<String, Json> objects;

    private BrokenReferences(Lineage lineage, Map<String, Json> files, Problems problems) {
        this.lineage = lineage;
        this.problems = problems;
        tiles = PackFormat.entries(files.get(PackFormat.MANIFEST), "tiles");
        biomes = PackFormat.entries(files.get(PackFormat.MANIFEST), "biomes");
        objects = PackFormat.entries(files.get(PackFormat.STRUCTURES), "objects");
    }

    /** Changes the merged files, by name. */
    static void mend(Lineage lineage, Map<String, Json> files, Problems problems) {
        BrokenReferences references = new BrokenReferences(lineage, files, problems);
        references.dropObjectsWithoutTiles();
        files.computeIfPresent(PackFormat.MANIFEST, (name, file) -> references.mendSections(file));
        files.computeIfPresent(
                PackFormat.STRUCTURES,
                (name, file) ->
                        references.mendSections(PackFormat.withEntries(file, "objects", references.objects.values())));
        files.computeIfPresent(PackFormat.FAMILIES, (name, file) -> references.mendFamilies(file));
    }

    private void dropObjectsWithoutTiles() {
        objects.values().removeIf(object -> {
            if (!object.isObject()) return false;
            Optional<Json> tile = object.find("tile");
            boolean square =
                    tile.isEmpty() && object.find("colour").isPresent() && !tiles.containsKey(Text.fold(object.name()));
            String name = tile.isPresent() ? PackFormat.word(object, "tile") : object.name();
            boolean lost = !square && lostTile(tile.orElse(object), name).isPresent();
            if (lost) report(object, "tile", name, "the object '" + object.name() + "' is left out");
            return lost;
        });
        objects.replaceAll((name, object) -> PackFormat.member(object, "on")
                .filter(Json::isList)
                .map(on -> object.with(on.withMembers(on.items().stream()
                        .filter(floor -> !floor.isText()
                                || tiles.containsKey(Text.fold(floor.text()))
                                || mendTile(floor, Repair.DROP_KEY).isPresent())
                        .toList())))
                .orElse(object));
    }

    private Json mendSections(Json file) {
        if (!file.isObject()) return file;
        List<Json> sections = new ArrayList<>();
        for (Json section : file.members()) {
            sections.add(
                    switch (Text.fold(section.name())) {
                        case "settings" -> section;
                        case "tiles" ->
                            section.isObject()
                                    ? section.withMembers(section.members().stream()
                                            .map(this::mendCrusts)
                                            .toList())
                                    : section;
                        case "roles", "materials" -> substituteAll(section);
                        default -> mend(section, false).orElse(section);
                    });
        }
        return file.withMembers(sections);
    }

    /** A liquid does without a crust whose block, or whose other liquid, is gone. */
    private Json mendCrusts(Json tile) {
        return PackFormat.member(tile, LiquidReader.KEY)
                .filter(Json::isObject)
                .map(traits -> tile.with(traits.withMembers(traits.members().stream()
                        .filter(trait -> !key(trait).equals("crust") || namesKeptTile(trait))
                        .map(trait -> key(trait).equals("meets") && trait.isObject()
                                ? trait.withMembers(trait.members().stream()
                                        .filter(pair ->
                                                lostTile(pair, pair.name()).isEmpty() && namesKeptTile(pair))
                                        .toList())
                                : trait)
                        .toList())))
                .orElse(tile);
    }

    private boolean namesKeptTile(Json value) {
        return !value.isText() || mendTile(value, Repair.DROP_KEY).isPresent();
    }

    /** For sections in which every value is a tile. Materials of a biome that is gone are never looked at. */
    private Json substituteAll(Json value) {
        if (value.isText()) return mendTile(value, Repair.SUBSTITUTE).orElse(value);
        return value.isObject()
                ? value.withMembers(
                        value.members().stream().map(this::substituteAll).toList())
                : value;
    }

    /**
     * A value with all in it mended, or nothing if it is to be left out.
     *
     * @param item whether it is an item of a list, such as a link, which is no use without its object
     */
    private Optional<Json> mend(Json value, boolean item) {
        String key = Text.fold(value.name());
        if (value.isText()) {
            Repair repair = TILE_KEYS.get(key);
            if (repair != null) return mendTile(value, repair);
            if (key.equals("biome")) return Optional.of(mendBiome(value));
            return key.equals("object") || key.equals("near") ? mendObject(value) : Optional.of(value);
        }
        if (!value.isObject() && !value.isList()) return Optional.of(value);
        List<Json> kept = new ArrayList<>();
        for (Json child : value.isList() ? value.items() : value.members()) {
            boolean gamesData = key(child).equals(PropertiesJson.KEY) && !PackFormat.ENTRY_SECTIONS.contains(key);
            Optional<Json> mended = gamesData ? Optional.of(child) : mend(child, value.isList());
            mended.ifPresent(kept::add);
            boolean vital = value.isObject() && (item || TILE_KEYS.get(key(child)) == Repair.DROP_OWNER);
            if (mended.isEmpty() && child.isText() && vital) return Optional.empty();
        }
        return Optional.of(value.withMembers(kept));
    }

    private static String key(Json value) {
        return Text.fold(value.name());
    }

    private Optional<Json> mendTile(Json name, Repair repair) {
        Json meant = lostTile(name, name.text()).orElse(null);
        if (meant == null) return Optional.of(name);
        if (repair == Repair.SUBSTITUTE) return Optional.of(substitute(name, "tile", meant, tiles));
        report(name, "tile", name.text(), "what needs it here is left out");
        return Optional.empty();
    }

    /** The tile that a name stood for, if it has gone or cannot take the same place any more. */
    private Optional<Json> lostTile(Json where, String name) {
        Json now = tiles.get(Text.fold(name));
        // A tile that no layer above the first has touched is what every author saw.
        if (now != null && now.layer() == 0) return Optional.empty();
        return lineage.meantBy(where, PackFormat.MANIFEST, "tiles", name)
                .filter(meant -> now == null || !isAlike(where, kindOf(meant), kindOf(now)));
    }

    private static boolean isAlike(Json where, String meant, String now) {
        Set<String> both = new HashSet<>(List.of(meant, now));
        // Only a structure takes a platform where it takes a block.
        boolean inStructure = where.where().contains(PackFormat.STRUCTURES + ": line ");
        return both.size() == 1
                || both.equals(Set.of("water", "lava"))
                || (inStructure && both.equals(Set.of("block", "platform")));
    }

    private static String kindOf(Json entry) {
        String kind = PackFormat.word(entry, "kind");
        return kind.isEmpty() ? "land" : kind;
    }

    private Json mendBiome(Json name) {
        Json now = biomes.get(Text.fold(name.text()));
        return lineage.meantBy(name, PackFormat.MANIFEST, "biomes", name.text())
                .filter(meant -> now == null || !kindOf(meant).equals(kindOf(now)))
                .map(meant -> substitute(name, "biome", meant, biomes))
                .orElse(name);
    }

    private Optional<Json> mendObject(Json name) {
        if (objects.containsKey(Text.fold(name.text()))
                || lineage.meantBy(name, PackFormat.STRUCTURES, "objects", name.text())
                        .isEmpty()) return Optional.of(name);
        report(name, "object", name.text(), "what needs it here is left out");
        return Optional.empty();
    }

    /** With nothing of its kind left the name stays, and is refused. */
    private Json substitute(Json name, String what, Json meant, Map<String, Json> candidates) {
        int colour = colourOf(meant);
        Optional<Json> nearest = candidates.values().stream()
                .filter(other -> kindOf(other).equals(kindOf(meant)))
                .min(Comparator.comparingDouble(other -> Rgb.distance(colour, colourOf(other))));
        nearest.ifPresent(other -> report(name, what, name.text(), "'" + other.name() + "' stands in"));
        return nearest.map(other -> name.withText(other.name())).orElse(name);
    }

    private static int colourOf(Json entry) {
        return NameClashes.colourOf(entry).map(Json::colour).orElse(0);
    }

    /** A family loses the members that are gone, and goes with the last of them. That needs no warning. */
    private Json mendFamilies(Json file) {
        Map<String, Json> families = PackFormat.entries(file, "families");
        for (int before = -1; before != families.size(); ) {
            before = families.size();
            for (Json family : List.copyOf(families.values())) {
                Map<String, Json> members = PackFormat.entries(family, "members");
                if (!members.values().removeIf(member -> isLostMember(member, families))) continue;
                if (members.isEmpty()) families.remove(key(family));
                else families.put(key(family), PackFormat.withEntries(family, "members", members.values()));
            }
        }
        return PackFormat.withEntries(file, "families", families.values());
    }

    private boolean isLostMember(Json member, Map<String, Json> families) {
        return !biomes.containsKey(key(member))
                && !families.containsKey(key(member))
                && lineage.meantBy(member, PackFormat.MANIFEST, "biomes", member.name())
                        .or(() -> lineage.meantBy(member, PackFormat.FAMILIES, "families", member.name()))
                        .isPresent();
    }

    private void report(Json where, String what, String name, String outcome) {
        problems.warn(
                where,
                "the " + what + " '" + name + "' is needed here, but another pack removes it or changes its kind, so "
                        + outcome);
    }
}
