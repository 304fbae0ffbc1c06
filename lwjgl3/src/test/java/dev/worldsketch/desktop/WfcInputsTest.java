package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.board.Kit;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.Symmetry;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.sample.TileSetXml;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.WfcSamples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples and tiles as people really save them. */
class WfcInputsTest {
    private static final String PIPES =
            "<tile name='empty'/><tile name='line' symmetry='I'/><tile name='corner' symmetry='L'/>";

    @TempDir
    Path folder;

    private static Path input(String name) {
        return Checkout.file("lwjgl3/src/test/resources/wfc").resolve(name);
    }

    private Json solve(Object... arguments) {
        return Cli.succeed(
                        Stream.concat(Stream.of("wfc", "--json", "-o", folder.resolve("out.png")), Stream.of(arguments))
                                .toArray())
                .jsonLines()
                .get(0);
    }

    private static int count(Json result, String key) {
        return result.get(key).whole(0, Integer.MAX_VALUE);
    }

    private static List<String> notes(Json result) {
        return result.list("notes").stream().map(Json::text).toList();
    }

    /** The tiles of edges.xml, in a folder where others can join them. */
    private Path tileSet(String tiles, String rest) throws IOException {
        Path pictures = Files.createDirectories(folder.resolve("set"));
        for (String name : List.of("empty.png", "line.png", "corner.png"))
            Files.copy(input("edges/" + name), pictures.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        return Files.writeString(folder.resolve("set.xml"), "<set><tiles>" + tiles + "</tiles>" + rest + "</set>");
    }

    private void plainTile(String name, int argb) throws IOException {
        WfcSamples.write(
                Bitmap.of(8, 8, (x, y) -> argb),
                Files.createDirectories(folder.resolve("set")).resolve(name + ".png"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"edges.xml", "clear-edges.xml"})
    void edgesThatLookAlikeFit(String file) {
        Json result = solve(input(file));

        assertThat(count(result, "rules")).isEqualTo(50);
        assertThat(notes(result)).isEmpty();
    }

    @Test
    void withNoToleranceTheTilesThatNeverMeetAreNamed() {
        Json result = solve(input("edges.xml"), "--tolerance", 0);

        assertThat(count(result, "rules")).isEqualTo(22);
        assertThat(String.join("\n", notes(result))).contains("'empty'; or 'line'; or 'corner'", "--tolerance");
        assertThat(count(solve(input("clear-edges.xml"), "--tolerance", 0), "rules"))
                .isEqualTo(50);
    }

    @Test
    void theToleranceIsTheLargestDifferenceThatFits() throws IOException {
        plainTile("a", 0xFF406080);
        plainTile("b", 0xFF406094);
        Path set = tileSet("<tile name='a'/><tile name='b'/>", "");

        assertThat(count(solve(set), "rules")).isEqualTo(4);
        assertThat(count(solve(set, "--tolerance", 19), "rules")).isEqualTo(4);
        assertThat(count(solve(set, "--tolerance", 20), "rules")).isEqualTo(8);
        assertThat(Cli.refusal("wfc", set, "--tolerance", 256, "-o", folder.resolve("x.png")))
                .contains("from 0 to 255");
    }

    @Test
    void aTileThatFitsNowhereIsNamed() throws IOException {
        Path set = tileSet(PIPES + "<tile name='odd'/>", "");
        WfcSamples.write(Bitmap.of(8, 8, (x, y) -> 0xFF000000 | x * 30 << 16), folder.resolve("set/odd.png"));

        assertThat(notes(solve(set)).get(0)).startsWith("tile 'odd' can never appear");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hidden-colours.png", "hidden-colours-reference.png", "sample.jpg"})
    void hiddenColoursAndJpegNoiseAddNoPatterns(String file) {
        assertThat(count(solve(input(file)), "states")).isEqualTo(85);
    }

    @Test
    void noiseInALosslessFileIsNamedAndCanBeMerged() throws IOException {
        Path png = WfcSamples.write(WfcSamples.png(input("sample.jpg")), folder.resolve("noisy.png"));

        assertThat(String.join("\n", notes(solve(png, "--size", 8)))).contains("JPEG noise", "--tolerance 40");
        assertThat(count(solve(png, "--tolerance", 40), "states")).isEqualTo(85);
        assertThat(notes(solve(input("sample.jpg")))).singleElement().asString().contains("merged into 2");
    }

    @Test
    void hiddenColoursDoNotHideTilesInAnExample() throws IOException {
        Path example = folder.resolve("example.png");
        Cli.succeed("wfc", input("clear-edges.xml"), "-o", example);
        Bitmap clean = WfcSamples.png(example);
        WfcSamples.write(
                Bitmap.of(clean.width(), clean.height(), (x, y) -> clean.at(x, y) >>> 24 == 0 ? x * y : clean.at(x, y)),
                example);

        assertThat(count(solve(input("clear-edges.xml"), "--learn", example), "rules"))
                .isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, neighbor", "UTF-16LE, neighbor", "UTF-16BE, neighbour"})
    void aByteOrderMarkAndEitherSpellingAreRead(String encoding, String element) throws IOException {
        Path set = tileSet(PIPES, "<" + element + " left='empty' right='empty'/>");
        Files.writeString(set, "\uFEFF" + Files.readString(set), Charset.forName(encoding));

        assertThat(count(solve(set), "rules")).isEqualTo(2);
    }

    @Test
    void aNameMayEndInANumber() {
        assertThat(count(solve(input("numbered.xml")), "rules")).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({
        "Shift_JIS,Shift_JIS,道路",
        "windows-1251,windows-1251,дорога",
        "ISO-8859-1,UTF-8,Straße",
        "UTF-8,UTF-16,Straße"
    })
    void aTileSetIsReadInTheEncodingThatItWasSavedIn(String declared, String saved, String name) {
        String xml = "<?xml version='1.0' encoding='" + declared + "'?><set><tile name='" + name + "'/></set>";

        assertThat(TileSetXml.read(xml.getBytes(Charset.forName(saved)), file -> Bitmap.ofRows(List.of("a")))
                        .pieces())
                .map(Piece::name)
                .containsExactly(name);
    }

    @Test
    void aWholeNameWinsOverAnOrientationUnlessTheSetSpellsOrientationsOut() {
        Bitmap picture = Bitmap.ofRows(List.of("ab", "cd"));
        Function<String, TileSet> read = pairs -> TileSetXml.read(
                ("<set><tile name='road' symmetry='I'/><tile name='road 1' symmetry='L'/>" + pairs + "</set>")
                        .getBytes(StandardCharsets.UTF_8),
                name -> picture);

        assertThat(read.apply("<neighbor left='road 1' right='road 1 2'/>").neighbours())
                .containsExactly(new TileSet.Neighbours("road 1", 0, "road 1", 2));
        assertThat(read.apply("<neighbor left='road 1' right='road 1 0'/>").neighbours())
                .containsExactly(new TileSet.Neighbours("road", 1, "road 1", 0));
        assertThat(Kit.tiled(read.apply("<neighbor left='road' right='road'/>")).tiles())
                .doesNotHaveDuplicates();
        assertThat(new TileSet(
                                List.of(
                                        Piece.of("Tile 0", Symmetry.X, picture),
                                        Piece.of("Tile 7", Symmetry.X, picture)),
                                List.of(TileSet.Neighbours.of("Tile 0", "Tile 7")),
                                Map.of())
                        .neighbours())
                .containsExactly(new TileSet.Neighbours("Tile 0", 0, "Tile 7", 0));
    }
}
