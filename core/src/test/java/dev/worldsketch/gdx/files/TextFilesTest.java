package dev.worldsketch.gdx.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class TextFilesTest {
    private static final String ODD_NAME = "R&D <\"x\"> [RED]\u6f22";
    private static final String PACK = """
            // Caf\u00e9
            { "EXTENDS": "DEFAULT", "TILES": { "Cr\u00e8me": { "LIKE": "ICE", "colour": "#FFEEDD" } },
              "BIOMES": { "\u00celes": { "like": "RADIOACTIVE", "colour": "#00E5D0", "rock": "CR\u00c8ME", "roughness": 0.5 } } }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,de",
        "UTF-8,false,tr",
        "UTF-16LE,true,tr",
        "UTF-16LE,false,de",
        "UTF-16BE,true,de",
        "UTF-16BE,false,tr",
        "windows-1252,false,tr"
    })
    void everyEncodingAndLocaleReadsTheSame(String charset, boolean mark, String language) throws IOException {
        Function<String, byte[]> saved =
                text -> ((mark ? "\uFEFF" : "") + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        Files.writeString(folder.resolve("pack.json"), PACK);
        String expected = Pack.load(folder).fingerprint();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            Files.write(folder.resolve("pack.json"), saved.apply(PACK));
            Pack pack = Pack.load(folder);
            assertThat(pack.fingerprint()).isEqualTo(expected);
            assertThat(pack.legend().findBiome("i\u0302les")).isPresent();
            Policy policy = Policy.read(
                    saved.apply(
                            "{\"BIOMES\": {\"share\": {\"\u00eeLES\": {\"MIN\": 0.125}}},\n\"STUDIO\": {\"TOOLS\": [\"FILL\"]}}"),
                    "p");
            Generator generator = Generator.standard().withPack(pack).withPolicy(policy);
            Saved pdpg = Importer.open(saved.apply("\n{\"INFO\": {\"map\": [9], \"WIDTH\": 1, \"height\": 1}}"), pack);
            assertThat(pdpg.recipe().sketch().biomes()).containsExactly("radioactive");
            assertThat(generator.violations(pdpg.recipe()).toString())
                    .contains("\u00celes covers 0% of the sketch, but at least 12.5%");
            assertThat(policy.offers(Feature.FILL)).isTrue();
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aCodePageOfAnotherScriptIsRefusedInNamesAndHarmlessInComments() {
        Charset cyrillic = Charset.forName("windows-1251");
        String word = "\u041b\u0443\u043d\u0430";
        assertThat(Policy.read(("// " + word + "\n{\"name\": \"a\"}").getBytes(cyrillic), "p")
                        .name())
                .isEqualTo("a");
        assertThatThrownBy(() -> Policy.read(("\n{\"name\": \"" + word + "\"}").getBytes(cyrillic), "p"))
                .hasMessageContainingAll("line 2", "UTF-8");
    }

    @Test
    void anOddNameComesThroughEveryFormatUnchanged() throws Exception {
        Files.writeString(folder.resolve("pack.json"), """
                { "extends": "default", "name": NAME, "tiles": { NAME: { "like": "stone" } },
                  "biomes": { NAME: { "like": "rocky", "colour": "#00E5D0", "rock": NAME } } }
                """.replace("NAME", JsonText.of(ODD_NAME)));
        Pack pack = Pack.load(folder);
        Recipe recipe =
                Recipe.of(Sketch.of(1, 2, (x, y) -> y == 0 ? ODD_NAME : "sky")).withSize(new Size(64, 64));
        World world = Generator.standard().withPack(pack).generate(recipe);
        assertThat(WorldFile.read(Saves.bytes(Saved.of(world)))
                        .world()
                        .orElseThrow()
                        .legend())
                .isEqualTo(pack.legend());
        assertThat(ShareCode.parse(ShareCode.of(recipe, Generator.standard().withPack(pack))
                                .toString())
                        .recipe())
                .isEqualTo(recipe);
        assertThat(new Palette(pack.legend().biomes()).toGpl("p")).contains("\t" + ODD_NAME + "\n");
        TmxExport.write(world, pack, folder.resolve("a & b.tmx"));
        NodeList properties = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a & b.tmx").toFile())
                .getElementsByTagName("property");
        assertThat(IntStream.range(0, properties.getLength())
                        .mapToObj(i -> ((Element) properties.item(i)).getAttribute("value")))
                .contains(ODD_NAME);
    }
}
