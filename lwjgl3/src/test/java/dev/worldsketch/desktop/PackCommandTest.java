package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackCommandTest {
    @TempDir
    Path folder;

    private Path pack(String name, String json) throws IOException {
        Path pack = Files.createDirectories(folder.resolve(name));
        Files.writeString(pack.resolve("pack.json"), json);
        return pack;
    }

    @Test
    void theStarterWorksAndIsNeverOverwritten() {
        Path pack = folder.resolve("my 100% pack");
        Cli.succeed("pack", "new", pack);
        Cli.succeed("pack", "check", pack);
        assertThat(Pack.load(pack).name()).isEqualTo("my 100% pack");
        assertThat(pack.resolve("palette.gpl"))
                .content(StandardCharsets.UTF_8)
                .startsWith("GIMP Palette\n")
                .contains("255 140  26\tcandy\n", "\tgreen\n");
        assertThat(Cli.refusal("pack", "new", pack)).contains("not empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "alien"})
    void theShippedPacksHaveNoProblem(String name) {
        Cli.succeed("pack", "check", Checkout.file("assets/packs/" + name));
    }

    @Test
    void checkListsEveryProblemWithItsLine() throws IOException {
        Path pack = pack("bad", """
                { "extends": "default",
                  "tiles": {
                    "jelly": { "kind": "block", "colour": "#112233" },
                    "jam": { "kind": "blok", "colour": "#112233", "art": "jam.png" } },
                  "biomes": {
                    "one": { "like": "rocky", "colour": "#4DB848" },
                    "two": { "like": "rocky", "colour": "#828282",
                      "rok": "stone",
                      "turf": "jely",
                      "wall": "stone",
                      "roughness": 9 } },
                  "settings": { "cave.amount": { "max": 0.5 } } }
                """);
        Cli check = Cli.run("pack", "check", pack);
        assertThat(check.exit()).isEqualTo(2);
        assertThat(check.err().lines())
                .hasSize(10)
                .allMatch(line -> line.startsWith(pack.resolve("pack.json") + ": line "));
        assertThat(check.err())
                .contains(
                        "line 3: the art of 'jelly' is missing",
                        "line 4: unknown kind 'blok'; did you mean 'block'?",
                        "line 4: the art 'jam.png' is missing",
                        "line 6: the colour #4DB848 of 'one' is a duplicate of that of 'grassland'",
                        "line 7: the colour #828282 of 'two' is easily confused with that of 'rocky'",
                        "line 8: unknown key 'rok'; did you mean 'rock'?",
                        "line 9: unknown tile 'jely'; did you mean 'jelly'?",
                        "line 10: 'wall' needs a tile of kind wall",
                        "line 11: 'roughness' must be a number from 0 to 2",
                        "line 12: unknown setting 'cave.amount'; did you mean 'caves.amount'?");
    }

    @Test
    void aStructureThatCanNeverBeBuiltIsReportedThoughThePackLoads() throws IOException {
        Path pack = new TestPacks(folder).mod("p", "", "structures.json", """
                {`structures`: {`mine`: null, `ruin`: null, `village`: null, `dungeon`: null, `labyrinth`: null,
                  `twice`: {`model`: `tiled`, `width`: 12, `height`: 6,
                    `tiles`: {`t`: {`once`: true, `rows`: [`######`, `......`, `......`, `......`, `......`, `######`]}}},
                  `low`: {`model`: `tiled`, `width`: 12, `height`: 4, `tiles`: {`t`: {`rows`: [`####`, `....`, `####`, `####`]}}},
                  `hall`: {`model`: `tiled`, `width`: 12, `height`: 6,
                    `tiles`: {`t`: {`rows`: [`######`, `......`, `......`, `......`, `......`, `######`]}}}}}""");
        assertThat(Pack.load(pack).structures()).hasSize(3);
        assertThat(Cli.run("pack", "check", pack).err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("line 2: 'twice' can never be built", "'once'"),
                        line -> assertThat(line).contains("line 4: 'low' can never be built", "2x3"));
    }

    @Test
    void checkReportsTheConflictsOfAStack() throws IOException {
        Path a = new TestPacks(folder).mod("a", "`biomes`: {`rocky`: {`rock`: `marble`}}");
        Path b = Files.write(
                folder.resolve("b.zip"),
                TestPacks.zip(
                        StandardCharsets.UTF_8,
                        "pack.json",
                        "{`extends`: `default`, `biomes`: {`rocky`: {`rock`: `basalt`}}}"));
        assertThat(Cli.refusal("pack", "check", a, b)).contains("conflict", "biomes.rocky.rock", "b.zip");
    }

    @Test
    void aCycleOfParentsIsNamed() throws IOException {
        pack("b", "{\"extends\": \"../a\"}");
        assertThat(Cli.refusal("pack", "check", pack("a", "{\"extends\": \"B\"}")))
                .contains("line 1", "a -> b -> a");
    }

    @Test
    void artOfTheWrongSizeIsNamed() throws IOException {
        Path pack = pack("p", "{\"extends\": \"default\"}");
        Pictures.writeAndDispose(
                Pictures.blank(20, 16, Pixmap.Format.RGBA8888),
                Files.createDirectory(pack.resolve("art")).resolve("dirt.png"));
        assertThat(Cli.refusal("pack", "check", pack)).contains("dirt.png", "20x16");
    }

    @Test
    void aSaveWhosePackIsMissingNamesWhatIsMissingAndLosesNothing() throws IOException {
        World world = Generator.standard()
                .withPack(Pack.shipped("alien"))
                .generate(Recipe.of(Sketch.of(1, 2, (x, y) -> y == 0 ? "hive" : "sky"))
                        .withSize(new Size(128, 64)));
        Path file = folder.resolve("alien.worldsketch");
        WorldFile.save(world, file);
        assertThat(Cli.succeed("generate", file, "--pack", "default", "-o", folder)
                        .err())
                .contains("hive", "regolith", "the pack 'alien'");
        assertThat(folder.resolve("world.worldsketch")).hasSameBinaryContentAs(file);
        assertThat(Cli.refusal("generate", file, "--pack", "default", "-o", folder, "--seed", 2))
                .contains("hive", "'alien'", "--pack");
    }
}
