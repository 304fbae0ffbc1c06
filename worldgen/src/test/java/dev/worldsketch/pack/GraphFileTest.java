package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.structures.DungeonSolve;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphFileTest {
    @TempDir
    Path folder;

    /** A pack with a graph of the entrance "a", the given rooms, and fights up to "f" wherever a connection names them. */
    private Path pack(String rooms, String connections, String more) throws IOException {
        String fights = Stream.of("b", "c", "d", "e", "f")
                .filter(name -> connections.contains("`" + name + "`") && !rooms.contains("`" + name + "`:"))
                .map(name -> "`" + name + "`: {`role`: `fight`}, ")
                .collect(Collectors.joining());
        return new TestPacks(folder)
                .mod(
                        "p",
                        "",
                        "structures.json",
                        "{`roomTemplates`: {`cell`: {`model`: `prefab`, `rows`: [`####`, `...#`, `...#`, `...#`, `####`]}},"
                                + " `structures`: {`village`: null, `ruin`: null, `mine`: null, `dungeon`: {`model`: `graph`, "
                                + more + " `rooms`: {`a`: {`role`: `entrance`}, " + fights + rooms
                                + "}, `connections`: [" + connections + "]}}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', emptyValue = "", textBlock = """
            `b`: {`role`: `fight`}            | ""                                              | 'b' is not connected to the entrance 'a'
            ""                                | {`from`: `b`, `to`: `a`, `shortcut`: true}      | except by a short cut
            ""                                | [`a`, `b`], [`b`, `aa`]                         | unknown room 'aa'
            ""                                | [`a`, `b`], [`b`, `a`]                          | connected twice
            ""                                | [`a`, `a`]                                      | cannot connect to itself
            `b`: {`role`: `entrance`}         | [`a`, `b`]                                      | exactly one room
            `b`: {`role`: `fihgt`}            | [`a`, `b`]                                      | did you mean 'fight'
            `b`: {`template`: `cel`}          | [`a`, `b`]                                      | did you mean 'cell'
            ""                                | {`from`: `a`, `to`: `b`, `lock`: `x`}           | the lock 'x' has no key
            `b`: {`role`: `key`, `key`: `x`}  | [`a`, `b`]                                      | opens nothing
            `b`: {`role`: `key`, `key`: `x`}  | {`from`: `a`, `to`: `b`, `lock`: `x`}           | lies in 'b', which cannot be reached before
            `b`: {`role`: `key`, `key`: `y`}, `c`: {`role`: `key`, `key`: `x`} \
                | {`from`: `a`, `to`: `b`, `lock`: `x`}, {`from`: `a`, `to`: `c`, `lock`: `y`}  | cannot be reached before
            `b`: {`role`: `key`, `key`: `x`} \
                | [`a`, `b`], {`from`: `b`, `to`: `c`, `lock`: `x`}, {`from`: `a`, `to`: `c`, `shortcut`: true} | can be bypassed
            "" | [`a`, `d`], [`a`, `e`], [`a`, `f`], [`b`, `d`], [`b`, `e`], [`b`, `f`], [`c`, `d`], [`c`, `e`], [`c`, `f`] | not planar
            """)
    void aGraphThatCannotWorkIsRefusedWithTheReason(String rooms, String connections, String cause) throws IOException {
        assertThat(TestPacks.problems(pack(rooms, connections, ""))).contains("structures.json", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "`b`: {`template`: `cell`} | \"\"                         | the room 'b' needs 2 doorways",
                "`b`: {`role`: `boss`}     | `width`: 30, `height`: 16, | more than its site of 30x16",
                "`b`: {`role`: `boss`}     | `width`: 200, `height`: 13, | no arrangement of its 3 rooms"
            })
    void aTrialSaysWhyAGraphIsNotLaidOut(String rooms, String more, String cause) throws IOException {
        Pack pack = Pack.load(pack(rooms, "[`a`, `b`], [`b`, `c`]", more));
        Blueprint dungeon =
                pack.internals(PackData.class).plans().structure("dungeon").orElseThrow();
        assertThat(DungeonSolve.whyNotLaidOut(dungeon, pack.legend(), new Body(2, 3))
                        .orElseThrow())
                .contains(cause);
    }

    @Test
    void theSchemaAndTheManualHaveTheReadersKeys() throws IOException {
        Json root = Json.parse(Shipped.read("schemas/structures.schema.json").orElseThrow())
                .get("properties");
        Json structure = root.get("structures").get("additionalProperties").get("properties");
        String page = Files.readString(Checkout.file("docs/dungeons.md"));
        Map.of(
                        structure.get("rooms").get("additionalProperties"), GraphReader.ROOM_KEYS,
                        structure.get("connections").get("items"), GraphReader.CONNECTION_KEYS,
                        root.get("roomTemplates").get("additionalProperties"), RoomTemplateReader.KEYS)
                .forEach((schema, keys) -> {
                    assertThat(schema.get("properties").members())
                            .map(Json::name)
                            .containsAll(keys);
                    assertThat(keys).allMatch(key -> page.contains("`" + key + "`"));
                });
    }
}
