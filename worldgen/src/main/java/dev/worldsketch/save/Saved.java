package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.passes.edits.PackFamilies;
import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackOrigin;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Provenance;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Work at any stage: always a recipe, then its biome map, then its world.
 *
 * @param provenance the generator and packs that it was made with (since 0.2.0)
 * @param data a game's own data (since 0.2.0)
 */
public record Saved(
        Recipe recipe, Optional<BiomeMap> biomeMap, Optional<World> world, Provenance provenance, NamedData data) {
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

    /** Takes the provenance and the data from the world. With no world, no pack is recorded: see {@link #madeWith}. */
    public Saved(Recipe recipe, Optional<BiomeMap> biomeMap, Optional<World> world) {
        this(
                recipe,
                biomeMap,
                world,
                world.map(Saved::provenanceOf).orElseGet(() -> new Provenance(Generator.VERSION, List.of())),
                world.map(World::data).orElse(NamedData.EMPTY));
    }

    private static Provenance provenanceOf(World world) {
        return world.provenance()
                .orElseGet(() -> new Provenance(
                        Generator.VERSION,
                        world.pack()
                                // A pack of another name only lends its art.
                                .filter(pack ->
                                        pack.name().equals(world.legend().pack()))
                                .map(Pack::stack)
                                .orElseGet(() ->
                                        ProvenanceJson.fromName(world.legend().pack()))));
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

    /**
     * The same work with other data of the game's own.
     *
     * @since 0.2.0
     */
    public Saved withData(NamedData other) {
        return new Saved(recipe, biomeMap, world, provenance, other);
    }

    /**
     * The same work, recorded as made with this pack and today's generator. Use it to save a recipe or a biome map, or to
     * move a save to another pack on purpose.
     *
     * @since 0.2.0
     */
    public Saved madeWith(Pack pack) {
        return new Saved(recipe, biomeMap, world, new Provenance(Generator.VERSION, pack.stack()), data);
    }

    /**
     * Whether this is its stack of packs, perhaps in another version. Work that records no pack is for any.
     *
     * @since 0.2.0
     */
    public boolean isFor(Pack pack) {
        return provenance.packs().isEmpty() || PackSearch.isSameStack(provenance.packs(), pack);
    }

    /**
     * Looks for its stack of packs: among the built-in ones, where each was loaded from, and then by name in each of the
     * folders and in a folder {@code packs} within it. A pack that has changed since is accepted only in its old place.
     * A save of the studio carries a copy of a pack of Workshop structures, for when that is gone or has lost any of them.
     *
     * @since 0.2.0
     */
    public Optional<Pack> findPack(List<Path> folders) {
        return PackSearch.find(provenance.packs(), folders, CarriedPack.in(data));
    }

    /**
     * Its packs as a message names them, such as "the pack 'alien'".
     *
     * @since 0.2.0
     */
    public Message describePacks() {
        List<PackOrigin> packs = provenance.packs();
        if (packs.isEmpty()) return message("generator.opened.unknownPack");
        List<Message> names = packs.stream()
                .map(pack -> Message.join(
                        "",
                        Phrases.quoted(pack.name()),
                        ProvenanceJson.isPath(pack.location()) ? " (" + pack.location() + ")" : ""))
                .toList();
        return message("generator.opened.packs", packs.size(), Message.join(" + ", names));
    }

    /**
     * A sentence for the player if making this again, with a pack and today's generator, may give another world.
     *
     * @since 0.2.0
     */
    public Optional<Message> warning(Pack pack) {
        List<PackOrigin> packs = provenance.packs();
        if (!isFor(pack)) return Optional.of(message("generator.opened.otherPack", describePacks(), pack.name()));
        if (provenance.generator() != Generator.VERSION) return Optional.of(message("generator.opened.otherVersion"));
        return IntStream.range(0, packs.size())
                .filter(i -> !PackSearch.isUnchanged(packs.get(i), pack.stack().get(i)))
                .mapToObj(i ->
                        message("generator.opened.changedPack", packs.get(i).name()))
                .findFirst();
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
                provenance.packs().stream().map(PackOrigin::name).collect(Collectors.joining(" + ")),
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
     * For a save that ends at the biome map: the wanted recipe, changed so that it gives exactly the saved map even if the
     * solver would now give another. A recipe with another sketch, seed or size is returned unchanged.
     */
    public Recipe keepingMap(Recipe wanted, Generator generator) {
        return biomeMap.filter(map -> world.isEmpty()
                        && wanted.basis().equals(recipe.basis())
                        && of(recipe).missingFrom(generator.pack()).isEmpty()
                        && hasOnly(generator.pack().legend(), map))
                .map(map -> generator.withSavedBiomeMap(wanted, map))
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
     * @throws BadInputException if the recipe breaks the generator's policy, or the generator has another pack than this
     *     was made with
     */
    public World regenerate(Generator generator) {
        requirePack(generator.pack());
        return generator.generate(recipe);
    }

    /**
     * Refuses a pack that this {@linkplain #isFor is not for}, before its recipe is generated again.
     *
     * @throws BadInputException naming the packs that are needed
     * @since 0.2.0
     */
    public void requirePack(Pack pack) {
        if (!isFor(pack))
            throw new BadInputException("this was made with " + describePacks() + ", and would be another world with '"
                    + pack.name() + "'; give its pack to Generator.withPack, or accept the change with Saved.madeWith");
    }
}
