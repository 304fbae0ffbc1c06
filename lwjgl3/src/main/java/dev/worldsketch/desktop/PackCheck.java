package dev.worldsketch.desktop;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.backdrop.PackScenes;
import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.gdx.internal.graphics.FramePixels;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Every problem of a pack: those of its JSON, then of its art and its settings, then of trial worlds. */
final class PackCheck {
    private static final Size TRIAL_SIZE = new Size(512, 256);

    private PackCheck() {}

    static List<String> of(Path folder) {
        return of(List.of(PackSource.of(folder)));
    }

    static List<String> of(List<PackSource> stack) {
        return of(stack, note -> {});
    }

    /** {@code notes} is told what is worth knowing, but is no problem. */
    static List<String> of(List<PackSource> stack, Consumer<String> notes) {
        Problems problems = new Problems();
        List<String> found = Pack.problems(stack, pack -> {
            problems.gather(() -> checkSettingsAndArt(pack, problems));
            return problems.all();
        });
        if (problems.hasErrors()) return found;
        Pack pack;
        try {
            pack = Pack.load(stack);
        } catch (BadInputException reportedAlready) {
            return found;
        }
        pack.internals(PackData.class).tiledNotes().forEach(notes);
        UnusedLoot.notes(pack).forEach(notes);
        Problems ofTrials = new Problems();
        ofTrials.gather(() -> {
            Generator generator = Generator.standard().withPack(pack);
            StructureTrial trial = new StructureTrial(generator);
            // Structures with rules have trials of their own, as this small world may be too small for them.
            makeTrialWorld(trial.withoutRules());
            trial.report(ofTrials);
            new LandmarkTrial(generator).report(ofTrials);
        });
        return Stream.concat(found.stream(), ofTrials.all().stream()).toList();
    }

    private static void checkSettingsAndArt(Pack pack, Problems problems) {
        List<Setting> settings = Generator.standard().settings();
        pack.internals(PackData.class)
                .settingRules()
                .forEach(rule -> problems.check(() -> rule.checkAgainst(settings)));
        Json tiles =
                pack.internals(PackData.class).json("pack.json").orElseThrow().get("tiles");
        for (Tile tile : pack.legend().tiles()) {
            tiles.find(tile.name())
                    .filter(Json::isObject)
                    .ifPresent(entry -> problems.check(() -> checkArt(pack, tile, entry, problems)));
        }
        new PackScenes(pack, problems).dispose();
        if (!problems.hasErrors()) FramePixels.check(pack);
    }

    private static void checkArt(Pack pack, Tile tile, Json entry, Problems problems) {
        Optional<Pixmap> art = TileArt.of(pack, tile);
        art.ifPresent(Pixmap::dispose);
        if (art.isEmpty() && entry.find("art").isEmpty() && entry.find("like").isEmpty()) {
            problems.warn(
                    entry,
                    "the art of '" + tile.name() + "' is missing; draw art/" + tile.name()
                            + ".png, borrow some with \"like\", or choose flat colour with \"art\": false");
        }
    }

    /** A pass that has a file of its own in the pack reads it only when it runs. */
    private static void makeTrialWorld(Generator generator) {
        List<Biome> biomes = generator.pack().legend().biomes();
        Sketch stripes =
                Sketch.of(biomes.size(), 4, (x, y) -> y < 3 ? biomes.get(x).name() : null);
        generator.generate(Recipe.of(stripes).withSize(TRIAL_SIZE));
    }
}
