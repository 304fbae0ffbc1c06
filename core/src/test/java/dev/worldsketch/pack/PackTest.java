package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.Size;
import dev.worldsketch.edit.Family;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackTest {
    @TempDir
    Path folder;

    private Path pack(String name, String json) throws IOException {
        Path pack = Files.createDirectories(folder.resolve(name));
        Files.writeString(pack.resolve("pack.json"), json.replace('`', '"'));
        return pack;
    }

    @Test
    void aChildChangesOnlyWhatItNames() throws IOException {
        pack("base", "{`extends`: `default`, `biomes`: {`desert`: {`caves`: {`flat`: 3}}, `swamp`: null}}");
        Pack child = Pack.load(pack("child", "{`extends`: `base`, `biomes`: {`DESERT`: {`roughness`: 2}}}"));
        BiomeStyle desert =
                child.internals(PackData.class).content().style(child.legend().biomeId("desert"));
        BiomeStyle usual = Pack.standard()
                .internals(PackData.class)
                .content()
                .style(Pack.standard().legend().biomeId("desert"));
        assertThat(List.of(
                        desert.roughness(),
                        desert.caves().flat(),
                        desert.caves().round()))
                .containsExactly(2.0, 3.0, usual.caves().round());
        assertThat(desert.decor()).isEqualTo(usual.decor());
        assertThat(child.legend().findBiome("swamp")).isEmpty();
        assertThat(child.legend().tiles()).isEqualTo(Pack.standard().legend().tiles());
    }

    @Test
    void aPackMovesDefaultsAndNarrowsRanges() throws IOException {
        Generator generator = Generator.standard()
                .withPack(Pack.load(pack(
                        "p", "{`extends`: `default`, `settings`: {`caves.amount`: {`max`: 0.2, `default`: 0.1}}}")));
        Recipe recipe = Recipe.of(Sketch.blank(4, 4)).withSize(new Size(256, 128));
        assertThat(generator.generate(recipe).hash())
                .isEqualTo(Generator.standard()
                        .generate(recipe.with("caves.amount", 0.1))
                        .hash());
        assertThatThrownBy(() -> generator.generate(recipe.with("caves.amount", 0.3)))
                .hasMessageContaining("from 0 to 0.2");
    }

    @Test
    void borrowedArtTakesTheNewColourAndKeepsItsShape() throws IOException {
        Pack pack = Pack.load(
                pack(
                        "p",
                        "{`extends`: `default`, `tiles`: {`red`: {`like`: `fern`, `colour`: `#C00000`}, `fern`: null}, `biomes`: {`jungle`: null}}"));
        Pixmap red = TileArt.of(pack, pack.legend().tiles().get(pack.legend().tileId("red")))
                .orElseThrow();
        Pixmap green = Pictures.decode(Pack.standard()
                .internals(PackData.class)
                .art("fern")
                .orElseThrow()
                .picture()
                .array());
        Set<Integer> shades = new HashSet<>();
        for (int at = 0; at < 256; at++) {
            int argb = Pictures.argb(red, at % 16, at / 16);
            assertThat(argb >>> 24).isEqualTo(Pictures.argb(green, at % 16, at / 16) >>> 24);
            if (argb >>> 24 > 0) shades.add(argb);
        }
        assertThat(shades).hasSizeGreaterThan(1).allMatch(argb -> (argb >> 16 & 0xFF) > (argb >> 8 & 0xFF) + 60);
        red.dispose();
        green.dispose();
    }

    @Test
    void aPackCannotReadOutsideItsFolder() throws IOException {
        Path other = Files.writeString(folder.resolve("other.png"), "not the pack's");
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("p")).resolve("link.png"), other);
        for (String path : List.of(
                "../other.png", "..\\\\other.png", "art/../../other.png", "/other.png", "C:/other.png", "link.png")) {
            Path pack = pack("p", "{`extends`: `default`, `tiles`: {`dirt`: {`art`: `" + path + "`}}}");
            assertThatThrownBy(() -> Pack.load(pack))
                    .hasMessageContaining("line 1")
                    .hasMessageContaining("outside the pack");
        }
        Path far = pack("deep/p", "{`extends`: `../../p`}");
        assertThatThrownBy(() -> Pack.load(far)).hasMessageContaining("there is no pack");
    }

    @Test
    void filesAreFoundInAnyLetterCase() throws IOException {
        Path pack = Files.createDirectories(folder.resolve("p/Art")).resolveSibling("");
        Files.writeString(folder.resolve("p/PACK.JSON"), "{\"extends\": \"Default\"}");
        Files.write(folder.resolve("p/Art/Dirt.PNG"), new byte[] {7});
        assertThat(Pack.load(pack)
                        .internals(PackData.class)
                        .art("dirt")
                        .orElseThrow()
                        .picture()
                        .array())
                .containsExactly(7);
    }

    @Test
    void theFingerprintFollowsContentAndNotLayout() throws IOException {
        Path pack = pack("p", "{`extends`: `default`}");
        String plain = Pack.load(pack).fingerprint();
        assertThat(Pack.load(pack("p", "// Note\n{ `extends`: `default`, }")).fingerprint())
                .isEqualTo(plain);
        Files.writeString(pack.resolve("structures.json"), "{\"structures\": {\"ruin\": {\"count\": 5}}}");
        assertThat(Pack.load(pack).fingerprint()).isNotEqualTo(plain);
    }

    @Test
    void aWatchSeesEditsToAParentEvenWhileItIsBroken() throws IOException {
        pack("base", "{`extends`: `default`}");
        PackWatch watch = new PackWatch(pack("child", "{`extends`: `base`}"));
        assertThat(watch.changed()).isFalse();
        pack("base", "{");
        assertThat(watch.changed()).isTrue();
        assertThat(watch.changed()).isFalse();
        pack("base", "{`extends`: `alien`}");
        assertThat(watch.changed()).isTrue();
    }

    private Path packWith(String file, String json) throws IOException {
        Path pack = pack("p", "{`extends`: `default`}");
        Files.writeString(pack.resolve(file), json.replace('`', '"'));
        return pack;
    }

    @Test
    void tilesThatAreLikeEachOtherAreReportedByTheCheck() throws IOException {
        Path pack = pack("p", "{`extends`: `default`, `tiles`: {`a`: {`like`: `b`}, `b`: {`like`: `a`}}}");
        assertThat(Pack.problems(pack, read -> {
                    assertThat(read.internals(PackData.class).art("a")).isEmpty();
                    return List.of();
                }))
                .anyMatch(problem -> problem.contains("cycle"));
    }

    @Test
    void missingArtIsRefusedEvenForATileThatIsLikeAnother() throws IOException {
        Path pack = pack("p", "{`extends`: `default`, `tiles`: {`a`: {`like`: `stone`, `art`: `gone.png`}}}");
        assertThatThrownBy(() -> Pack.load(pack)).hasMessageContaining("'gone.png' is missing");
    }

    @Test
    void aLoadedPackKeepsItsFamiliesWhateverBecomesOfTheFile() throws IOException {
        Path files = packWith("families.json", "{`families`: {`hot`: {`colour`: `#FF0000`, `members`: {`lava`: 1}}}}");
        Pack pack = Pack.load(files);
        Files.writeString(files.resolve("families.json"), "{ half written");
        assertThat(Generator.standard().withPack(pack).families())
                .extracting(Family::name)
                .contains("hot");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            structures.json | {`objects`: {`gem`: {`colour`: `#FF0000`}, `gem`: {`colour`: `#00FF00`}}} | duplicate
            structures.json | {`legend`: {`Q`: {`block`: `stone`}, `q`: {`block`: `dirt`}}}             | letter case
            families.json   | {`families`: {`green`: {`members`: {`swamp`: 1, `swamp`: 2}}}}            | duplicate
            """)
    void aKeyGivenTwiceIsRefusedInEveryFile(String file, String json, String complaint) throws IOException {
        Path pack = packWith(file, json);
        assertThatThrownBy(() -> Pack.load(pack)).hasMessageContainingAll(file, complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            structures.json | {`objects`: {`NAME`: {`colour`: `#FF0000`}}}
            structures.json | {`objects`: {`NAME`: {`tile`: `fern`}}}
            structures.json | {`structures`: {`NAME`: {`model`: `labyrinth`}}}
            families.json   | {`families`: {`NAME`: {`colour`: `#FF0000`, `members`: {`lava`: 1}}}}
            """)
    void aNameThatCannotBeShownOrSavedIsRefused(String file, String json) throws IOException {
        Generator.standard().withPack(Pack.load(packWith(file, json.replace("NAME", "n".repeat(100)))));
        for (String name : List.of(" ", "a\\u0007", "n".repeat(101))) {
            Path pack = packWith(file, json.replace("NAME", name));
            assertThatThrownBy(() -> Generator.standard().withPack(Pack.load(pack)))
                    .hasMessageContainingAll(file, "1 to 100 characters");
        }
    }

    @Test
    void addingABiomeLeavesTheLuckOfFamiliesAlone() throws IOException {
        Pack more = Pack.load(
                pack("p", "{`extends`: `default`, `biomes`: {`candy`: {`like`: `lush`, `colour`: `#FF80C0`}}}"));
        Recipe recipe =
                Recipe.of(Sketch.of(32, 16, (x, y) -> y > 11 ? "sky" : "green")).withSize(new Size(512, 256));
        assertThat(Generator.standard().withPack(more).solveBiomes(recipe).map().ids())
                .isEqualTo(Generator.standard().solveBiomes(recipe).map().ids());
    }
}
