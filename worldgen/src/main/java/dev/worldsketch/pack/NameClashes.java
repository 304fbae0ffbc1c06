package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Oklab;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles clashes between the layers of a stack that merging by name does not see: two biomes with one colour, or a
 * name used for two kinds of thing. The later layer wins. A clash within one layer is left for the readers to refuse.
 */
final class NameClashes {
    static final int WHITE = 0xFFFFFF;

    /** How far each channel of a colour is moved at a time, in the search for a free one. */
    private static final int COLOUR_STEP = 8;

    private final Lineage lineage;
    private final Problems problems;

    private final Map<String, Json> tiles;
    private final Map<String, Json> biomes;
    private final Map<String, Json> families;

    private NameClashes(Lineage lineage, Problems problems) {
        this.lineage = lineage;
        this.problems = problems;
        tiles = PackFormat.entries(lineage.manifest(), "tiles");
        biomes = PackFormat.entries(lineage.manifest(), "biomes");
        families = PackFormat.entries(lineage.json(PackFormat.FAMILIES), "families");
    }

    /** Changes the merged files, by name, so that they have no such clash. */
    static void settle(Lineage lineage, Map<String, Json> files, Problems problems) {
        NameClashes clashes = new NameClashes(lineage, problems);
        clashes.settleFamilies();
        clashes.settleObjects();
        clashes.makeRoom(clashes.tiles, Legend.MAX_TILES - 1);
        clashes.makeRoom(clashes.biomes, Legend.MAX_BIOMES);
        clashes.settleColours();
        files.put(
                PackFormat.MANIFEST,
                PackFormat.withEntries(
                        PackFormat.withEntries(lineage.manifest(), "tiles", clashes.tiles.values()),
                        "biomes",
                        clashes.biomes.values()));
        files.computeIfPresent(
                PackFormat.FAMILIES,
                (name, file) -> PackFormat.withEntries(file, "families", clashes.families.values()));
    }

    private void settleFamilies() {
        for (Json family : List.copyOf(families.values())) {
            String name = Text.fold(family.name());
            Json biome = biomes.get(name);
            if (biome == null) continue;
            if (biome.layer() > family.layer()) {
                families.remove(name);
            } else if (wins(family, biome, name)) {
                biomes.remove(name);
                problems.warn(family, "the family '" + name + "' hides an inherited biome of that name");
            }
        }
    }

    /** An object with only a colour becomes a decor tile of its own name. */
    private void settleObjects() {
        PackFormat.entries(lineage.json(PackFormat.STRUCTURES), "objects").forEach((name, object) -> {
            Json tile = tiles.get(name);
            if (tile == null
                    || PackFormat.word(tile, "kind").equals("decor")
                    || PackFormat.member(object, "tile").isPresent()
                    || PackFormat.member(object, "colour").isEmpty()
                    || !wins(object, tile, name)) return;
            tiles.remove(name);
            problems.warn(object, "the object '" + name + "' hides an inherited tile of that name");
        });
    }

    /** Leaves out what a parent has added, the newest first, while a pack that once fitted is over a limit. */
    private void makeRoom(Map<String, Json> entries, int most) {
        List<Json> all = List.copyOf(entries.values());
        for (int each = all.size() - 1; each >= 0 && entries.size() > most; each--) {
            Json entry = all.get(each);
            if (entry.layer() == lineage.layer.index || !lineage.authorOf(entry).hasAdded(entry.name())) continue;
            entries.remove(Text.fold(entry.name()));
            problems.warn(entry, "'" + entry.name() + "' is left out, to keep within the limit of " + most);
        }
    }

    private void settleColours() {
        if (biomes.size() > Legend.MAX_BIOMES) return;
        for (Json biome : List.copyOf(biomes.values())) {
            Json colour = colourOf(biome).orElse(null);
            if (colour == null) continue;
            // A family could always share a biome's colour, so it takes that only from a biome that came later.
            boolean added = lineage.authorOf(colour).hasAdded(biome.name());
            Stream.concat(biomes.values().stream(), added ? families.values().stream() : Stream.empty())
                    .flatMap(other -> colourOf(other).stream())
                    .filter(other -> other.colour() == colour.colour() && wins(other, colour, biome.name()))
                    .findFirst()
                    .ifPresent(winner -> {
                        String moved = Text.colour(freeColourNear(colour.colour()));
                        biomes.put(Text.fold(biome.name()), biome.with(colour.withText(moved)));
                        problems.warn(
                                winner,
                                "the colour " + Text.colour(colour.colour())
                                        + " is a duplicate of that of '" + biome.name() + "', which is painted with "
                                        + moved
                                        + " instead; give each biome its own");
                    });
        }
    }

    /**
     * Whether a value takes a name or colour from an inherited one. It does not if its author must have seen the other:
     * the built-in packs list all that they gain under "added", so a clash with the rest of them is a mistake.
     */
    private boolean wins(Json value, Json inherited, String name) {
        PackLayer earlier = lineage.authorOf(inherited);
        boolean seen = inherited.isBuiltIn() && lineage.authorOf(value).buildsOn(earlier) && !earlier.hasAdded(name);
        return value.layer() > inherited.layer() && !seen;
    }

    static Optional<Json> colourOf(@Nullable Json entry) {
        return PackFormat.member(entry, "colour").filter(Json::isColour);
    }

    /** The nearest colour that cannot be confused with another in the palette, or failing that one that is unused. */
    private int freeColourNear(int colour) {
        List<Integer> taken = Stream.concat(
                        Stream.of(WHITE),
                        Stream.concat(biomes.values().stream(), families.values().stream())
                                .flatMap(entry -> colourOf(entry).stream())
                                .map(Json::colour))
                .toList();
        for (int distance = COLOUR_STEP; distance < 256; distance += COLOUR_STEP) {
            for (int shift = 0; shift < 24; shift += 8) {
                for (int change : new int[] {-distance, distance}) {
                    int channel = (colour >> shift & 0xFF) + change;
                    int moved = colour + (change << shift);
                    if (channel >= 0
                            && channel < 256
                            && taken.stream().noneMatch(other -> Oklab.confusable(moved, other))) return moved;
                }
            }
        }
        int unused = colour;
        while (taken.contains(unused)) unused = (unused + 1) & WHITE;
        return unused;
    }
}
