package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.testing.Checker;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.WfcSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class WfcCommandTest {
    @TempDir
    Path folder;

    private static List<Element> elements(Path xml, String tag) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml.toFile())
                .getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static int number(Element entry, String name, int fallback) {
        return entry.hasAttribute(name) ? Integer.parseInt(entry.getAttribute(name)) : fallback;
    }

    private static boolean on(Element entry, String name) {
        return entry.getAttribute(name).equals("True");
    }

    private Bitmap solve(Element entry, Path file, int side, List<Object> options) {
        Path output = folder.resolve("out.png");
        List<Object> arguments = new ArrayList<>(List.of("wfc", file, "-o", output, "--size", side + "x" + side));
        arguments.addAll(options);
        if (on(entry, "periodic")) arguments.add("--periodic");
        Cli.succeed(arguments.toArray());
        return WfcSamples.png(output);
    }

    private static Set<Bitmap> windows(Bitmap picture, int size, boolean wrap) {
        Set<Bitmap> found = new HashSet<>();
        for (int y = 0; y < picture.height() - (wrap ? 0 : size - 1); y++) {
            for (int x = 0; x < picture.width() - (wrap ? 0 : size - 1); x++)
                found.add(picture.window(x, y, size, size));
        }
        return found;
    }

    @Test
    void everyOverlappingEntryOfTheReferenceSolvesWithNoIllegalPattern() throws Exception {
        // The outside checker is a process of its own, so it works on one output while the next is solved.
        ExecutorService checker = Executors.newSingleThreadExecutor();
        List<Future<?>> checks = new ArrayList<>();
        for (Element entry : elements(Checkout.shared("wfc-samples/samples.xml"), "overlapping")) {
            String name = entry.getAttribute("name");
            int side = number(entry, "size", 48);
            if (name.equals("Chess") && side % 2 == 1) continue;
            int size = number(entry, "N", 3);
            int symmetry = number(entry, "symmetry", 8);
            boolean wrap = !entry.getAttribute("periodicInput").equals("False");
            List<Object> options = new ArrayList<>(List.of("-n", size, "--symmetry", symmetry));
            if (on(entry, "ground")) options.add("--ground");
            if (!wrap) options.add("--no-wrap-input");
            Bitmap output = solve(entry, WfcSamples.sampleFile(name), side, options);
            Bitmap sample = WfcSamples.png(WfcSamples.sampleFile(name));
            Set<Bitmap> legal = new HashSet<>();
            for (int transform = 0; transform < 8; transform += 8 / symmetry)
                legal.addAll(windows(sample.transformed(transform), size, wrap));
            assertThat(windows(output, size, on(entry, "periodic")))
                    .as(name)
                    .hasSizeGreaterThan(1)
                    .allMatch(legal::contains);
            if (!on(entry, "periodic")) continue;
            Path copy = Files.move(folder.resolve("out.png"), folder.resolve(checks.size() + ".png"));
            checks.add(checker.submit(() -> {
                Checker.assertPasses("CheckOverlap", WfcSamples.sampleFile(name), size, symmetry, copy);
                return copy;
            }));
        }
        checker.shutdown();
        for (Future<?> check : checks) check.get();
    }

    @Test
    void everyTiledEntryOfTheReferenceSolvesWithNoIllegalNeighbour() throws Exception {
        for (Element entry : elements(Checkout.shared("wfc-samples/samples.xml"), "simpletiled")) {
            String name = entry.getAttribute("name");
            int side = number(entry, "size", 24);
            Bitmap output = solve(
                    entry,
                    WfcSamples.tileFile(name),
                    side,
                    entry.hasAttribute("subset") ? List.of("--subset", entry.getAttribute("subset")) : List.of());
            int tile = output.width() / side;
            Set<Bitmap> legal = legalPairs(name, entry.getAttribute("subset"));
            for (int cell = 0; cell < side * side; cell++) {
                int x = cell % side;
                int y = cell / side;
                if (on(entry, "periodic") || x + 1 < side)
                    assertThat(legal.contains(output.window(x * tile, y * tile, 2 * tile, tile)))
                            .as(name)
                            .isTrue();
                if (on(entry, "periodic") || y + 1 < side)
                    assertThat(legal.contains(output.window(x * tile, y * tile, tile, 2 * tile)))
                            .as(name)
                            .isTrue();
            }
        }
    }

    /** Each rule of the XML drawn as a picture of two tiles, in all eight ways. It uses none of the model's tables. */
    private static Set<Bitmap> legalPairs(String name, String subset) throws Exception {
        TileSet tiles = WfcSamples.tiles(name);
        Set<Bitmap> legal = new HashSet<>();
        for (Element rule : elements(WfcSamples.tileFile(name), "neighbor")) {
            List<String> ends = List.of(rule.getAttribute("left"), rule.getAttribute("right"));
            if (!subset.isEmpty()
                    && !ends.stream()
                            .allMatch(end -> tiles.subsets().get(subset).contains(end.replaceFirst(" .*", ""))))
                continue;
            for (int transform = 0; transform < 8; transform++) {
                Bitmap first = drawn(tiles, ends.get(0), transform);
                Bitmap second = drawn(tiles, ends.get(1), transform);
                Bitmap layout = Bitmap.of(2, 1, new int[] {0, 1}).transformed(transform);
                int side = first.width();
                legal.add(Bitmap.of(
                        layout.width() * side,
                        layout.height() * side,
                        (x, y) -> (layout.at(x / side, y / side) == 0 ? first : second).at(x % side, y % side)));
            }
        }
        return legal;
    }

    /** The orientation is found by turning a small picture that has the tile's symmetry. */
    private static Bitmap drawn(TileSet tiles, String end, int transform) {
        Piece piece = tiles.pieces().stream()
                .filter(tile -> tile.name().equals(end.replaceFirst(" .*", "")))
                .findFirst()
                .orElseThrow();
        Bitmap shape = Bitmap.ofRows(
                switch (piece.symmetry()) {
                    case X -> List.of("#");
                    case I -> List.of("...", "###", "...");
                    case DIAGONAL -> List.of("#.", ".#");
                    case T -> List.of("##", "..");
                    case L -> List.of(".#", "..");
                    case F -> List.of("ab", "cd");
                });
        Bitmap turned = shape.transformed(end.contains(" ") ? Integer.parseInt(end.replaceFirst(".* ", "")) : 0)
                .transformed(transform);
        return piece.picture(IntStream.range(0, 8)
                .filter(way -> shape.transformed(way).equals(turned))
                .findFirst()
                .orElseThrow());
    }

    @Test
    void chessOnAnOddTorusFailsWithAReasonAndWritesNothing() {
        Cli run = Cli.run(
                "wfc",
                WfcSamples.sampleFile("Chess"),
                "-n",
                2,
                "--periodic",
                "--size",
                "47x47",
                "-o",
                folder.resolve("out.png"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("Chess.png", "allow no periodic output of 47x47");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPhotographIsRefusedWithItsPatternCount() throws IOException {
        Path photo = WfcSamples.write(
                Bitmap.of(100, 100, (x, y) -> (int) Hash.at(1, x, y) | 0xFF000000), folder.resolve("photo.png"));
        assertThat(Cli.refusal("wfc", photo, "-o", folder.resolve("out.png")))
                .contains("photo.png", "has 80000 patterns", "few flat colours");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<!DOCTYPE set [<!ENTITY x SYSTEM 'other.txt'>]><set>&x;</set>|DOCTYPE",
                "<set><tiles><tile name='../a'/></tiles></set>|no folder",
                "<set><tiles><tile name='b'/></tiles></set>|b.png: no such file",
                "<set><tiles><tile name='a' symmetry='Q'/></tiles></set>|line 1: 'Q' is not a symmetry",
                "<set><tiles><tile name='a' weight='-1'/></tiles></set>|from 0 up",
                "<set><tiles><tile name='a'/></tiles><neighbor left='a' right='aa'/></set>|did you mean 'a'",
                "<set><tiles>|not valid XML",
                "<samples/>|not a tile set",
                "<set/>|no tiles"
            })
    void aBadTileSetIsRefusedWithItsCause(String xml, String cause) throws IOException {
        WfcSamples.write(
                Bitmap.of(2, 2, (x, y) -> -1),
                Files.createDirectory(folder.resolve("set")).resolve("a.png"));
        assertThat(Cli.refusal(
                        "wfc", Files.writeString(folder.resolve("set.xml"), xml), "-o", folder.resolve("out.png")))
                .contains("set.xml", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--size=0x4|out of range",
                "--size=big|not a size",
                "--size=2x2|smaller than one pattern",
                "-n=1|from 2 to 8",
                "--symmetry=3|1, 2, 4 or 8",
                "--subset=A|for a tile set",
                "--path=1,1|from 2 to",
                "--open=red|not a colour"
            })
    void aBadOptionIsRefused(String option, String cause) throws IOException {
        Path sample = WfcSamples.write(Bitmap.of(4, 4, (x, y) -> -1), folder.resolve("sample.png"));
        assertThat(Cli.refusal("wfc", sample, option, "-o", folder.resolve("out.png")))
                .contains(cause);
        assertThat(Cli.refusal("wfc", sample, "-o", sample)).contains("would be lost");
    }

    @Test
    void learnsFromItsOwnOutput() {
        Path example = folder.resolve("example.png");
        Json given = Cli.succeed("wfc", WfcSamples.tileFile("Knots"), "--size", "40x40", "-o", example, "--json")
                .jsonLines()
                .get(0);
        Json learned = Cli.succeed(
                        "wfc",
                        WfcSamples.tileFile("Knots"),
                        "--learn",
                        example,
                        "-o",
                        folder.resolve("out.png"),
                        "--json")
                .jsonLines()
                .get(0);
        assertThat(learned.get("model").text()).isEqualTo("learned");
        assertThat(learned.get("rules").whole(0, 9999))
                .isEqualTo(given.get("rules").whole(0, 9999));
    }

    @Test
    void aShapeBendsTheOutputAndLeavesItsCornersBare() throws IOException {
        Path disc = WfcSamples.write(
                Bitmap.of(60, 60, (x, y) -> Math.hypot(x - 30, y - 30) < 28 ? -1 : 0xFF000000),
                folder.resolve("disc.png"));
        Cli.succeed(
                "wfc", "--shape", disc, "--density", disc, "--path", "0,12", "23,12", "-o", folder.resolve("out.png"));
        Bitmap output = WfcSamples.png(folder.resolve("out.png"));
        assertThat(output.at(output.width() / 10, output.height() / 10)).isZero();
        assertThat(output.at(output.width() / 2, output.height() / 2)).isNotZero();
    }

    @Test
    void aSketchRepeatsAsATextureWhenAsked() throws IOException {
        List<Biome> land = Pack.standard().legend().biomes().stream()
                .filter(biome -> biome.kind() == Biome.Kind.LAND)
                .toList();
        Bitmap sketch = Bitmap.of(
                12,
                12,
                (x, y) -> 0xFF000000
                        | land.get(x % 6 / 2 == 1 && y % 6 / 2 == 1 ? 1 : 0).colour());
        Cli.succeed(
                "generate",
                WfcSamples.write(sketch, folder.resolve("dots.png")),
                "--until",
                "biomes",
                "--set",
                "biomes.pattern=3",
                "-o",
                folder);
        Bitmap map = WfcSamples.png(folder.resolve("biomes.png"));
        assertThat(windows(sketch, 3, true)).containsAll(windows(map, 3, false));
        assertThat(Arrays.stream(map.pixels())
                        .filter(pixel -> pixel == sketch.at(2, 2))
                        .count())
                .as("dots of four cells")
                .isGreaterThan(400);
    }
}
