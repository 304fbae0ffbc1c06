package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys {@code fixed}, {@code weights} and {@code objects} of a structure, as a modder types them. */
class SteeredStructureTest {
    @TempDir
    Path folder;

    @Test
    void theManualsExampleIsBuiltInsideItsBorder() throws IOException {
        Files.writeString(folder.resolve("pack.json"), "{\"extends\": \"default\"}");
        Files.writeString(
                folder.resolve("structures.json"),
                Examples.first("structures.md", "jsonc")
                        .replace(
                                "\"width\": [24, 48],",
                                "\"width\": 24, " + Examples.first("structures.md", "json") + ","));
        Recipe recipe = Recipe.of(Sketch.of(2, 4, (x, y) -> y == 3 ? "sky" : "rocky"))
                .withSize(new Size(256, 192))
                .with("structures.amount", 0)
                .with("objects.amount", 0)
                .withMarks(List.of(Mark.pin(Mark.STRUCTURE + "crypt", 0.5, 0.3)));
        Map<String, List<WorldObject>> objects =
                Generator.standard().withPack(Pack.load(folder)).generate(recipe).objects().stream()
                        .collect(Collectors.groupingBy(WorldObject::type));
        WorldObject middle = objects.get("structure:crypt").get(0);

        // The tomb at the bottom right has its chest one tile above its floor.
        assertThat(objects.get("chest")).anyMatch(chest -> chest.x() >= middle.x() + 6 && chest.y() == middle.y() - 5);
        assertThat(objects.get("egg")).hasSize(3);
        assertThat(objects.get("guard")).hasSize(1);
    }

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
