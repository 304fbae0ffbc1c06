package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading, stacking and checking loot.json. */
class LootFileTest {
    @TempDir
    Path folder;

    private Path mod(String name, String loot) throws IOException {
        return new TestPacks(folder).mod(name, "`version`: 2", "loot.json", "{" + loot + "}");
    }

    private static Rewards rewards(Pack pack) {
        return pack.internals(PackData.class).rewards();
    }

    @Test
    void aCheckNamesEachMistakeWithItsLine() throws IOException {
        Path pack = mod("mod", """
                `items`: {`a,b`: {}, `nut`: {`value`: -1}, `bolt`: {`icon`: `tourch`}},
                `tables`: {`t`: {`entries`: {
                  `coins`: {},
                  `x`: {`item`: `coin`, `count`: 2000000000},
                  `y`: {`item`: `coin`, `table`: `gems`},
                  `z`: {`table`: `gemz`},
                  `coin`: {`biomes`: [`rockey`]},
                  `ruby`: {`places`: [`dungon`], `wieght`: 2}}},
                  `one`: {`entries`: {`e`: {`table`: `two`}}}, `two`: {`entries`: {`e`: {`table`: `one`}}}},
                `markers`: {`m`: {`type`: `spawn`}, `n`: {`type`: `enemy`, `on`: `flor`}, `o`: {`type`: `npc`, `properties`: {`lootTable`: `gemms`}}},
                `clues`: {`c`: {`tile`: `torch`, `objects`: [`key`]}, `d`: {`tile`: `gold`}}""");
        assertThat(TestPacks.problems(pack))
                .contains(
                        "loot.json: line 1: the item 'a,b' needs a name with no comma",
                        "line 1: 'value' must be a whole number from 0",
                        "line 1: unknown tile 'tourch'",
                        "line 3: unknown item 'coins'",
                        "line 4: 'count' must be a whole number from 0 to 10000",
                        "line 5: 'y' has both",
                        "line 6: unknown table 'gemz'",
                        "line 7: unknown biome 'rockey'",
                        "line 8: unknown place 'dungon'",
                        "line 8: unknown key 'wieght'",
                        "line 9: the tables go round in a cycle: one > two > one",
                        "line 10: a marker cannot be of the type 'spawn'",
                        "'flor'",
                        "line 10: unknown loot table 'gemms'",
                        "line 11: a clue lies in the rock",
                        "line 11: the clue 'd' hints at nothing");
    }

    @Test
    void tablesThatWouldTakeLongToRollAreRefused() throws IOException {
        Path wide = mod("wide", "`tables`: {`t`: {`rolls`: 100, `entries`: {`e`: {`table`: `gems`, `count`: 100}}}}");
        assertThatThrownBy(() -> Pack.load(wide))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("10000 draws, and the limit is 1000");
        String chain = IntStream.range(0, 5000)
                .mapToObj(link -> "`t" + link + "`: {`entries`: {`e`: {`table`: `t" + (link + 1) + "`}}},")
                .collect(Collectors.joining());
        Path deep = mod("deep", "`tables`: {" + chain + "`t5000`: {`entries`: {}}}");
        assertThatThrownBy(() -> Pack.load(deep)).hasMessageContaining("nested at most 16 deep");
    }

    @Test
    void packsStackEntryByEntryFromFoldersAndZips() throws IOException {
        Path first = mod("first", "`items`: {`ruby`: null, `nut`: {}}, `tables`: {`gems`: {`entries`: {`nut`: {}}}}");
        Path second = Files.write(
                folder.resolve("second.zip"),
                TestPacks.zip(StandardCharsets.UTF_8, "pack.json", "{`extends`: `default`}", "loot.json", """
                        {`items`: {`coin`: {`color`: `#010203`}}, `tables`: {`gems`: {`entries`: {`diamond`: null, `torch`: {}}}}}"""));
        Pack stack = Pack.load(TestPacks.sources(first, second));
        assertThat(rewards(stack).tables().get("gems").entries())
                .map(Rewards.Entry::item)
                .containsExactly("amethyst", "emerald", "sapphire", "nut", "torch");
        assertThat(stack.item("COIN")).extracting(Item::label, Item::colour).containsExactly("Gold coin", 0x010203);
        assertThat(stack.item("ruby")).isEqualTo(Item.unknown("ruby"));
    }

    @Test
    void aGamesOwnFileOfThatNameInAVersion1PackIsLeftAlone() throws IOException {
        for (String own : List.of("[1, 2]", "{`items`: {`sword`: {`damage`: 3}}}")) {
            Path pack = new TestPacks(folder).mod("old", "`version`: 1", "loot.json", own);
            assertThat(Pack.load(pack).items()).isEqualTo(Pack.standard().items());
        }
        assertThat(TestPacks.problems(folder.resolve("old")))
                .contains("loot.json: this file is ignored", "\"version\": 2");
    }

    @Test
    void aFileThatStatesVersion2IsCheckedInAnyPack() throws IOException {
        Path pack = new TestPacks(folder).mod("old", "`version`: 1", "loot.json", "{`version`: 2, `tabels`: {}}");
        assertThatThrownBy(() -> Pack.load(pack)).hasMessageContaining("unknown key 'tabels'");
    }

    @Test
    void aSaveCarriesAPackOfLootTablesWithItsFingerprint() throws IOException {
        Pack pack = Pack.load(mod("mod", "`items`: {`nut`: {`value`: 7}}"));
        NamedData data = CarriedPack.put(CarriedPack.of(pack, List.of()), NamedData.EMPTY);
        Pack copy = Pack.load(List.of(CarriedPack.in(data).get(0).source()));
        assertThat(copy.item("nut").value()).isEqualTo(7);
        assertThat(copy.fingerprint())
                .isEqualTo(pack.fingerprint())
                .isNotEqualTo(
                        Pack.load(mod("mod", "`items`: {`nut`: {`value`: 8}}")).fingerprint());
    }

    @Test
    void aStoredFileOfVersion2StillLoads() {
        Pack pack = Pack.load(Checkout.frozen("pack-2-loot"));
        assertThat(pack.item("shell"))
                .isEqualTo(new Item(
                        "shell",
                        "Spiral shell",
                        4,
                        0xFFD8C8,
                        "coral",
                        false,
                        CustomProperties.EMPTY.with("weight", 2)));
        assertThat(rewards(pack).tables().get("beach").entries()).hasSize(3);
        assertThat(rewards(pack).markers()).map(Rewards.Marker::name).contains("eel");
        assertThat(rewards(pack).clues()).map(Rewards.Clue::name).contains("sandy");
    }

    @Test
    void theSchemaAndTheManualHaveEveryKeyAndTheExampleIsSound() throws IOException {
        Json schema = Json.parse(Files.readAllBytes(Checkout.file("assets/schemas/loot.schema.json")));
        String page = Files.readString(Checkout.file("docs/loot.md"));
        Map.of(
                        schema,
                        LootReader.KEYS,
                        entryOf(schema, "items"),
                        ItemReader.KEYS,
                        entryOf(schema, "tables"),
                        TableReader.KEYS,
                        entryOf(entryOf(schema, "tables"), "entries"),
                        TableReader.ENTRY_KEYS,
                        entryOf(schema, "markers"),
                        LootReader.MARKER_KEYS,
                        entryOf(schema, "clues"),
                        LootReader.CLUE_KEYS)
                .forEach((part, keys) -> {
                    assertThat(part.get("properties").members()).map(Json::name).hasSameElementsAs(keys);
                    keys.stream()
                            .filter(key -> !key.equals("$schema"))
                            .forEach(key -> assertThat(page).containsAnyOf("`" + key + "`", '"' + key + '"'));
                });
        String example = page.split("```(json)?", -1)[1];
        assertThat(TestPacks.problems(new TestPacks(folder).mod("mod", "`version`: 2", "loot.json", example)))
                .isEmpty();
    }

    private static Json entryOf(Json schema, String section) {
        return schema.get("properties").get(section).get("additionalProperties");
    }
}
