package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.internal.text.Json;
import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys {@code fixed}, {@code weights} and {@code objects} of a structure, as a modder types them. */
class SteeredStructureTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "`fixed`: [{`modules`: [`rok`], `rows`: [`x`]}] | did you mean 'rock'",
                "`fixed`: [{`modules`: [], `rows`: [`x`]}] | at least one",
                "`fixed`: [{`modules`: [`rock`]}] | 'rows' is missing",
                "`fixed`: [{`modules`: [`rock`], `rows`: [`.......x`]}] | as small as 6x5 modules",
                "`fixed`: [{`modules`: [`corridor`], `rows`: [`x`]}, {`modules`: [`rock`], `rows`: [`.x`]}] | rules that forbid",
                "`weights`: [{`modules`: [`rock`], `factor`: -1}] | 'factor' must be a number from 0",
                "`weights`: [{`modules`: [`rock`], `rows`: [`8z`]}] | 'z' is not a level",
                "`weights`: [{`modules`: [`rock`], `facter`: 2}] | did you mean 'factor'",
                "`objects`: [{`object`: `chets`}] | did you mean 'chest'",
                "`objects`: [{`object`: `door`}] | only where a structure's legend",
                "`objects`: [{`object`: `key`, `near`: `chest`}] | comes before"
            })
    void aSlipIsNamedWithItsFile(String keys, String cause) throws IOException {
        Files.writeString(folder.resolve("pack.json"), "{\"extends\": \"default\"}");
        Files.writeString(
                folder.resolve("structures.json"), ("{`structures`: {`dungeon`: {" + keys + "}}}").replace('`', '"'));

        assertThatThrownBy(() -> Pack.load(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("structures.json", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "weights", "objects"})
    void theSchemaAndTheManualHaveTheReadersKeys(String list) throws IOException {
        List<String> keys = Map.of(
                        "fixed",
                        ModulesReader.FIXED_KEYS,
                        "weights",
                        ModulesReader.WEIGHT_KEYS,
                        "objects",
                        ModulesReader.OBJECT_KEYS)
                .get(list);
        Json schema = Json.parse(Shipped.read("schemas/structures.schema.json").orElseThrow());
        for (String step :
                List.of("properties", "structures", "additionalProperties", "properties", list, "items", "properties"))
            schema = schema.get(step);
        String page = Files.readString(Checkout.file("docs/structures.md"));

        assertThat(schema.members()).map(Json::name).containsExactlyInAnyOrderElementsOf(keys);
        assertThat(keys).allMatch(key -> page.contains("`" + key + "`"));
    }
}
