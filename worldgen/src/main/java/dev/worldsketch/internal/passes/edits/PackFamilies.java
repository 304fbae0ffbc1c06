package dev.worldsketch.internal.passes.edits;

import dev.worldsketch.board.Kit;
import dev.worldsketch.board.KitBuilder;
import dev.worldsketch.edit.Family;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.noise.CellularChoice;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The families of biomes in a pack's families.json. */
public final class PackFamilies {
    private static final String FILE = "families.json";

    private static final int MAX_FAMILIES = 64;

    /** How many cells of a biome map a blotch of one member is across. */
    static final int GRAIN = 8;

    private PackFamilies() {}

    /** A built-in family loses the members that a pack has removed, and goes with the last of them. */
    public static List<Family> of(Pack pack) {
        Json file = pack.internals(PackData.class).json(FILE).orElse(null);
        if (file == null) return List.of();
        file.allowing("$schema", "version", "families");
        List<Json> entries = file.find("families").map(Json::members).orElse(List.of());
        if (entries.size() > MAX_FAMILIES) throw file.error("a pack may have at most " + MAX_FAMILIES + " families");
        List<String> known = Stream.concat(
                        pack.legend().biomes().stream().map(Biome::name),
                        entries.stream().map(Json::name))
                .toList();
        List<Family> families = new ArrayList<>();
        for (Json entry : entries) {
            if (pack.legend().findBiome(entry.name()).isEmpty()) families.add(read(entry, known));
            else if (!entry.isBuiltIn())
                throw entry.error("'" + entry.name() + "' is a biome; give the family another name");
        }
        List<Family> left =
                among(families, name -> pack.legend().findBiome(name).isPresent());
        file.locating(() -> kit(pack.legend().biomes(), left).build());
        return left;
    }

    private static Family read(Json entry, List<String> known) {
        Map<String, Double> members = new LinkedHashMap<>();
        for (Json member : entry.allowing("colour", "members").get("members").members()) {
            if (!member.isBuiltIn() && known.stream().noneMatch(other -> Text.same(other, member.name())))
                throw member.error(Suggestions.unknown("biome or family", member.name(), known));
            members.put(member.name(), member.number(0.001, 1000));
        }
        String name = entry.printableName();
        int colour = entry.get("colour").colour();
        return entry.locating(() -> new Family(name, colour, members));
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
        CellularChoice cellularChoice =
                new CellularChoice(seed, Math.max(2, Math.max(sketch.width(), sketch.height()) / 14));

        Map<String, Fork> forks = new HashMap<>();
        for (Family family : offered)
            forks.put(
                    family.name(),
                    new Fork(
                            (int) Hash.ofText(Text.fold(family.name())),
                            family.members().keySet().stream()
                                    .map(name -> spelled(name, offered, pack))
                                    .toList(),
                            family.members().values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray()));
        Map<String, @Nullable String> starts = new HashMap<>();
        for (String name : sketch.biomes())
            starts.put(
                    name,
                    find(all, name).isEmpty()
                            ? name
                            : find(offered, name).map(Family::name).orElse(null));
        return Sketch.of(sketch.width(), sketch.height(), (x, y) -> {
            String name = starts.get(sketch.biomeAt(x, y));
            for (Fork fork = forks.get(name); fork != null; fork = forks.get(name))
                name = fork.members.get(cellularChoice.choose(x, y, fork.salt, fork.weights, fork.weights.length));
            return name;
        });
    }

    /** A member's name as its own entry spells it. */
    private static String spelled(String member, List<Family> families, Pack pack) {
        return find(families, member)
                .map(Family::name)
                .orElseGet(() -> pack.legend()
                        .biomes()
                        .get(pack.legend().biomeId(member))
                        .name());
    }

    /** @param salt a hash of the name, so that adding a family or biome to the pack changes no other family's choices */
    private record Fork(int salt, List<String> members, double[] weights) {}
}
