package dev.worldsketch.internal.mend;

import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.KitBuilder;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.text.Json;
import dev.worldsketch.internal.text.Suggestions;
import dev.worldsketch.internal.text.Text;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Sketch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The families of biomes in a pack's families.json. */
public final class PackFamilies {
    private static final String FILE = "families.json";
    private static final int VERSION = 1;
    private static final int MAX_FAMILIES = 64;

    /** How many cells of a biome map a blotch of one member is across. */
    static final int GRAIN = 8;

    private PackFamilies() {}

    /** A built-in family loses the members that a pack has removed, and goes with the last of them. */
    public static List<Family> of(Pack pack) {
        Json file = pack.json(FILE).orElse(null);
        if (file == null) return List.of();
        file.allowing("$schema", "version", "families").checkVersion(VERSION);
        List<Json> entries = file.find("families").map(Json::members).orElse(List.of());
        if (entries.size() > MAX_FAMILIES) throw file.error("a pack may have at most " + MAX_FAMILIES + " families");
        List<String> known = Stream.concat(
                        pack.legend().biomes().stream().map(Biome::name),
                        entries.stream().map(Json::name))
                .toList();
        List<Family> families = new ArrayList<>();
        for (Json entry : entries) {
            if (pack.legend().findBiome(entry.name()).isEmpty()) families.add(read(entry, known));
            else if (!isBuiltIn(entry))
                throw entry.error("'" + entry.name() + "' is a biome; give the family another name");
        }
        List<Family> left =
                among(families, name -> pack.legend().findBiome(name).isPresent());
        file.locating(() -> kit(pack.legend().biomes(), left).build());
        return left;
    }

    private static boolean isBuiltIn(Json json) {
        return json.where().startsWith("(built in)");
    }

    private static Family read(Json entry, List<String> known) {
        Map<String, Double> members = new LinkedHashMap<>();
        for (Json member : entry.allowing("colour", "members").get("members").members()) {
            if (!isBuiltIn(member) && known.stream().noneMatch(name -> Text.same(name, member.name())))
                throw member.error(Suggestions.unknown("biome or family", member.name(), known));
            members.put(member.name(), member.number(0.001, 1000));
        }
        int colour = entry.get("colour").colour();
        return entry.locating(() -> new Family(entry.name(), colour, members));
    }

    /** The families with only some biomes left in them. */
    public static List<Family> among(List<Family> families, Predicate<String> biomes) {
        List<Family> left = new ArrayList<>();
        for (Family family : families) {
            Map<String, Double> members = new LinkedHashMap<>(family.members());
            members.keySet().removeIf(name -> find(families, name).isEmpty() && !biomes.test(name));
            if (!members.isEmpty()) left.add(new Family(family.name(), family.colour(), members));
        }
        return left.size() == families.size() ? List.copyOf(left) : among(left, biomes);
    }

    /** Those that a policy lets a player paint with. */
    public static List<Family> offered(Pack pack, Policy policy) {
        return policy.offers(Feature.FAMILIES)
                ? among(of(pack), name -> pack.legend().findBiome(name).isPresent() && policy.allows(name))
                : List.of();
    }

    public static Optional<Family> find(List<Family> families, @Nullable String name) {
        return families.stream()
                .filter(family -> name != null && Text.same(family.name(), name))
                .findFirst();
    }

    /** Biomes as tiles of one pixel, with no rules yet. */
    static KitBuilder kit(List<Biome> biomes, List<Family> families) {
        KitBuilder kit = Kit.builder();
        for (Biome biome : biomes) kit.tile(biome.name(), Bitmap.of(1, 1, new int[] {0xFF000000 | biome.colour()}));
        families.forEach(kit::family);
        return kit;
    }

    /** The sketch with each cell of a family solved down to a biome. A family with no biome left is unpainted. */
    public static Sketch resolve(Sketch sketch, Pack pack, Policy policy, long seed) {
        if (sketch.biomes().stream()
                .allMatch(name -> pack.legend().findBiome(name).isPresent())) return sketch;
        List<Family> all = of(pack);
        List<Family> offered = offered(pack, policy);
        List<Biome> biomes = pack.legend().biomes();
        KitBuilder kit = kit(biomes, offered).grain(Math.max(2, Math.max(sketch.width(), sketch.height()) / 14));
        for (Biome one : biomes) biomes.forEach(other -> kit.touch(one.name(), other.name()));
        int width = sketch.width();
        Set<String> families = sketch.biomes().stream()
                .filter(name -> find(all, name).isPresent())
                .collect(Collectors.toSet());
        Set<String> usable = families.stream()
                .filter(name -> find(offered, name).isPresent())
                .collect(Collectors.toSet());
        int[] tiles = Board.descend(
                kit.build(),
                Patch.named(width, sketch.height(), cell -> {
                    String name = sketch.biomeAt(cell % width, cell / width);
                    return usable.contains(name) ? name : null;
                }),
                seed);
        return Sketch.of(
                width,
                sketch.height(),
                (x, y) -> tiles[y * width + x] >= 0
                        ? biomes.get(tiles[y * width + x]).name()
                        : families.contains(sketch.biomeAt(x, y)) ? null : sketch.biomeAt(x, y));
    }
}
