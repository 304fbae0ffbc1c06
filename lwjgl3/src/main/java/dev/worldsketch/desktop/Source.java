package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.generator.BiomeGeneration;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Missing;
import dev.worldsketch.save.Saved;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The file or share code that a command starts from, its pack, and how it becomes a world under the options. */
final class Source {
    final OpenedFile opened;
    final Generator generator;
    /** The input's own recipe, with the options applied. */
    final Recipe asked;
    /** The same, continued if that was asked for, and else made to keep a saved biome map. */
    final Recipe recipe;

    private final Input input;
    private final RecipeOptions options;
    private final Saved saved;
    private final Missing missing;
    private final boolean packChosen;
    private final boolean underPolicy;
    private final List<String> notes = new ArrayList<>();

    Source(Input input, RecipeOptions options) {
        this.input = input;
        packChosen = options.generatorOptions().hasPack();
        underPolicy = options.generatorOptions().hasPolicy();
        Pack given = options.generatorOptions().pack();
        opened = input.read(options.colourOptions().palette(given));
        options.colourOptions().requirePicture(opened.picture().isPresent());
        ColourOptions.note(opened).ifPresent(notes::add);
        saved = opened.saved();
        Optional<Pack> found =
                packChosen || saved.isFor(given) ? Optional.empty() : saved.findPack(input.nearbyFolders());
        found.ifPresent(pack -> notes.add("Using the pack that this was made with: " + sourcesOf(pack) + "."));
        generator = options.generator(found.orElse(given));
        missing = saved.missingFrom(generator.pack());
        missing.sentence().ifPresent(notes::add);
        asked = options.applyTo(opened.recipe(generator), generator, notes::add);
        this.options = options;
        recipe = options.continues() ? continued(asked) : saved.keepingMap(asked, generator);
    }

    /** The recipe with another seed, which also continues the drawing in another way. */
    Recipe withSeed(long seed) {
        return options.continues() && seed != recipe.seed() ? continued(asked.withSeed(seed)) : recipe.withSeed(seed);
    }

    private Recipe continued(Recipe drawn) {
        requirePackOf(drawn);
        return naming(() -> options.continued(drawn, generator));
    }

    private static String sourcesOf(Pack pack) {
        return pack.sources().stream().map(Object::toString).collect(Collectors.joining(" + "));
    }

    /**
     * What was guessed, found or adapted, and how the pack differs from the input's own.
     *
     * @param remade whether the world is generated, and not taken from the save as it is
     */
    List<String> notes(boolean remade) {
        List<String> all = new ArrayList<>(notes);
        if (remade
                && !packChosen
                && !opened.sketchOnly()
                && saved.provenance().packs().isEmpty())
            all.add("This file does not say which pack it was made with; if it was not the default, add --pack.");
        if (remade || !saved.isFor(generator.pack())) {
            saved.warning(generator.pack())
                    .or(() -> opened.code().flatMap(code -> code.warningMessage(generator)))
                    .map(Message::toString)
                    .map(warning -> lacksItsPack() ? warning + " For its own art, " + howToSupply() + "." : warning)
                    .ifPresent(all::add);
        }
        return all;
    }

    /** The file's world, if it is this recipe's. Under a policy its tiles prove nothing, so there is none. */
    Optional<World> savedWorld(Recipe wanted) {
        Optional<World> world = saved.world().filter(own -> own.recipe().equals(wanted) && !underPolicy);
        if (saved.isFor(generator.pack())) world.ifPresent(own -> own.setPack(generator.pack()));
        return world;
    }

    BiomeGeneration solveBiomes(Recipe wanted) {
        requirePackOf(wanted);
        return naming(() -> generator.solveBiomes(wanted));
    }

    /** Shows its progress on {@code err}, if that is a terminal. */
    Generation generate(Recipe wanted, PrintWriter err) {
        requirePackOf(wanted);
        try (TerminalProgress progress = new TerminalProgress(err)) {
            Generation generation = naming(() -> generator.run(wanted, progress));
            // The new world's save needs the copy of the Workshop's structures as much as the old one did.
            List<CarriedPack> carried = CarriedPack.in(saved.data());
            World world = generation.world();
            if (!carried.isEmpty())
                world.setData(CarriedPack.put(CarriedPack.of(generator.pack(), carried), world.data()));
            return generation;
        }
    }

    /** Only {@code --pack} may give a save or a code to another pack than its own. */
    void requirePackOf(Recipe wanted) {
        if (lacksItsPack())
            throw input.named(new BadInputException("this was made with " + saved.describePacks()
                    + ", which cannot be found or loaded; " + howToSupply()
                    + ", or use --pack default to make another world from it"));
        if (wanted.sketch().biomes().stream().anyMatch(missing.biomes()::contains))
            throw input.named(
                    new BadInputException(missing.sentence().orElseThrow() + " Choose its pack with --pack."));
    }

    private boolean lacksItsPack() {
        return !packChosen && !saved.isFor(generator.pack());
    }

    private String howToSupply() {
        return saved.provenance().packs().size() > 1
                ? "name each folder or zip with --pack, in that order"
                : "name its folder or zip with --pack";
    }

    /** The options are checked by now, so whatever the generator refuses came from the input. */
    <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException bad) {
            throw input.named(bad);
        }
    }
}
