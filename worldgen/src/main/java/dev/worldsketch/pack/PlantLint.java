package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.internal.pack.Decor;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the entries of a biome's "decor" that can never grow, or cannot be drawn in their shape. */
final class PlantLint {
    private final Json biome;
    private final LoadedPack pack;
    private final Problems problems;

    PlantLint(Json biome, LoadedPack pack, Problems problems) {
        this.biome = biome;
        this.pack = pack;
        this.problems = problems;
    }

    void check() {
        int id = pack.legend().biomeId(biome.name());
        BiomeStyle style = pack.content().style(id);
        List<Json> entries = PackFormat.member(biome, "decor")
                .filter(Json::isList)
                .map(Json::items)
                .orElse(List.of());
        // Entries that were refused are missing from the style, and have been reported.
        if (entries.size() != style.decor().size() || problems.hasErrors()) return;
        Biome.Kind kind = pack.legend().biomes().get(id).kind();
        boolean watery =
                pack.legend().tiles().get(style.liquid().tile()).liquidTraits().plants();
        Set<Decor.Place> filled = new HashSet<>();
        for (int each = 0; each < entries.size(); each++) {
            Decor plant = style.decor().get(each);
            Json entry = entries.get(each);
            if (entry.isBuiltIn()) continue;
            String name = "'" + pack.legend().tiles().get(plant.tile()).name() + "' ";
            boolean narrow = plant.shape() == Decor.Shape.SINGLE || plant.shape() == Decor.Shape.COLUMN;
            if (kind == Biome.Kind.AIR)
                problems.warn(entry, name + "can never grow: a biome of air has no ground; put it in the biome below");
            else if (plant.on() == Decor.Place.SEABED && !watery)
                problems.warn(
                        entry,
                        name + "can never grow on the seabed: '" + biome.name() + "' has no water as its 'liquid'");
            else if (narrow && filled.contains(plant.on()))
                problems.warn(entry, name + "can never grow: an earlier entry with a 'chance' of 1 takes every spot");
            if (narrow && plant.chance() == 1) filled.add(plant.on());
            shapeProblem(plant, entry).ifPresent(problem -> problems.warn(entry, name + problem));
        }
    }

    private static Optional<String> shapeProblem(Decor plant, Json entry) {
        String shape = "the shape '" + Json.word(plant.shape()) + "'";
        int least = plant.shape().leastSize();
        if (least > 1 && plant.on() == Decor.Place.CEILING)
            return Optional.of(
                    "can never grow on a ceiling, since " + shape + " grows upward; use 'column' or 'mound'");
        if (plant.minSize() < least)
            return Optional.of("is too small to be drawn: " + shape + " needs a 'size' of at least " + least
                    + " for its stem and top, such as [" + (least + 2) + ", " + (2 * least + 4) + "]");
        if (plant.shape() == Decor.Shape.SINGLE && plant.maxSize() > 1)
            return Optional.of("has a 'size', which " + shape + " ignores; give it a 'shape' such as 'column'");
        boolean crowned = least > 1 && plant.shape() != Decor.Shape.CACTUS && plant.shape() != Decor.Shape.BARE;
        if (!crowned && entry.find("crown").isPresent())
            return Optional.of("has a 'crown', which " + shape + " does not draw; give it a 'shape' such as 'round'");
        return Optional.empty();
    }
}
