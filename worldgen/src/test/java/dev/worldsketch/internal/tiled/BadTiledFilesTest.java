package dev.worldsketch.internal.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BadTiledFilesTest {
    private static final String EVERY_FEATURE =
            Texts.map("""
            <properties><property name="a" type="class"><properties><property name="b" type="float" value="1.5"/></properties></property></properties>
            <tileset firstgid="1" name="s" tilewidth="16" tileheight="16" margin="1" spacing="2">
              <image source="s.png" trans="ff00ff" width="72" height="36"/><terraintypes><terrain name="t"/></terraintypes>
              <tile id="1" terrain="0,,0,0" probability="2"><animation><frame tileid="2" duration="50"/></animation></tile>
              <wangsets><wangset name="w" type="edge"><wangcolor name="c" color="#112233"/><wangtile tileid="3" wangid="1,0,1,0,0,0,1,0"/></wangset></wangsets>
            </tileset>
            <tileset firstgid="20" tilewidth="8" tileheight="8"><tile id="4" x="1" width="6"><image source="c.png" width="8" height="8"/></tile></tileset>
            <group opacity="0.5" offsetx="3"><layer width="2" height="2"><data encoding="csv">1,2,24,0</data></layer></group>
            <layer width="2" height="2"><data><tile gid="1"/><tile/><tile/><tile gid="2"/></data></layer>
            <layer><data encoding="csv"><chunk x="1" y="1" width="1" height="1">3</chunk></data></layer>
            <objectgroup><object id="1" gid="24" x="1" y="2" rotation="30"/><object x="4" y="4"><polygon points="0,0 4,5 -2,3"/></object></objectgroup>
            """ + Texts.layer(packed("zlib", new byte[16])) + Texts.layer(packed("zstd", new byte[16])));

    private static String packed(String compression, byte[] bytes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (compression.equals("zstd")) {
            byte[] room = new byte[new ZstdCompressor().maxCompressedLength(bytes.length)];
            out.write(room, 0, new ZstdCompressor().compress(bytes, 0, bytes.length, room, 0, room.length));
        } else {
            try (OutputStream packing = new DeflaterOutputStream(out)) {
                packing.write(bytes);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
        return "<data encoding=\"base64\" compression=\"" + compression + "\">"
                + Base64.getEncoder().encodeToString(out.toByteArray()) + "</data>";
    }

    static Stream<Arguments> faults() {
        String huge = "width=\"16000\" height=\"16000\"";
        return Stream.of(
                Arguments.of("", "empty"),
                Arguments.of("{\"type\": \"map\"}", "JSON format is not read; in Tiled, choose File > Save As"),
                Arguments.of("<tileset/>", "not a Tiled map: it begins with <tileset>"),
                Arguments.of("<map>\n<layer>", "line 2: not valid XML"),
                Arguments.of(Texts.map("").replace("orthogonal", "hexagonal"), "'hexagonal' is not read; in Tiled"),
                Arguments.of(
                        Texts.map("<tileset firstgid=\"1\" source=\"x/gone.tsx\"/>"), "line 2: it needs x/gone.tsx"),
                Arguments.of(
                        Texts.map(Texts.SHEET + Texts.layer("<data encoding=\"csv\">1,1,9,1</data>")),
                        "at 0,1, tile 9 is in none"),
                Arguments.of(Texts.map(Texts.layer("<data encoding=\"csv\">0,0,0</data>")), "fewer than the 4 cells"),
                Arguments.of(
                        Texts.map(Texts.layer("<data encoding=\"csv\">0;0;0;0</data>")), "'0;0;0;0' is not a tile id"),
                Arguments.of(
                        Texts.map(Texts.layer("<data encoding=\"base64\" compression=\"lzma\"/>")),
                        "'lzma' is not read; in Tiled"),
                Arguments.of(Texts.map(Texts.layer(packed("zlib", new byte[1 << 22]))), "more than the 4 cells"),
                Arguments.of(Texts.map(Texts.layer(packed("zstd", new byte[1 << 22]))), "more cells than its layer"),
                Arguments.of(Texts.map("").replace("width=\"2\" height=\"2\"", huge), "limit of 16777216"),
                Arguments.of(Texts.map("<layer><data><chunk " + huge + "/></data></layer>"), "limit of 16777216"),
                Arguments.of(Texts.map("<group>".repeat(200) + "</group>".repeat(200)), "deeper than the limit of 100"),
                Arguments.of(
                        Texts.map("<properties><property name=\"hp\" type=\"int\" value=\"many\"/></properties>"),
                        "the property 'hp': 'many'"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aRefusalNamesTheFileAndTheCause(String text, String cause) {
        assertThatThrownBy(() -> Texts.reader("room.tmx", text).map("room.tmx"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("room.tmx: ")
                .hasMessageContaining(cause);
    }

    @Test
    void noEntityIsResolved(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
        String text = "<!DOCTYPE map [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>"
                + Texts.map("<properties><property name=\"a\">&e;</property></properties>");
        assertThatThrownBy(() -> Texts.reader("room.tmx", text).map("room.tmx")).hasMessageContaining("DOCTYPE");

        Path dtd = Files.writeString(folder.resolve("map.dtd"), "<!ATTLIST map infinite CDATA 'not a flag'>");
        String plain = "<!DOCTYPE map SYSTEM \"" + dtd.toUri() + "\">" + Texts.map("");
        assertThat(Texts.reader("room.tmx", plain).map("room.tmx").width()).isEqualTo(2);
    }

    @Test
    void aDamagedMapIsReadWholeOrRefused() {
        List<String> values = List.of(
                "",
                "0",
                "-1",
                "1",
                "3",
                "16384",
                "2147483647",
                "4294967296",
                "1e300",
                "NaN",
                "x",
                "1,2",
                "0x1f",
                "list",
                "..");
        List<int[]> spans = Pattern.compile("(?<==\")[^\"]*|(?<=>)[^<\\s]+")
                .matcher(EVERY_FEATURE)
                .results()
                .map(match -> new int[] {match.start(), match.end()})
                .toList();
        Random random = new Random(1);
        int read = 0;
        int runs = 1500;
        for (int run = 0; run < runs; run++) {
            StringBuilder text = new StringBuilder(EVERY_FEATURE);
            int[] span = spans.get(random.nextInt(spans.size()));
            switch (run % 4) {
                case 0 ->
                    text.setCharAt(span[0] + random.nextInt(span[1] - span[0]), (char) ('A' + random.nextInt(26)));
                case 1 -> text.delete(span[0], span[0] + random.nextInt(80));
                default -> text.replace(span[0], span[1], values.get(random.nextInt(values.size())));
            }
            if (run % 3 == 0) text.insert("<map".length(), " infinite=\"1\"");
            try {
                assertWhole(Texts.reader("room.tmx", text.toString()).map("room.tmx", 1 << 16));
                read++;
            } catch (BadInputException refused) {
                assertThat(refused.getMessage()).startsWith("room.tmx: ").doesNotContain("Exception", "null");
            }
        }
        assertThat(read).as("maps that could still be read").isBetween(runs / 10, runs * 9 / 10);
    }

    private static void assertWhole(TileMap map) {
        for (TileMap.Layer layer : map.layers()) {
            assertThat(layer.gids()).hasSize(map.width() * map.height());
            IntStream.of(layer.gids()).filter(gid -> gid != 0).forEach(gid -> {
                Tilesets.Cell cell = map.tilesets().cell(gid).orElseThrow();
                Tileset.Source source = cell.tileset().sourceOf(cell.id());
                assertThat(source.x() + source.width())
                        .isLessThanOrEqualTo(source.image().width());
                assertThat(source.y() + source.height())
                        .isLessThanOrEqualTo(source.image().height());
            });
        }
    }
}
