package dev.worldsketch.save;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.mend.PackFamilies;
import dev.worldsketch.internal.text.Text;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Work at any stage: always a recipe, then its biome map, then its world. */
public record Saved(Recipe recipe, Optional<BiomeMap> biomeMap, Optional<World> world) {
    public static Saved of(Recipe recipe) {
        return new Saved(recipe, Optional.empty(), Optional.empty());
    }

    public static Saved of(Recipe recipe, BiomeMap map) {
        return new Saved(recipe, Optional.of(map), Optional.empty());
    }

    public static Saved of(World world) {
        return new Saved(world.recipe(), Optional.of(world.biomeMap()), Optional.of(world));
    }

    /** The biomes and tiles that this save names and a pack lacks. */
    public Missing missingFrom(Pack pack) {
        Legend known = pack.legend();
        Stream<String> biomes = Stream.concat(
                recipe.sketch().biomes().stream()
                        .filter(name ->
                                PackFamilies.find(PackFamilies.of(pack), name).isEmpty()),
                biomeMap.stream().flatMap(map -> map.biomes().stream()).map(Biome::name));
        Set<String> tiles =
                known.tiles().stream().map(tile -> Text.fold(tile.name())).collect(Collectors.toSet());
        return new Missing(
                world.map(made -> made.legend().pack()).orElse(""),
                biomes.filter(name -> known.findBiome(name).isEmpty())
                        .distinct()
                        .toList(),
                world.stream()
                        .flatMap(made -> made.legend().tiles().stream())
                        .map(Tile::name)
                        .filter(name -> !tiles.contains(Text.fold(name)))
                        .toList());
    }

    /**
     * For a save that ends at the biome map: its recipe, perhaps changed, made to go on from that very map whatever the
     * solver would make of it now. Another sketch, seed or size asks for another map, and is left as it is.
     */
    public Recipe keepingMap(Recipe wanted, Generator generator) {
        return biomeMap.filter(map -> world.isEmpty()
                        && wanted.basis().equals(recipe.basis())
                        && missingFrom(generator.pack()).biomes().isEmpty())
                .map(map -> generator.keeping(wanted, map))
                .orElse(wanted);
    }

    /**
     * The world made again from its recipe. Anyone can edit a file's tiles, so only this one is sure to obey a policy.
     *
     * @throws dev.worldsketch.BadInputException if the recipe breaks the generator's policy
     */
    public World regenerate(Generator generator) {
        return generator.generate(recipe);
    }
}
