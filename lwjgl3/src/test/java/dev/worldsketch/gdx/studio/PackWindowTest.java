package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing a pack, and opening work that needs one, in a real window. */
class PackWindowTest {
    private static final Size SMALL = new Size(256, 128);

    private final Generator generator = Generator.standard();

    @TempDir
    Path folder;

    private static String packOf(StudioDriver studio) {
        return studio.world().pack().orElseThrow().name();
    }

    private static void awaitPack(StudioDriver studio, String name) {
        studio.window.await(
                "the pack is " + name,
                () -> studio.parts().session.pack().name().equals(name));
        assertThat(packOf(studio)).isEqualTo(name);
    }

    private Path pack(String name, String tile) throws IOException {
        Path pack = Files.createDirectories(folder.resolve("mods/deep").resolve(name));
        Files.writeString(
                pack.resolve("pack.json"),
                "{\"extends\": \"default\", \"tiles\": {\"" + tile + "\": {\"like\": \"stone\"}}}");
        return pack;
    }

    private Path saveWith(Pack pack) throws IOException {
        Path file = folder.resolve("theirs.worldsketch");
        WorldFile.save(
                generator
                        .withPack(pack)
                        .generate(Recipe.of(Starter.first(pack).sketch()).withSize(SMALL)),
                file);
        return file;
    }

    private static void chooser(StudioDriver studio) {
        studio.click("File");
        studio.click("Choose a pack...");
    }

    @Test
    void packsAreChosenStackedAndUndone() throws IOException {
        Path moon = pack("moon", "chalk");
        Path zip = folder.resolve("caves.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("pack.json"));
            out.write(Files.readAllBytes(pack("caves", "flint").resolve("pack.json")));
        }
        try (StudioDriver studio = new StudioDriver(() -> StudioDriver.small(generator))) {
            chooser(studio);
            for (Path pack : List.of(moon, zip)) {
                studio.click("A folder or zip...");
                studio.chooseFile(pack);
            }
            studio.click("raise caves.zip");
            studio.click("Use it");
            awaitPack(studio, "caves + moon");
            assertThat(studio.world().legend().tiles()).extracting(Tile::name).contains("chalk", "flint");

            pack("moon", "soapstone");
            studio.window.await(
                    "the chosen pack is watched",
                    () -> studio.parts().session.pack().legend().tiles().stream()
                            .anyMatch(tile -> tile.name().equals("soapstone")));

            chooser(studio);
            studio.window.screenshot("pack-chooser");
            studio.click("pack alien");
            studio.click("Use it");
            studio.awaitDialog("This pack has other biomes");
            studio.window.screenshot("pack-other-biomes");
            studio.click("Use its example");
            awaitPack(studio, "alien");

            studio.window.press("ctrl+z");
            awaitPack(studio, "caves + moon");
            chooser(studio);
            studio.click("pack alien");
            studio.click("Use it");
            studio.click("Erase those");
            awaitPack(studio, "alien");
        }
    }

    @Test
    void aSaveFindsItsPackOrAsksForItByName() throws IOException {
        Path alien = saveWith(Pack.shipped("alien"));
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).open(alien))) {
            awaitPack(studio, "alien");

            Path moon = pack("moon", "chalk");
            Path file = saveWith(Pack.load(moon));
            Path moved = Files.move(
                    moon, Files.createDirectory(folder.resolve("moved")).resolve("moon"));
            studio.studio().open(file);
            studio.awaitDialog("This needs another pack");
            assertThat(studio.text(null)).contains("the pack 'moon'");
            studio.window.screenshot("pack-needed");
            studio.click("Choose the pack...");
            studio.click("Use it");
            studio.awaitDialog("That is another pack");
            studio.click("Choose again");
            studio.click("A folder or zip...");
            studio.chooseFile(moved);
            studio.click("Use it");
            awaitPack(studio, "moon");
            assertThat(studio.window.read(() -> studio.parts().session.file())).contains(file);

            studio.click("Share");
            assertThat(studio.text(null)).contains("It cannot hold the pack 'moon'");
            studio.window.screenshot("share-with-pack");
        }
    }

    @Test
    void aHostsPolicyLeavesNoWayToAnotherPack() throws IOException {
        Path file = saveWith(Pack.load(pack("moon", "chalk")));
        Generator hosts = generator.withPolicy(Policy.shipped("sandbox"));
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(hosts).open(file))) {
            studio.awaitDialog("This needs another pack");
            assertThat(studio.text(null)).contains("'moon'", "this game does not use");
            assertThat(studio.shows("Choose the pack...")).isFalse();
            studio.click("Open anyway");
            studio.click("canvas", 0.9, 0.95, TestWindow.RIGHT);
            studio.awaitDialog("Make this world anew?");
            studio.window.screenshot("pack-remake");
            studio.click("Make it anew");
            awaitPack(studio, "default");
            assertThat(studio.window.read(() -> studio.parts().session.file()))
                    .as("Save spares the original")
                    .isEmpty();
            studio.click("File");
            assertThat(studio.shows("Save as...")).isTrue();
            assertThat(studio.shows("Choose a pack...")).isFalse();
        }
    }

    @Test
    void workshopStructuresComeBackWithTheirWorld() throws IOException {
        Path data = folder.resolve("data");
        Path file = folder.resolve("mine.worldsketch");
        String hash;
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(data))) {
            studio.click("Workshop");
            studio.click("Save as a structure");
            studio.replaceText("pack folder", folder.resolve("mod").toString());
            studio.click("Save it");
            awaitPack(studio, "mod");
            assertThat(studio.world().objectsOfType("structure:my-structure")).isNotEmpty();
            hash = studio.world().hash();
        }
        for (String name : List.of("mod/pack.json", "mod/structures.json", "mod")) Files.delete(folder.resolve(name));

        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(data))) {
            studio.click("Recover");
            awaitPack(studio, "mod");
            assertThat(studio.world().hash()).isEqualTo(hash);
            studio.window.press("ctrl+s");
            studio.chooseFile(file);
            studio.window.await("it is saved", () -> !studio.parts().session.isUnsaved());
        }
        assertThat(WorldFile.read(Files.readAllBytes(file)).findPack(List.of()).map(Pack::name))
                .contains("mod");
    }
}
