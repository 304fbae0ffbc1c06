package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a check reports although the pack loads. */
class PackLintTest {
    @TempDir
    Path folder;

    private TestPacks packs() {
        return new TestPacks(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            structure.json         | did you mean 'structures.json'?
            Structures.json.txt    | did you mean 'structures.json'?
            family.json            | did you mean 'families.json'?
            families.jsonc         | did you mean 'families.json'?
            biomes.json            | only pack.json, structures.json, families.json, landmarks.json, loot.json are read
            data/structures.json   | only in the pack's top folder
            art/ston.png           | did you mean 'art/stone.png'?
            art/stone.jpg          | is read from art/stone.png
            art/stone.png.png      | is read from art/stone.png
            textures/stone.png     | is read from art/stone.png
            """)
    void aFileThatIsIgnoredIsReported(String file, String advice) throws IOException {
        Path pack = packs().mod("p", "", file, "{}");
        assertThat(Pack.load(pack).structures()).contains("mine");
        assertThat(TestPacks.problems(pack).lines()).singleElement().asString().contains(file, "is ignored", advice);
    }

    @Test
    void notesSourcesAndAGamesDataAreNotReported() throws IOException {
        Path pack = packs().mod(
                        "p",
                        "",
                        "README.md",
                        "",
                        "pack.schema.json",
                        "",
                        "art/stone.png",
                        "",
                        "art/stone.xcf",
                        "",
                        "preview.png",
                        "",
                        "data/loot.json",
                        "",
                        ".vscode/pack.json",
                        "",
                        "quests.json",
                        "",
                        "art/set.tsx",
                        "<image source=`sheet.png`/>",
                        "art/sheet.png",
                        "");
        assertThat(Pack.problems(pack, read -> read.file("quests.json").isPresent() ? List.of() : List.of("no quests")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rocky  | {`on`: `surface`, `shape`: `mushroom`, PLANT}                  | needs a 'size' of at least 3
            rocky  | {`on`: `floor`, `shape`: `round`, `size`: [2, 20], PLANT}      | too small to be drawn
            rocky  | {`on`: `ceiling`, `shape`: `cone`, `size`: [8, 9], PLANT}      | never grow on a ceiling
            rocky  | {`on`: `floor`, `size`: [8, 9], PLANT}                         | ignores
            rocky  | {`on`: `floor`, `crown`: `kelp`, PLANT}                        | does not draw
            rocky  | {`on`: `floor`, PLANT}, {`on`: `floor`, PLANT}                 | takes every spot
            sky    | {`on`: `surface`, PLANT}                                       | has no ground
            lava   | {`on`: `seabed`, PLANT}                                        | has no water
            """)
    void aPlantThatCannotBeDrawnIsReported(String biome, String decor, String cause) throws IOException {
        Path pack = packs().mod(
                        "p",
                        "`biomes`: {`%s`: {`decor`: [%s]}}"
                                .formatted(biome, decor.replace("PLANT", "`tile`: `fern`, `chance`: 1")));
        assertThat(Pack.load(pack).name()).isEqualTo("p");
        assertThat(TestPacks.problems(pack).lines()).singleElement().asString().contains("line 1", "'fern'", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            structures.json | {`structures`: {`mine`: {`biomes`: [`sky`]}}}       | 'mine' can never be built
            structures.json | {`objects`: {`chest`: {`region`: [`..`]}}}          | 'chest' can never be placed
            structures.json | {`objects`: {`chest`: {`on`: [`fern`]}}}            | nothing can stand on 'fern'
            families.json   | {`families`: {`cold`: {`colour`: `#4DB848`}}}       | colour of the biome 'grassland'
            families.json   | {`families`: {`cold`: {`colour`: `#FFFFFF`}}}       | colour of an unpainted cell
            """)
    void whatCanNeverAppearIsReported(String file, String json, String cause) throws IOException {
        Path pack = packs().mod("p", "", file, json);
        assertThat(Pack.load(pack).name()).isEqualTo("p");
        assertThat(TestPacks.problems(pack)).contains(file, cause);
    }

    @Test
    void aNameThatCannotBeShownAndAQuotedNumberAreExplained() throws IOException {
        Path blank = packs().mod("p", "`name`: ` `");
        assertThat(Pack.load(blank).name()).isBlank();
        assertThat(TestPacks.problems(blank)).contains("line 1", "printable");
        assertThat(TestPacks.problems(packs().mod("q", "`version`: `2`"))).endsWith("without quotes");
    }

    @Test
    void americanSpellingsGiveTheSamePack() throws IOException {
        List<String> fingerprints = new ArrayList<>();
        for (String our : List.of("our", "or")) {
            Path pack = packs().mod(
                            "p",
                            "`tiles`: {`stone`: {`col%1$s`: `#112233`}}, `biomes`: {`lush`: {`col%1$s`: `#FF8C1A`}}"
                                    .formatted(our),
                            "families.json",
                            "{`families`: {`cold`: {`col%s`: `#123456`}}}".formatted(our),
                            "structures.json",
                            """
                    {`objects`: {`egg`: {`col%1$s`: `#F4E8C8`}}, `structures`: {`hut`: {`model`: `tiled`,
                      `tiles`: {`t`: {`rows`: [`..`, `##`]}}, `neighb%1$ss`: [[`t`, `t`]]}}}""".formatted(our));
            assertThat(TestPacks.tile(Pack.load(pack), "stone").colour()).isEqualTo(0x112233);
            fingerprints.add(Pack.load(pack).fingerprint());
        }
        assertThat(fingerprints.get(1)).isEqualTo(fingerprints.get(0));
        assertThat(TestPacks.problems(
                        packs().mod("q", "`tiles`: {`stone`: {`color`: `#112233`, `colour`: `#112233`}}")))
                .contains("duplicate");
    }

    @Test
    void messagesListTheChoicesAndGuessOnlyWhatIsClose() throws IOException {
        assertThat(TestPacks.problems(packs().mod("p", """
                        `tiles`: {`a`: {`kind`: `liquid`, `colour`: `#FFC010`, `viscosity`: 3}, `b`: {`like`: `ston`}},
                        `biomes`: {`rocky`: {`liquid`: `milk`, `ores`: [`gold`],
                          `decor`: [{`on`: `cave`, `tile`: `fern`, `chance`: 1}]}}""")).lines())
                .map(line -> line.replaceFirst(".*: line \\d+: ", ""))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).isEqualTo("unknown name 'ston'; did you mean 'stone'?"),
                        line -> assertThat(line).startsWith("unknown key 'viscosity'. The keys here are like, kind"),
                        line -> assertThat(line)
                                .endsWith("'liquid'. The choices are block, platform, wall, water, lava, decor."),
                        line -> assertThat(line).endsWith("'cave'. The choices are surface, floor, ceiling, seabed."),
                        line -> assertThat(line)
                                .startsWith("unknown tile 'milk'; the choices are water")
                                .doesNotContain("stone"),
                        line -> assertThat(line).startsWith("in the list 'ores', each item must be an object"));
    }
}
