package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.worldsketch.Size;
import dev.worldsketch.board.Board;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.studio.state.Adaptation;
import dev.worldsketch.gdx.internal.studio.state.SeedStrip;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studio in a real window, with real mouse and key events. */
class StudioWindowTest {
    private final Generator generator = Generator.standard();

    @TempDir
    Path folder;

    @Test
    void drawTuneUndoSaveReopenPlayAndReturn() throws IOException {
        Path file = folder.resolve("mine.worldsketch");
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(folder.resolve("data")))) {
            String first = studio.world().hash();

            studio.click("Lava");
            studio.drag("canvas", 0.05, 0.92, 0.3, 0.92);
            Recipe drawn = studio.recipe();
            assertThat(IntStream.range(4, 19).mapToObj(x -> drawn.sketch().biomeAt(x, 29)))
                    .containsOnly("lava");
            assertThat(studio.world().hash())
                    .isNotEqualTo(first)
                    .isEqualTo(generator.generate(drawn).hash());
            BiomeMap map = studio.world().biomeMap();
            assertThat(IntStream.range(13, 16).mapToObj(y -> map.biomeAt(5, y).name()))
                    .contains("lava");

            studio.drag("slider caves.amount", 0.5, 0.5, 0.7, 0.5, 0.9, 0.5);
            assertThat(studio.recipe().settings().chosen().get("caves.amount")).isBetween(0.85, 0.97);
            assertThat(studio.text("field caves.amount")).startsWith("0.9");
            studio.window.press("ctrl+z");
            assertThat(studio.recipe()).isEqualTo(drawn);
            studio.enter("field liquids.amount", "0,25");
            studio.enter("seed", "any text");
            Recipe tuned = drawn.with("liquids.amount", 0.25).withSeed(Recipe.seedOf("any text"));
            assertThat(studio.recipe()).isEqualTo(tuned);

            studio.window.press("ctrl+s");
            studio.chooseFile(folder.resolve("mine"));
            studio.window.await("it is saved", () -> !studio.parts().session.isUnsaved());
            String saved = studio.world().hash();
            assertThat(Importer.open(file, generator.pack())
                            .world()
                            .orElseThrow()
                            .hash())
                    .isEqualTo(saved);

            studio.click("canvas", 0.9, 0.95, TestWindow.RIGHT);
            assertThat(studio.recipe().sketch().biomeAt(40, 31)).isEqualTo("lava");
            studio.click("File");
            studio.click("mine.worldsketch");
            studio.awaitDialog("Save your changes first?");
            studio.click("Don't save");
            assertThat(studio.recipe()).isEqualTo(tuned);
            assertThat(studio.world().hash()).isEqualTo(saved);

            playAndDig(studio);
            assertThat(studio.recipe()).isEqualTo(tuned);
            String dug = studio.world().hash();
            assertThat(dug).isNotEqualTo(saved);
            studio.window.press("n");
            studio.click("Make it anew");
            assertThat(studio.world().hash()).isNotEqualTo(dug);
            studio.click("Undo");
            assertThat(studio.world().hash()).isEqualTo(dug);
        }
    }

    private static long decidedCells(StudioDriver studio) {
        return studio.window.read(() -> {
            Board board = studio.parts().biomes.map.board().orElseThrow();
            return IntStream.range(0, board.width() * board.height())
                    .filter(cell -> board.tileAt(cell) >= 0)
                    .count();
        });
    }

    private static void playAndDig(StudioDriver studio) {
        World world = studio.world();
        String before = world.hash();
        studio.click("Play");
        studio.window.await("play has begun", () -> studio.parts().playing.isOn());
        assertThat(studio.window.read(() ->
                        studio.parts().playing.screen().orElseThrow().player().x()))
                .isCloseTo(world.spawn().x(), within(3f));
        studio.window.moveMouse(640, 470);
        studio.window.holdButton(TestWindow.LEFT);
        studio.window.await(
                "a tile is dug",
                () -> !studio.parts()
                        .playing
                        .screen()
                        .orElseThrow()
                        .world()
                        .hash()
                        .equals(before));
        studio.window.releaseButton(TestWindow.LEFT);
        studio.window.press("Escape");
        studio.window.await("play has ended", () -> !studio.parts().playing.isOn());
    }

    @Test
    void lookAtRulesAndSeedsThenPlayFromAClickAndHandTheWorldOver() throws IOException {
        AtomicReference<World> finished = new AtomicReference<>();
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).onFinished("Start game", finished::set))) {
            studio.world();
            studio.click("Biomes");
            studio.window.await(
                    "the map is made", () -> studio.parts().biomes.map.board().isPresent());
            studio.click("One cell");
            long decided = decidedCells(studio);
            assertThat(studio.window.read(() ->
                            studio.parts().biomes.map.board().orElseThrow().isSolved()))
                    .isFalse();
            studio.click("One cell");
            assertThat(decidedCells(studio)).isGreaterThan(decided);
            assertThat(studio.text(null)).contains("WHO TOUCHES WHOM", "Low to high");
            studio.click("Loop seeds");
            studio.window.await(
                    "two seeds have passed", () -> studio.studio().recipe().seed() >= 3);
            studio.click("World");
            studio.click("Undo");
            assertThat(studio.recipe().seed()).isEqualTo(1);

            studio.window.await(
                    "other seeds are shown",
                    () -> studio.parts().seeds.options().size() == SeedStrip.SEEDS
                            && studio.parts().seeds.options().get(0).seed() == 2);
            studio.click("seed 2");
            assertThat(studio.recipe().seed()).isEqualTo(4);
            World world = studio.world();
            studio.moveTo("world", 0.5, 0.03);
            assertThat(studio.text("hover")).contains("Lava");

            studio.click("world", 0.8, 0.9, TestWindow.LEFT);
            studio.window.await("play has begun", () -> studio.parts().playing.isOn());
            assertThat(studio.window.read(() -> studio.parts()
                            .playing
                            .screen()
                            .orElseThrow()
                            .player()
                            .x()))
                    .isCloseTo(0.8f * world.width(), within(8f));
            studio.window.press("Escape");
            studio.click("Start game");
            studio.window.await("the host has its world", () -> finished.get() != null);
            assertThat(finished.get().recipe()).isEqualTo(studio.recipe());
        }
    }

    @Test
    void importAPictureShareItAndSurviveABrokenFile() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.png"), "not a picture");
        try (StudioDriver studio = new StudioDriver(() -> StudioDriver.small(generator))) {
            studio.world();
            studio.window.run(() -> studio.studio().open(broken));
            studio.awaitDialog("That did not work");
            assertThat(studio.text(null)).contains("broken.png").doesNotContain("Exception");
            studio.window.press("Escape");

            studio.window.press("ctrl+i");
            studio.chooseFile(Checkout.file("assets/sketches/islands.png"));
            studio.click("colour #1F6FD6");
            studio.click("Lush");
            studio.click("Use this sketch");
            Recipe imported = studio.recipe();
            assertThat(imported.sketch().biomes()).contains("lush", "sky").doesNotContain("ocean");

            studio.window.press("ctrl+c");
            studio.window.press("ctrl+n");
            studio.click("Volcano");
            studio.click("Don't save");
            assertThat(studio.recipe().sketch().biomes()).contains("lava");
            studio.window.press("ctrl+v");
            assertThat(studio.recipe()).isEqualTo(imported);

            studio.window.press("ctrl+shift+e");
            studio.chooseFile(folder.resolve("map"));
            studio.window.await(
                    "the map is exported",
                    () -> studio.parts().status.message().toString().startsWith("Exported"));
            assertThat(folder.resolve("map.tmx")).content().contains("width=\"512\"");
        }
    }

    @Test
    void aPolicyShowsAsLocksAndABudgetAndAFileThatBreaksItIsOfferedAdapted() throws IOException {
        Generator strict = generator.withPolicy(Policy.read("""
                {"settings": {"liquids.amount": {"locked": 0.4}, "caves.amount": {"max": 0.6}, "treasure.count": {"hidden": true}},
                 "biomes": {"share": {"lava": {"max": 0.2}, "lush": {"max": 0}}},
                 "studio": {"tools": ["brush", "fill"], "exports": []}}
                """.getBytes(StandardCharsets.UTF_8), "policy.json"));
        Path file = folder.resolve("cheat.worldsketch");
        WorldFile.save(
                Saved.of(Recipe.of(Sketch.of(16, 8, (x, y) -> y < 5 ? "lava" : "sky"))
                        .withSize(new Size(256, 128))),
                file);
        try (StudioDriver studio = new StudioDriver(() -> StudioDriver.small(strict))) {
            Recipe first = studio.world().recipe();
            assertThat(Stream.of("lock liquids.amount", "budget lava", "Brush")).allMatch(studio::shows);
            assertThat(Stream.of("slider treasure.count", "Lush", "Tunnel")).noneMatch(studio::shows);
            studio.drag("slider liquids.amount", 0.5, 0.5, 0.9, 0.5);
            studio.click("Lava");
            studio.click("canvas", 0.9, 0.95, TestWindow.RIGHT);
            assertThat(studio.recipe()).isEqualTo(first);
            assertThat(studio.text("status")).contains("20%");
            studio.enter("field caves.amount", "1");
            assertThat(studio.recipe().settings().chosen()).containsEntry("caves.amount", 0.6);

            studio.window.run(() -> studio.studio().open(file));
            studio.click("Discard them");
            studio.awaitDialog("This breaks the game's rules");
            studio.click("Adapt it");
            studio.awaitDialog(Adaptation.TITLE.toString());
            assertThat(studio.text(null)).contains("256x128");
            studio.click("OK");
            assertThat(strict.violations(studio.world().recipe())).isEmpty();
            assertThat(studio.recipe().size()).isEqualTo(new Size(256, 128));
        }
    }

    @Test
    void everyPageOutlastsThePackLosingABiomeThatIsDrawn() throws IOException {
        String pack = "{\"version\": 1, \"extends\": \"default\", \"biomes\": {%s}}";
        Files.writeString(
                folder.resolve("pack.json"),
                pack.formatted(IntStream.range(0, 6)
                        .mapToObj(i -> "\"gone%d\": {\"like\": \"rocky\", \"colour\": \"#00FF%d0\"}".formatted(i, i))
                        .collect(Collectors.joining(","))));
        Generator wider = generator.withPack(Pack.load(folder));
        try (StudioDriver studio = new StudioDriver(() -> StudioDriver.small(wider))) {
            studio.click("Gone5");
            studio.click("canvas", 0.9, 0.95, TestWindow.RIGHT);
            for (Step step : Step.values()) {
                // The swap is made directly, since a watched folder would take a second each time.
                studio.window.run(() -> studio.parts().watchedPack.reloaded(wider, ""));
                studio.click(step.label.toString());
                studio.world();
                studio.window.await(
                        "the map is made",
                        () -> step != Step.BIOMES || !studio.parts().biomes.map.isBusy());
                studio.window.run(() -> studio.parts().watchedPack.reloaded(generator, ""));
                studio.window.await(
                        "it is refused",
                        () -> studio.parts().session.preview.failure().isPresent());
                studio.window.frames(3);
                assertThat(studio.text(null)).contains("gone5").doesNotContain("Something went wrong");
            }
        }
    }

    @Test
    void anEditedPackIsLoadedAgainAndABrokenOneKeepsTheLastWorld() throws IOException {
        String pack = "{\"version\": 1, \"name\": \"mine\", \"extends\": \"default\", \"biomes\": {%s}}";
        Path file = Files.writeString(folder.resolve("pack.json"), pack.formatted(""));
        try (StudioDriver studio = new StudioDriver(
                () -> StudioDriver.small(generator.withPack(Pack.load(folder))).watchPack(folder))) {
            String first = studio.world().hash();
            Files.writeString(
                    file,
                    pack.formatted(
                            "\"rocky\": {\"rock\": \"marble\"}, \"[RED]R&D <x>\": {\"colour\": \"#00FFFF\", \"rock\": \"ice\", \"wall\": \"ice-wall\"}"));
            studio.window.await("the new biome is in the palette", () -> studio.find("[RED]R&D <x>") != null);
            assertThat(studio.window.read(studio.parts().editor::biome)).isEqualTo("[RED]R&D <x>");
            assertThat(studio.isInView("Import a picture"))
                    .as("the panel's end, with 13 biomes")
                    .isTrue();
            String second = studio.world().hash();
            assertThat(second).isNotEqualTo(first);
            Files.writeString(file, pack.formatted("\"rocky\": {\"rock\": \"marbel\"}"));
            studio.window.await("the error is shown", () -> studio.find("notice") != null);
            assertThat(studio.text("notice")).contains("pack.json", "marble");
            assertThat(studio.world().hash()).isEqualTo(second);

            String many = IntStream.range(0, 40)
                    .mapToObj(n -> "\"land%d\": {\"like\": \"rocky\", \"colour\": \"#%06X\"}"
                            .formatted(n, 0x100001 + n * 0x050301))
                    .collect(Collectors.joining(","));
            Files.writeString(file, pack.formatted(many));
            studio.window.await("the palette is long", () -> studio.find("Land39") != null);
            assertThat(studio.isInView("Land39")).isFalse();
            Files.writeString(
                    file, pack.formatted(many + ", \"last\": {\"like\": \"rocky\", \"colour\": \"#00FFFF\"}"));
            studio.window.await("the last biome is in the palette", () -> studio.find("Last") != null);
            assertThat(studio.isInView("Last")).isTrue();
        }
    }

    @Test
    void brokenArtIsNamedAndTheStudioCarriesOn() throws IOException {
        Files.writeString(folder.resolve("pack.json"), "{\"extends\": \"default\"}");
        Files.writeString(Files.createDirectory(folder.resolve("art")).resolve("dirt.png"), "no picture");
        try (StudioDriver studio = new StudioDriver(() -> StudioDriver.small(generator.withPack(Pack.load(folder))))) {
            studio.world();
            long textures = studio.textures();
            studio.window.press("p");
            studio.awaitDialog("That did not work");
            assertThat(studio.text(null)).contains("dirt.png", "give a PNG").doesNotContain("a sketch must");
            assertThat(studio.textures()).isEqualTo(textures);
            studio.window.press("Escape");
            studio.moveTo("world", 0.5, 0.5);
            studio.window.xdotool("click", "--repeat", "14", "--delay", "1", String.valueOf(TestWindow.WHEEL_UP));
            studio.awaitDialog("That did not work");
            studio.window.press("Escape");
            assertThat(studio.shows("OK")).isFalse();
        }
    }
}
