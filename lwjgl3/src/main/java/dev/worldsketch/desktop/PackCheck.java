package dev.worldsketch.desktop;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Every problem of a pack: those of its JSON, then of its art and its settings, then of a trial world. */
final class PackCheck {
    private static final Size TRIAL_SIZE = new Size(512, 256);

    private PackCheck() {}

    static List<String> of(Path folder) {
        List<String> found = Pack.problems(folder, pack -> {
            Problems problems = new Problems();
            problems.gather(() -> checkSettingsAndArt(pack, problems));
            return problems.all();
        });
        if (!found.isEmpty()) return found;
        try {
            makeTrialWorld(Pack.load(folder));
            return List.of();
        } catch (BadInputException bad) {
            return List.of(String.valueOf(bad.getMessage()));
        }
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
    private static void makeTrialWorld(Pack pack) {
        List<Biome> biomes = pack.legend().biomes();
        Sketch stripes =
                Sketch.of(biomes.size(), 4, (x, y) -> y < 3 ? biomes.get(x).name() : null);
        Generator.standard().withPack(pack).generate(Recipe.of(stripes).withSize(TRIAL_SIZE));
    }
}
