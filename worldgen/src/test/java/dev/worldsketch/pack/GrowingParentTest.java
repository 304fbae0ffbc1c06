package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.edit.Family;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pack goes on working, with its own entries, whatever the pack that it extends gains later. */
class GrowingParentTest {
    @TempDir
    Path folder;

    private TestPacks packs() {
        return new TestPacks(folder);
    }

    private Path child(String members, String... files) throws IOException {
        return packs().write("child", "{`extends`: `base`, " + members + "}", files);
    }

    private static PackData data(Pack pack) {
        return pack.internals(PackData.class);
    }

    @Test
    void aBiomeKeepsItsColour() throws IOException {
        Path child = child("`biomes`: {`candy`: {`like`: `lush`, `colour`: `#FF8C1A`}}");
        packs().mod("base", "`biomes`: {`embers`: {`like`: `lava`, `colour`: `#ff8c1a`}}");
        Pack pack = Pack.load(child);
        assertThat(pack.legend().biomes())
                .filteredOn(biome -> Oklab.confusable(biome.colour(), 0xFF8C1A))
                .map(biome -> biome.name() + Text.colour(biome.colour()))
                .containsExactly("candy#FF8C1A");
        assertThat(TestPacks.stripes(pack).legend().findBiome("embers")).isPresent();
        assertThat(TestPacks.problems(child)).contains("duplicate of that of 'embers'");
    }

    @Test
    void aDefinitionIsNotMixedWithOneThatWasAddedLater() throws IOException {
        Path child = child("""
                `tiles`: {`moss`: {`kind`: `block`, `colour`: `#20A020`}, `ash`: {`light`: `#101010`}},
                `biomes`: {`cavern`: {`colour`: `#FF8C1A`, `rock`: `moss`, `wall`: `stone-wall`}}""");
        packs().mod("base", """
                `added`: [`moss`, `cavern`, `ash`],
                `tiles`: {`moss`: {`like`: `vine`, `climbable`: true}, `ash`: {`like`: `sand`}},
                `biomes`: {`cavern`: {`colour`: `#302030`, `kind`: `air`},
                           `rocky`: {`decor`: [{`on`: `floor`, `tile`: `moss`, `chance`: 1}]}}""");
        Pack pack = Pack.load(child);
        assertThat(TestPacks.tile(pack, "moss").climbable()).isFalse();
        assertThat(TestPacks.tile(pack, "ash").kind())
                .as("a partial entry still merges")
                .isEqualTo(Tile.Kind.BLOCK);
        assertThat(data(pack).content().style(pack.legend().biomeId("rocky")).decor())
                .isEmpty();
        assertThat(TestPacks.stripes(pack).legend().biomes()).contains(new Biome("cavern", Biome.Kind.LAND, 0xFF8C1A));
    }

    @Test
    void aStructureReplacesOneThatItCannotBeMergedWith() throws IOException {
        Path child = child("", "structures.json", """
                {`structures`: {`tower`: {`model`: `tiled`, `tiles`: {`t`: {`rows`: [`##`, `..`]}}}}}""");
        packs().mod("base", "", "structures.json", """
                {`structures`: {`tower`: {`model`: `labyrinth`, `pitch`: 12, `count`: 7}}}""");
        assertThat(data(Pack.load(child))
                        .plans()
                        .structure("tower")
                        .orElseThrow()
                        .count())
                .isEqualTo(1);
    }

    @Test
    void aNameMayBeThatOfAnotherKindOfThingInTheParent() throws IOException {
        Path child = child(
                "`biomes`: {`wild`: {`like`: `lush`, `colour`: `#FF8C1A`}}",
                "families.json",
                "{`families`: {`deep`: {`colour`: `#123456`, `members`: {`rocky`: 1}}}}",
                "structures.json",
                "{`objects`: {`amber`: {`colour`: `#FFBF00`, `count`: 50}}}");
        packs().mod(
                        "base",
                        """
                `tiles`: {`amber`: {`like`: `gold`}},
                `biomes`: {`deep`: {`like`: `rocky`, `colour`: `#202040`}, `desert`: {`ores`: [{`tile`: `amber`}]}}""",
                        "families.json",
                        "{`families`: {`wild`: {`colour`: `#654321`, `members`: {`jungle`: 1}}}}");
        Pack pack = Pack.load(child);
        assertThat(Generator.standard().withPack(pack).families())
                .map(Family::name)
                .contains("deep")
                .doesNotContain("wild");
        assertThat(TestPacks.tile(pack, "amber").kind()).isEqualTo(Tile.Kind.DECOR);
        assertThat(TestPacks.stripes(pack).legend().biomes())
                .map(Biome::name)
                .contains("wild")
                .doesNotContain("deep");
    }

    @Test
    void whatAPackRemovesStaysRemovedWhenTheParentComesToNeedIt() throws IOException {
        String own = """
                `tiles`: {`chalk`: {`like`: `stone`, `colour`: `#85858C`}, `weed`: {`like`: `fern`}},
                `biomes`: {`downs`: {`like`: `rocky`, `colour`: `#FF8C1A`}%s}""";
        Path child = child("`tiles`: {`chalk`: null, `weed`: null}, `biomes`: {`downs`: null}");
        packs().mod("base", own.formatted(""));
        assertThat(TestPacks.problems(child)).isEmpty();
        packs().mod(
                        "base",
                        own.formatted("""
                , `cliffs`: {`colour`: `#00E5D0`, `rock`: `chalk`, `turf`: `chalk`, `wall`: `stone-wall`,
                   `crystals`: [`chalk`], `ores`: [{`tile`: `chalk`}, {`tile`: `gold`}],
                   `decor`: [{`on`: `floor`, `tile`: `weed`, `chance`: 1}]}""") + """
                , `roles`: {`crust`: `chalk`},
                `ordinaryWorld`: [{`biome`: `sky`, `to`: 0.3}, {`biome`: `downs`, `to`: 1}]""",
                        "families.json",
                        "{`families`: {`pale`: {`colour`: `#123456`, `members`: {`downs`: 1}}}}",
                        "structures.json",
                        """
                {`materials`: {`downs`: {`brick`: `chalk`}, `cliffs`: {`brick`: `chalk`}},
                 `objects`: {`herb`: {`tile`: `weed`}, `chest`: {`on`: [`chalk`, `stone`], `links`: [{`object`: `herb`}]}},
                 `structures`: {`pit`: {`model`: `tiled`, `biomes`: [`downs`, `cliffs`], `objects`: [{`object`: `herb`}],
                   `legend`: {`c`: {`block`: `chalk`}, `v`: {`decor`: `weed`, `object`: `herb`}},
                   `tiles`: {`t`: {`rows`: [`v.`, `cc`]}}}}}""");
        Pack pack = Pack.load(child);
        assertThat(TestPacks.stripes(pack).legend().tiles()).map(Tile::name).doesNotContain("chalk", "weed");
        assertThat(pack.legend().findBiome("downs")).isEmpty();
        assertThat(pack.structures()).contains("pit");
        assertThat(pack.objects()).contains("chest").doesNotContain("herb");
        BiomeStyle cliffs = data(pack).content().style(pack.legend().biomeId("cliffs"));
        assertThat(cliffs.materials().rock()).isEqualTo((short) pack.legend().tileId("stone"));
        assertThat(cliffs.ores()).hasSize(1);
        assertThat(TestPacks.problems(child))
                .contains("'chalk' is needed here", "'stone' stands in", "'herb' is left out");
    }

    @Test
    void aPackAtTheLimitOfBiomesKeepsAllItsOwn() throws IOException {
        Path child = child(IntStream.range(Pack.standard().legend().biomes().size(), Legend.MAX_BIOMES)
                .mapToObj(each -> "`b" + each + "`: {`like`: `rocky`, `colour`: `" + Text.colour(each) + "`}")
                .collect(Collectors.joining(",", "`biomes`: {", "}")));
        packs().mod("base", "");
        List<Biome> before = Pack.load(child).legend().biomes();
        packs().mod("base", "`added`: [`extra`], `biomes`: {`extra`: {`like`: `lush`, `colour`: `#FF8C1A`}}");
        assertThat(Pack.load(child).legend().biomes())
                .hasSize(Legend.MAX_BIOMES)
                .isEqualTo(before);
    }

    @Test
    void aPacksOwnMistakesAreStillRefused() throws IOException {
        packs().mod("base", "");
        Path usesWhatItRemoves = child("`tiles`: {`marble`: null}, `biomes`: {`rocky`: {`rock`: `marble`}}");
        assertThatThrownBy(() -> Pack.load(usesWhatItRemoves)).hasMessageContaining("unknown tile 'marble'");
        packs().mod("base", "`biomes`: {`rocky`: {`rock`: `marbel`}}");
        assertThatThrownBy(() -> Pack.load(child(""))).hasMessageContaining("unknown tile 'marbel'");
    }

    /** The frozen list has the names of release 0.1.0. */
    @ParameterizedTest
    @ValueSource(strings = {"default", "alien"})
    void theBuiltInPacksListEveryNameThatTheyHaveGained(String name) throws IOException {
        Set<String> released = Set.copyOf(Files.readAllLines(Checkout.frozen("built-in-names-1.txt")));
        PackLayer layer = Pack.shipped(name).internals(LoadedPack.class).lineage().layer;
        for (String file : PackFormat.FILES) {
            // No pack is older than the names in it, since the file is new with them.
            if (file.equals(PackFormat.LOOT)) continue;
            for (String section : PackFormat.ENTRY_SECTIONS) {
                assertThat(PackFormat.entries(layer.json(file), section).values())
                        .as("%s of %s: list each new name under \"added\" in its pack.json", section, name)
                        .allMatch(entry -> entry.isNull()
                                || released.contains(name + " " + section + " " + entry.name())
                                || released.contains("default " + section + " " + entry.name())
                                || layer.hasAdded(entry.name()));
            }
        }
    }
}
