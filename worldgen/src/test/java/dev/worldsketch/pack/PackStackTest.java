package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.ArtSource;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackStackTest {
    @TempDir
    Path folder;

    private TestPacks packs() {
        return new TestPacks(folder);
    }

    private static Pack stack(Path... packs) {
        return Pack.load(TestPacks.sources(packs));
    }

    private static BiomeStyle style(Pack pack, String biome) {
        return pack.internals(PackData.class).content().style(pack.legend().biomeId(biome));
    }

    private static String art(Pack pack, String tile) {
        return new ArtReader(pack.internals(LoadedPack.class).lineage())
                .find(tile)
                .map(ArtSource::file)
                .orElse("none");
    }

    @Test
    void laterPacksWinAndKeepWhatEarlierOnesChanged() throws IOException {
        Path a = packs().mod("a", "`biomes`: {`rocky`: {`rock`: `marble`, `roughness`: 1.5}}");
        Path b = packs().mod("b", "`biomes`: {`rocky`: {`rock`: `basalt`}}");
        Pack pack = stack(a, b);
        assertThat(style(pack, "rocky").materials().rock())
                .isEqualTo((short) pack.legend().tileId("basalt"));
        assertThat(style(pack, "rocky").roughness()).isEqualTo(1.5);
        assertThat(style(stack(b, a), "rocky").materials().rock())
                .isEqualTo((short) pack.legend().tileId("marble"));
        assertThat(pack.name()).isEqualTo("a + b");
        assertThat(pack.stack())
                .map(PackOrigin::fingerprint)
                .containsExactly(stack(a).fingerprint(), pack.fingerprint());
        assertThat(TestPacks.problems(a, b).lines())
                .singleElement()
                .asString()
                .contains(
                        "conflict",
                        "'biomes.rocky.rock'",
                        a.resolve("pack.json") + ": line 1",
                        b.resolve("pack.json") + ": line 1");
    }

    @Test
    void packsThatAgreeOrExtendEachOtherHaveNoConflict() throws IOException {
        Path a = packs().mod("far/a", "`biomes`: {`rocky`: {`rock`: `marble`, `roughness`: 1}, `swamp`: null}");
        Path b = packs().mod("b", "`biomes`: {`rocky`: {`rock`: `marble`}, `swamp`: null}");
        Path child = packs().write("child", "{`extends`: `a`, `biomes`: {`rocky`: {`roughness`: 2}}}");
        Path patch = packs().write("patch", "{`biomes`: {`desert`: {`roughness`: 2}}}");
        assertThat(TestPacks.problems(a, b, child, patch)).isEmpty();
        assertThat(TestPacks.problems(a, b, a)).contains("in the stack already");
    }

    @Test
    void twoDefinitionsOfOneNameAreNotMixed() throws IOException {
        Path a = packs().mod("a", """
                `tiles`: {`syrup`: {`kind`: `water`, `colour`: `#FFC010`, `light`: `#806000`}},
                `biomes`: {`hive`: {`like`: `lush`, `colour`: `#FF9900`, `liquid`: `syrup`}}""", "art/syrup.png", "");
        Path b = packs().mod("b", "`tiles`: {`syrup`: {`kind`: `block`, `colour`: `#E0A020`}}");
        Pack pack = stack(a, b);
        assertThat(TestPacks.tile(pack, "syrup"))
                .extracting(Tile::kind, Tile::light)
                .containsExactly(Tile.Kind.BLOCK, 0);
        assertThat(art(pack, "syrup")).isEqualTo("none");
        assertThat(pack.legend()
                        .tiles()
                        .get(style(pack, "hive").liquid().tile())
                        .kind())
                .isEqualTo(Tile.Kind.WATER);
        assertThat(TestPacks.problems(a, b)).contains("'tiles.syrup'", "stands in");
    }

    @Test
    void eachPacksFilesResolveWithinItself() throws IOException {
        Path a = packs().mod(
                        "a",
                        "`tiles`: {`one`: {`like`: `stone`, `art`: `own.png`}}",
                        "own.png",
                        "a",
                        "art/dirt.png",
                        "a");
        Path b = packs().mod(
                        "b",
                        "`tiles`: {`two`: {`like`: `stone`, `art`: `own.png`}}",
                        "own.png",
                        "b",
                        "art/dirt.png",
                        "b");
        Pack pack = stack(a, b);
        assertThat(List.of(art(pack, "one"), art(pack, "two"), art(pack, "dirt")))
                .map(Path::of)
                .containsExactly(a.resolve("own.png"), b.resolve("own.png"), b.resolve("art/dirt.png"));
        assertThat(pack.file("own.png").orElseThrow()).asString().isEqualTo("b");
        assertThat(TestPacks.problems(a, b).lines()).singleElement().asString().contains("conflict", "art of 'dirt'");
        Files.delete(b.resolve("own.png"));
        assertThatThrownBy(() -> stack(a, b)).hasMessageContaining("'own.png' is missing");
    }

    @Test
    void aLaterPackGetsBackWhatAnEarlierOneRemoved() throws IOException {
        Path a = packs().mod("a", "`tiles`: {`marble`: null, `gold`: null}, `biomes`: {`desert`: null, `swamp`: null}");
        Path b = packs().mod("b", """
                `tiles`: {`brass`: {`like`: `gold`}}, `biomes`: {`desert`: {`rock`: `marble`}}""");
        Pack pack = stack(a, b);
        assertThat(style(pack, "desert").materials().rock())
                .isEqualTo((short) pack.legend().tileId("marble"));
        assertThat(pack.legend().tiles()).map(Tile::name).contains("brass").doesNotContain("gold");
        assertThat(pack.legend().findBiome("swamp")).isEmpty();
        assertThat(art(pack, "marble")).endsWith("marble.png");
        assertThat(TestPacks.problems(a, b)).contains("'biomes.desert'", "restores");
    }

    @Test
    void aCharacterThatTwoPacksDefineKeepsItsMeaningInEach() throws IOException {
        String structures = """
                {`legend`: {`@`: {`block`: `%s`}},
                 `structures`: {`%s`: {`model`: `tiled`, `tiles`: {`t`: {`rows`: [`@@`, `..`]}}}}}""";
        Pack pack = stack(
                packs().mod("a", "", "structures.json", structures.formatted("marble", "one")),
                packs().mod("b", "", "structures.json", structures.formatted("basalt", "two")));
        Function<String, List<String>> blocks =
                name -> pack.internals(PackData.class).plans().structure(name).orElseThrow().glyphs().get(0).stream()
                        .map(glyph -> pack.legend().tiles().get(glyph.block()).name())
                        .toList();
        assertThat(blocks.apply("one")).contains("marble").doesNotContain("basalt");
        assertThat(blocks.apply("two")).contains("basalt").doesNotContain("marble");
    }

    @Test
    void theAlienPackStacksWithAnotherInEitherOrder() throws IOException {
        PackSource sweets = PackSource.of(Checkout.frozen("pack-1"));
        PackSource alien = PackSource.shipped("alien");
        for (List<PackSource> order : List.of(List.of(sweets, alien), List.of(alien, sweets)))
            assertThat(TestPacks.stripes(Pack.load(order)).legend().biomes())
                    .map(Biome::name)
                    .contains("candy", "hive")
                    .doesNotContain("grassland");
    }
}
