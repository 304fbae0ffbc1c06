package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Display;
import dev.worldsketch.testing.WfcSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code worldsketch wfc} on Tiled's tile sets and maps. */
class WfcTiledTest {
    private static final int LIGHT = 0xFFE0E0C0;
    private static final int DARK = 0xFF304050;

    /** Five corner tiles: all light, one dark corner, a dark top, three dark corners, all dark. */
    private static final List<String> CORNERS =
            List.of("0,1,0,1,0,1,0,1", "0,2,0,1,0,1,0,1", "0,2,0,1,0,1,0,2", "0,2,0,2,0,1,0,2", "0,2,0,2,0,2,0,2");

    private static final String ROTATING = "<transformations hflip='0' vflip='0' rotate='1' preferuntransformed='1'/>";

    @TempDir
    Path folder;

    /** A tile set whose 4x4 tiles show their corners' colours. Tile 5 is red, and in no Wang set. */
    private String tilesetBody(String type, List<String> wangIds, String extra) throws IOException {
        WfcSamples.write(
                Bitmap.of(24, 4, (x, y) -> {
                    if (x / 4 >= wangIds.size()) return y == 0 ? 0 : 0xFFFF0000;
                    int corner = y >= 2 ? (x % 4 >= 2 ? 1 : 7) : x % 4 >= 2 ? 3 : 5;
                    return wangIds.get(x / 4).charAt(2 * corner) == '2' ? DARK : LIGHT;
                }),
                Files.createDirectories(folder.resolve("art & co")).resolve("rock.png"));
        return "name='rock' tilewidth='4' tileheight='4' tilecount='6' columns='6'>"
                + "<image source='art &amp; co/rock.png' width='24' height='4'/>" + extra
                + "<wangsets><wangset name='Rock' type='" + type + "' tile='-1'>"
                + "<wangcolor name='Light' color='#ffffff' tile='-1' probability='1'/>"
                + "<wangcolor name='Dark' color='#000000' tile='-1' probability='1'/>"
                + IntStream.range(0, wangIds.size())
                        .mapToObj(id -> "<wangtile tileid='" + id + "' wangid='" + wangIds.get(id) + "'/>")
                        .collect(Collectors.joining())
                + "</wangset></wangsets></tileset>";
    }

    private Path tsx(String type, List<String> wangIds, String extra) throws IOException {
        return Files.writeString(folder.resolve("rock.tsx"), "<tileset " + tilesetBody(type, wangIds, extra));
    }

    /** Each layer is a name, a colon, and rows of gids with "/" between. */
    private Path tmx(String name, String tilesets, String... layers) throws IOException {
        String[] rows = layers[0].split(":")[1].split("/");
        String size = " width='" + rows[0].split(",").length + "' height='" + rows.length + "'";
        StringBuilder xml =
                new StringBuilder("<map orientation='orthogonal' tilewidth='4' tileheight='4'" + size + ">" + tilesets);
        for (String layer : layers)
            xml.append("<layer name='" + layer.split(":")[0] + "'" + size + "><data encoding='csv'>"
                    + layer.split(":")[1].replace('/', ',') + "</data></layer>");
        return Files.writeString(folder.resolve(name), xml + "</map>");
    }

    private Path tmxOfRock(String name, String... layers) throws IOException {
        return tmx(name, "<tileset firstgid='1' source='rock.tsx'/>", layers);
    }

    private Path output() {
        return folder.resolve("out/deep/level.tmx");
    }

    private Object[] command(Path output, Object... arguments) {
        return Stream.concat(Stream.of("wfc", "-o", output), Stream.of(arguments))
                .toArray();
    }

    private PlainTmx solve(Object... arguments) throws Exception {
        Cli.succeed(command(output(), arguments));
        return PlainTmx.read(output());
    }

    private static double share(long[] gids, long gid) {
        return (double) Arrays.stream(gids).filter(other -> other == gid).count() / gids.length;
    }

    @ParameterizedTest
    @CsvSource({
        "terrain/wangblob.tsx, Blob, false",
        "terrain/wangblob.tsx, Blob, true",
        "terrain/wangblob.tsx, Blob (only Yellow), false",
        "maps/tilesheet_wangsets.tsx, Void, false",
        "maps/tilesheet_wangsets.tsx, Wall, true",
        "maps/tilesheet_wangsets.tsx, Floor, false"
    })
    void everySideOfARealWangSetMatches(String file, String set, boolean periodic) throws Exception {
        Path tsx = Checkout.shared("tiled/" + file);

        PlainTmx map = solve(tsx, "--wang-set", set, "--size", "30x20", "--periodic=" + periodic);

        assertThat(map.only()).hasSize(600).doesNotContain(0);
        assertThat(Arrays.stream(map.only()).distinct().count()).isGreaterThan(3);
        assertThat(map.mismatches(map.only(), PlainTmx.wangIds(tsx, set), periodic))
                .isZero();
        String source = PlainTmx.all(map.root(), "tileset").get(0).getAttribute("source");
        assertThat(Files.isSameFile(output().resolveSibling(source), tsx)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0",
        "1, 0, 0, 0 4",
        "0, 1, 0, 0 2",
        "1, 1, 0, 0 2 4 6",
        "0, 0, 1, 0 3 5 6",
        "1, 0, 1, 0 1 2 3 4 5 6 7"
    })
    void onlyTheAllowedTransformationsAreUsed(int hflip, int vflip, int rotate, String flags) throws Exception {
        Path tsx = tsx(
                "corner",
                CORNERS,
                "<transformations hflip='%d' vflip='%d' rotate='%d' preferuntransformed='0'/>"
                        .formatted(hflip, vflip, rotate));

        PlainTmx map = solve(tsx);

        assertThat(Arrays.stream(map.only())
                        .map(gid -> gid >> 29)
                        .distinct()
                        .sorted()
                        .mapToObj(String::valueOf))
                .containsExactly(flags.split(" "));
        assertThat(map.mismatches(map.only(), PlainTmx.wangIds(tsx, "Rock"), false))
                .isZero();
    }

    @Test
    void anUntransformedTileIsPreferredIfTheSetSaysSo() throws Exception {
        long[] gids = solve(tsx("corner", CORNERS, ROTATING)).only();

        assertThat(Arrays.stream(gids).distinct()).hasSize(14);
    }

    @Test
    void anEdgeSetMatchesItsEdgesAndMayLeaveCellsEmpty() throws Exception {
        Path roads = tsx("edge", List.of("1,0,0,0,1,0,0,0", "1,0,1,0,0,0,0,0"), ROTATING);

        assertThat(solve(roads).only()).doesNotContain(0);
        PlainTmx open = solve(roads, "--weight", "empty=10");
        assertThat(share(open.only(), 0)).isBetween(0.3, 0.99);
        assertThat(open.mismatches(open.only(), PlainTmx.wangIds(roads, "Rock"), false))
                .isZero();
    }

    @Test
    void probabilitiesOfTilesAndTerrainsCount() throws Exception {
        List<String> plain = Collections.nCopies(3, CORNERS.get(0));
        long[] variants = solve(
                        tsx("corner", plain, "<tile id='1' probability='0.25'/><tile id='2' probability='0'/>"),
                        "--size",
                        60)
                .only();
        assertThat(share(variants, 2)).isBetween(0.17, 0.23);
        assertThat(variants).doesNotContain(3);

        Path tsx = tsx("corner", CORNERS, ROTATING);
        long[] even = solve(tsx).only();
        assertThat(share(solve(tsx, "--weight", "dark=4").only(), 5)).isGreaterThan(3 * share(even, 5));
        assertThat(solve(tsx, "--weight", "4=0").only()).doesNotContain(5);
        Files.writeString(
                tsx,
                Files.readString(tsx)
                        .replace("#000000' tile='-1' probability='1", "#000000' tile='-1' probability='0.25"));
        assertThat(share(solve(tsx).only(), 1)).isGreaterThan(3 * share(even, 1));
    }

    @Test
    void keptCellsStayWithTheirFlipsLayersAndGids() throws Exception {
        Path tsx = tsx("corner", CORNERS, ROTATING + "<tile id='4' probability='0'/>");
        Files.writeString(folder.resolve("other.tsx"), Files.readString(tsx).replace("'rock'", "'other'"));
        long mirrored = 8 | PlainTmx.FLIP_X;
        Path keep = tmx(
                "keep.tmx",
                "<tileset firstgid='1' source='other.tsx'/><tileset firstgid='7' source='rock.tsx'/>",
                "Back:1,0,0,0,0/0,0,0,0,0/0,0,0,0,0",
                "Ground:11,0,0,0,7/0,0,0,0,0/0,0,0,0," + mirrored,
                "Signs:0,0,0,0,0/0,12,0,0,0/0,0,0,0,0");

        assertThat(solve(tsx, "--keep", keep).width()).isEqualTo(5);
        PlainTmx map = solve(tsx, "--keep", keep, "--size", "10x8");

        long[] ground = map.layers().get("Ground");
        assertThat(map.layers().keySet()).containsExactly("Back", "Ground", "Signs");
        assertThat(List.of(ground[0], ground[4], ground[24], map.layers().get("Signs")[11]))
                .containsExactly(11L, 7L, mirrored, 12L);
        assertThat(ground).doesNotContain(0).containsOnlyOnce(11);
        assertThat(map.mismatches(
                        Arrays.stream(ground).map(gid -> gid - 6).toArray(), PlainTmx.wangIds(tsx, "Rock"), false))
                .isZero();
    }

    @Test
    void aKeptTileOutsideTheSetStaysAndDoesNotSpread() throws Exception {
        Path tsx = tsx("corner", CORNERS, ROTATING);

        long[] gids = solve(tsx, "--keep", tmxOfRock("keep.tmx", "A:0,0,0/0,6,0"), "--size", "9x9")
                .only();

        assertThat(gids).containsOnlyOnce(6).doesNotContain(0);
        assertThat(gids[10]).isEqualTo(6);
    }

    @Test
    void keptCellsThatClashAreNamedAndNothingIsWritten() throws IOException {
        Path tsx = tsx("corner", CORNERS, ROTATING);
        Path keep = tmxOfRock("keep.tmx", "A:0,0,0/0,1,5");

        Cli run = Cli.run(command(output(), tsx, "--keep", keep));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("keep.tmx", "'tile 4' at 2,1 does not fit");
        assertThat(output()).doesNotExist();
        assertThat(Cli.refusal(command(output(), tsx, "--keep", keep, "--size", "2x2")))
                .contains("2,1 lies outside");
        assertThat(Cli.refusal(command(keep, tsx, "--keep", keep))).contains("would be lost");
    }

    /** Islands on a second layer, with a flipped tile in each. */
    private Path sample(String tilesets) throws IOException {
        long flipped = 2 | PlainTmx.FLIP_X | PlainTmx.DIAGONAL;
        return tmx(
                "sample.tmx",
                tilesets,
                "Ground:1,1,1,1,1,1,1/1,1,1,1,1,1,1/1,1,3," + flipped
                        + ",1,1,1/1,1,5,4,1,1,1/1,1,1,1,1,1,1/1,1,1,1,1,1,1",
                "Decor:0,0,0,0,0,0,0/0,0,0,0,0,0,0/0,0,0,0,0,0,0/0,0,6,0,0,0,0/0,0,0,0,0,0,0/0,0,0,0,0,0,0");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void everySquareOfAllLayersTogetherIsOneOfTheSample(int size) throws Exception {
        tsx("corner", CORNERS, "");
        Path sample = sample("<tileset firstgid='1' source='rock.tsx'/>");

        PlainTmx map = solve(sample, "-n", size, "--size", "30x20");

        assertThat(map.layers().keySet()).containsExactly("Ground", "Decor");
        assertThat(map.layers().get("Decor")).hasSize(600).contains(6);
        assertThat(map.squares(size, false)).isSubsetOf(PlainTmx.read(sample).squares(size, false));
    }

    @Test
    void aKeptLayerOfASampleBringsTheOtherLayersWithIt() throws Exception {
        tsx("corner", CORNERS, "");
        Path sample = sample("<tileset firstgid='1' source='rock.tsx'/>");
        Path keep =
                tmx("keep.tmx", "<tileset firstgid='11' source='rock.tsx'/>", "Mine:0,0,0,0/0,0,0,0/0,0,0,0/0,0,0,16");

        PlainTmx map = solve(sample, "--keep", keep);

        assertThat(List.of(
                        map.layers().get("Decor")[15],
                        map.layers().get("Ground")[15],
                        map.layers().get("Ground")[11]))
                .containsExactly(6L, 5L, 3L);
        assertThat(Cli.refusal(command(output(), sample, "--keep", tmxOfRock("bad.tmx", "Ground:0,0,0/0,2,0/0,0,0"))))
                .contains("'tile 1' at 1,1 is nowhere in the sample");
    }

    @Test
    void aSampleWrapsOnlyIfItMustOrIsToldTo() throws Exception {
        tsx("corner", CORNERS, "");
        Path unique = tmxOfRock("unique.tmx", "A:1,2,3/4,5,6/2,1,4");

        assertThat(Cli.succeed(command(output(), unique)).out()).contains("opposite edges");
        assertThat(PlainTmx.read(output()).squares(3, false))
                .isEqualTo(PlainTmx.read(unique).squares(3, true));
        assertThat(Cli.run(command(output(), unique, "--no-wrap-input")).err()).contains("allow no map of 24x24");
    }

    @Test
    void aDrawingInTheCornerOfALargeMapStillShows() throws Exception {
        assertThat(share(
                        solve(Checkout.shared("tiled/maps/tiled_csv.tmx"))
                                .layers()
                                .values()
                                .iterator()
                                .next(),
                        0))
                .isLessThan(0.9);
    }

    @Test
    void tiledDrawsTheMapAsOurPictureIs() throws Exception {
        Path tsx = tsx("corner", CORNERS, "<transformations hflip='1' vflip='1' rotate='1' preferuntransformed='0'/>");
        Path embedded = sample("<tileset firstgid='1' "
                + tilesetBody(
                        "corner",
                        CORNERS,
                        "<tile id='0'><properties><property name='a'>x &lt; y\nz</property></properties></tile>"));
        Display.requireProgram("tmxrasterizer");
        for (Path input : List.of(tsx, embedded)) {
            Path ours = folder.resolve("ours.png");
            Path theirs = folder.resolve("theirs.png");
            Cli.succeed(command(ours, input));
            Cli.succeed(command(output(), input));
            ProcessBuilder tiled =
                    new ProcessBuilder("tmxrasterizer", "--no-smoothing", output().toString(), theirs.toString());
            tiled.environment().put("QT_QPA_PLATFORM", "offscreen");

            assertThat(tiled.redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor())
                    .isZero();
            assertThat(WfcSamples.png(theirs)).as("%s", input).isEqualTo(WfcSamples.png(ours));
        }
        assertThat(PlainTmx.all(PlainTmx.xml(output()), "property").get(0).getTextContent())
                .isEqualTo("x < y\nz");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "--wang-set=Rick|did you mean 'Rock'",
                "--weight=Drak=2|did you mean 'Dark'",
                "--weight=5=2|tile 5 is not in the terrain set",
                "--weight=Dark=-1|from 0 to a million",
                "-n=2|-n is for a sample picture or a Tiled map",
                "--path=1,1|not for Tiled's files",
                "--size=2000|out of range",
                "--keep=missing.tmx|missing.tmx: no such file"
            })
    void aBadOptionIsRefusedWithItsCause(String option, String cause) throws IOException {
        assertThat(Cli.refusal(command(output(), tsx("corner", CORNERS, ROTATING), option)))
                .contains(cause);
    }

    @Test
    void theManualsExampleKeepsItsHall() throws Exception {
        Path tsx = Checkout.file("docs/examples/caves.tsx");
        long[] hall = PlainTmx.read(Checkout.file("docs/examples/hall.tmx")).only();

        PlainTmx map = solve(tsx, "--keep", Checkout.file("docs/examples/hall.tmx"));

        assertThat(IntStream.range(0, hall.length).filter(cell -> hall[cell] != 0))
                .isNotEmpty()
                .allMatch(cell -> map.only()[cell] == hall[cell]);
        assertThat(map.mismatches(map.only(), PlainTmx.wangIds(tsx, "Caves"), false))
                .isZero();
    }

    @Test
    void filesThatGiveNoRulesAreRefusedWithTheCause() throws IOException {
        assertThat(Cli.refusal(command(output(), tsx("corner", List.of(), ""))))
                .contains("rock.tsx", "no terrain (Wang) set");
        assertThat(Cli.refusal(command(output(), tmxOfRock("blank.tmx", "A:0,0/0,0"))))
                .contains("blank.tmx", "no tiles");
        assertThat(Cli.refusal(command(output(), folder.resolve("art & co/rock.png"))))
                .contains("only from a .tsx or a .tmx");
    }
}
