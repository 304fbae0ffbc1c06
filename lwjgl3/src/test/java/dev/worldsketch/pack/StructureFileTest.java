package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.desktop.Cli;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureFileTest {
    @TempDir
    Path folder;

    private Path pack(String structures) throws IOException {
        Files.writeString(folder.resolve("pack.json"), "{\"extends\": \"default\"}");
        Files.writeString(folder.resolve("structures.json"), structures.replace('`', '"'));
        return folder;
    }

    private static List<WorldObject> objects(World world, String type) {
        return world.objects().stream()
                .filter(object -> object.type().equals(type))
                .toList();
    }

    private World world(String structures, Mark... marks) throws IOException {
        return Generator.standard()
                .withPack(Pack.load(pack(structures)))
                .generate(Scenes.recipe("classic", "1024x512", 1).withMarks(List.of(marks)));
    }

    @Test
    void theManualsExampleInheritsAndIsBuilt() throws IOException {
        World world = world(Examples.first("structures.md", "jsonc"));
        assertThat(Pack.load(folder).structures()).contains("crypt", "mine").doesNotContain("labyrinth");
        Cli.succeed("pack", "check", folder);
        assertThat(objects(world, "egg")).isNotEmpty();
        Generation pinned = Generator.standard()
                .withPack(Pack.load(folder))
                .run(
                        world.recipe()
                                .with("structures.amount", 0)
                                .with("objects.amount", 0)
                                .withMarks(List.of(Mark.pin("structure:crypt", 0.5, 0.3))),
                        Progress.NONE);
        assertThat(objects(pinned.world(), "chest")).as("%s", pinned.notes()).isNotEmpty();
    }

    @Test
    void objectsKeepToTheirTilesBiomesRegionAndLinks() throws IOException {
        World world = world("""
                {`objects`: {`guard`: {`colour`: `#FF0000`}, `egg`: {`colour`: `#F4E8C8`, `count`: 40, `on`: [`stone`],
                 `biomes`: [`rocky`], `region`: [`.#`], `links`: [{`object`: `guard`, `count`: 2, `distance`: [3, 8]}]}}}""");
        assertThat(objects(world, "guard")).hasSize(20).doesNotHaveDuplicates();
        assertThat(objects(world, "egg")).hasSize(10).allSatisfy(egg -> {
            assertThat(egg.x()).isGreaterThanOrEqualTo(512);
            assertThat(world.tileAt(TileLayer.BLOCKS, egg.x(), egg.y() - 1).name())
                    .isEqualTo("stone");
            assertThat(world.biomeAt(egg.x(), egg.y() - 1).name()).isEqualTo("rocky");
            assertThat(world.tileAt(TileLayer.DECOR, egg.x(), egg.y()).colour()).isEqualTo(0xF4E8C8);
            assertThat(objects(world, "guard").stream()
                            .map(guard -> Math.hypot(guard.x() - egg.x(), guard.y() - egg.y()))
                            .filter(distance -> distance >= 3 && distance <= 8))
                    .hasSizeGreaterThan(1);
        });
    }

    @Test
    void aStrokeOnTheRecipePaintsARegion() throws IOException {
        World world = world(
                "{`objects`: {`egg`: {`colour`: `#F4E8C8`, `count`: 20}}}",
                new Mark(Mark.OBJECT + "egg", List.of(new Mark.Point(0.25, 0.1), new Mark.Point(0.25, 0.6))));
        assertThat(objects(world, "egg")).hasSize(5).allMatch(egg -> Math.abs(egg.x() - 256) < 22);
    }

    @Test
    void anObjectWhoseLinkCannotBeMetIsLeftOut() throws IOException {
        World world = world(
                "{`objects`: {`guard`: {`colour`: `#FF0000`, `region`: [`.`]}, `egg`: {`colour`: `#F4E8C8`, `count`: 9, `links`: [{`object`: `guard`}]}}}");
        assertThat(objects(world, "egg")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{`structures`: {`a`: {`model`: `tield`}}} | did you mean 'tiled'",
                "{`structures`: {`mine`: {`cuont`: 1}}} | did you mean 'count'",
                "{`structures`: {`mine`: {`width`: [90, 20]}}} | from 90 to",
                "{`structures`: {`mine`: {`biomes`: [`rokcy`]}}} | did you mean 'rocky'",
                "{`structures`: {`mine`: {`samples`: [[`..`, `.`]]}}} | row 2 has 1 characters",
                "{`structures`: {`mine`: {`samples`: [[`.z`]]}}} | 'z' has no stamp",
                "{`structures`: {`mine`: {`stamps`: {`-`: [`#`]}}}} | is 1x1, but the first is 7x7",
                "{`structures`: {`a`: {`model`: `overlapping`, `samples`: [[`#z`]]}}} | 'z' is not in the legend",
                "{`structures`: {`dungeon`: {`border`: `rok`}}} | did you mean 'rock'",
                "{`structures`: {`village`: {`layouts`: [[`sky prch`]]}}} | did you mean 'porch'",
                "{`structures`: {`a`: {`model`: `overlapping`, `width`: 512, `height`: 512, `samples`: [[`#.`]]}}} | make it smaller",
                "{`legend`: {`#`: {`block`: `$marble`}}} | no material 'marble'",
                "{`legend`: {`#`: {`block`: `vine`}}} | cannot be a block",
                "{`materials`: {`dessert`: {}}} | did you mean 'desert'",
                "{`objects`: {`a`: {}}} | needs a 'colour' or a 'tile'",
                "{`objects`: {`door`: {`count`: 3}}} | only where a structure",
                "{`objects`: {`key`: {`links`: [{`object`: `chets`}]}}} | did you mean 'chest'",
                "{`version`: 99} | version"
            })
    void aSlipIsNamedWithItsFile(String json, String cause) throws IOException {
        Path pack = pack(json);
        assertThatThrownBy(() -> Pack.load(pack))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause)
                .hasMessageContaining(pack.resolve("structures.json").toString());
    }

    @Test
    void theSchemaAndTheManualHaveTheReadersKeys() throws IOException {
        Json root = Json.parse(Shipped.read("schemas/structures.schema.json").orElseThrow())
                .get("properties");
        Json structure = entries(root, "structures");
        List<String> structureKeys = Stream.concat(
                        Stream.concat(PlansReader.COMMON_KEYS.stream(), PlansReader.SOLVED_KEYS.stream()),
                        Stream.of(DesignReader.Kind.values()).flatMap(kind -> DesignReader.keys(kind).stream()))
                .distinct()
                .toList();
        Map<Json, List<String>> keys = Map.of(
                structure,
                structureKeys,
                entries(structure, "tiles"),
                DesignReader.TILE_KEYS,
                entries(structure, "distance"),
                SitingReader.DISTANCE_KEYS,
                structure.get("lode").get("properties"),
                WorkingsReader.LODE_KEYS,
                structure.get("wayIn").get("properties"),
                WorkingsReader.WAY_IN_KEYS,
                structure.get("maps").get("items").get("properties"),
                PrefabReader.CHOICE_KEYS,
                entries(root, "legend"),
                GlyphReader.KEYS,
                entries(root, "objects"),
                PlansReader.OBJECT_KEYS,
                entries(root, "objects").get("links").get("items").get("properties"),
                PlansReader.LINK_KEYS);
        String page = Files.readString(Checkout.file("docs/structures.md"))
                + Files.readString(Checkout.file("docs/rooms.md"))
                + Files.readString(Checkout.file("docs/dungeons.md"));
        assertThat(root.members()).map(Json::name).containsExactlyInAnyOrderElementsOf(PlansReader.KEYS);
        keys.forEach((schema, read) -> {
            assertThat(schema.members()).map(Json::name).containsExactlyInAnyOrderElementsOf(read);
            assertThat(read).allMatch(key -> page.contains("`" + key + "`"));
        });
    }

    private static Json entries(Json properties, String key) {
        return properties.get(key).get("additionalProperties").get("properties");
    }
}
