package dev.worldsketch.save;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.passes.edits.PackFamilies;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Work at any stage: always a recipe, then its biome map, then its world. */
public record Saved(Recipe recipe, Optional<BiomeMap> biomeMap, Optional<World> world) {
    /** Refuses a part that is not of the recipe's size, and a world without its own biome map. */
    public Saved {
        Size size = recipe.size();
        if (world.isPresent() && !world.map(World::biomeMap).equals(biomeMap))
            throw new IllegalArgumentException("a world must be saved with its own biome map");
        if (world.isPresent() && !world.get().recipe().size().equals(size))
            throw new IllegalArgumentException("the world is not of the recipe's size, " + size);
        if (biomeMap.isPresent()
                && (biomeMap.get().width() != BiomeMap.cellsFor(size.width())
                        || biomeMap.get().height() != BiomeMap.cellsFor(size.height())))
            throw new IllegalArgumentException("the biome map does not fit the recipe's size, " + size);
    }

    /** A recipe alone, which is generated when it is opened. */
    public static Saved of(Recipe recipe) {
        return new Saved(recipe, Optional.empty(), Optional.empty());
    }

    /** A recipe with its solved biome map. */
    public static Saved of(Recipe recipe, BiomeMap map) {
        return new Saved(recipe, Optional.of(map), Optional.empty());
    }

    /** A whole world with its recipe. */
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
                        && of(recipe).missingFrom(generator.pack()).isEmpty()
                        && hasOnly(generator.pack().legend(), map))
                .map(map -> generator.keeping(wanted, map))
                .orElse(wanted);
    }

    /** A map also lists the biomes of its pack that no cell has, and those do not count. */
    private static boolean hasOnly(Legend known, BiomeMap map) {
        BitSet used = new BitSet();
        for (byte id : map.ids()) used.set(id);
        return used.stream()
                .allMatch(id -> known.findBiome(map.biomes().get(id).name()).isPresent());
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
