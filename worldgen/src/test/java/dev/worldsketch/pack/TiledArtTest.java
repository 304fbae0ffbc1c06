package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.TiledArt;
import dev.worldsketch.internal.tiled.Flips;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiledArtTest {
    private static final String SHEET =
            "<tileset name='rock' tilewidth='16' tileheight='16'>\n<image source='rock.png' width='64' height='64'/>\n";

    @TempDir
    Path folder;

    private Path mod(String name, String tiles, String tsx) throws IOException {
        return new TestPacks(folder)
                .mod(
                        name,
                        "`tiles`: {\n" + tiles + "}",
                        "art/rock.tsx",
                        SHEET + tsx + "</tileset>",
                        "art/rock.png",
                        "");
    }

    private static String art(String tile, String keys) {
        return "`" + tile + "`: {`art`: {`tileset`: `art/rock.tsx`, " + keys + "}}";
    }

    /** Tiles are numbered in order, each given as its eight colours with no commas. */
    private static String wangSet(String type, String... tiles) {
        return IntStream.range(0, tiles.length)
                .mapToObj(
                        id -> "<wangtile tileid='" + id + "' wangid='" + String.join(",", tiles[id].split("")) + "'/>")
                .collect(Collectors.joining(
                        "",
                        "<wangsets><wangset name='Ground' type='" + type + "'><wangcolor name='Rock'><properties>"
                                + "<property name='grip' type='int' value='1'/><property name='sound' value='tap'/>"
                                + "</properties></wangcolor><wangcolor name='Air'/><wangcolor name='Moss'/>",
                        "</wangset></wangsets>"));
    }

    private TiledArt terrain(String tsx) throws IOException {
        return artOf(Pack.load(mod("mod", art("stone", "`terrain`: `Rock`"), tsx)), "stone");
    }

    private static TiledArt artOf(Pack pack, String tile) {
        return pack.internals(PackData.class).tiledArt(tile).orElseThrow();
    }

    /** The choices for neighbours given clockwise from the top. */
    private static List<String> chosen(TiledArt art, String neighbours) {
        return art
                .cases()
                .get(Integer.parseInt(new StringBuilder(neighbours).reverse().toString(), 2))
                .stream()
                .map(choice -> choice.tile() + Flips.suffix(choice.flips()))
                .toList();
    }

    @Test
    void anEdgeSetLooksAtFourNeighboursAndACornerSetAtTheThreeRoundEachCorner() throws IOException {
        TiledArt edges = terrain(wangSet("edge", "10101010", "10001000", "10100000"));
        assertThat(chosen(edges, "11011101")).containsExactly("1");
        assertThat(chosen(edges, "11100000")).containsExactly("2");
        TiledArt corners = terrain(wangSet("corner", "01010101", "01020202", "02010102", "02020202"));
        assertThat(chosen(corners, "11111111")).containsExactly("0");
        assertThat(chosen(corners, "11101001")).containsExactly("1");
        assertThat(chosen(corners, "01111111")).containsExactly("2");
        assertThat(chosen(corners, "10101010")).containsExactly("3");
    }

    @Test
    void aMissingCaseTakesTheClosestTileThatHasTheTerrain() throws IOException {
        TiledArt art = terrain(wangSet("mixed", "11111111", "22111112", "22222222", "33111113", "22111222"));
        assertThat(chosen(art, "10111111")).as("an inner corner").containsExactly("0");
        assertThat(chosen(art, "00111110")).as("not the border with moss").containsExactly("1");
        assertThat(chosen(art, "00100000")).as("not the tile of plain air").containsExactly("4");
        assertThat(chosen(art, "01010101")).containsExactly("2");
    }

    @Test
    void tilesAreTurnedOnlyAsTheSetAllowsAndOneOfNoProbabilityIsALastResort() throws IOException {
        String set = wangSet("edge", "00100000", "00000010", "10101010", "10101010", "10001000");
        String rare = "<tile id='3' probability='0'/><tile id='4' probability='0'/>";
        assertThat(chosen(terrain(set + rare), "11111111")).containsExactly("2");
        assertThat(chosen(terrain(set + rare), "10001000")).containsExactly("4");
        assertThat(chosen(terrain(set + "<transformations hflip='1'/>"), "00100000"))
                .containsExactly("0", "1 (H)");
        TiledArt turned = terrain(set + "<transformations rotate='1' preferuntransformed='1'/>");
        assertThat(chosen(turned, "00100000")).containsExactly("0");
        assertThat(chosen(turned, "00001000")).containsExactly("0 (HD)", "1 (VD)");
    }

    @Test
    void aloneNamesTheTileThatTiledCannotLabel() throws IOException {
        Pack pack = Pack.load(mod("mod", art("stone", "`terrain`: `rock`, `alone`: 9"), wangSet("mixed", "11111111")));
        assertThat(chosen(artOf(pack, "stone"), "01000100")).containsExactly("9");
        assertThat(chosen(artOf(pack, "stone"), "10000000")).containsExactly("0");
    }

    @Test
    void tilesTakeTheirTileSetsPropertiesUnderThePacksOwn() throws IOException {
        Pack pack = Pack.load(mod(
                "mod",
                "`stone`: {`properties`: {`grip`: 7}, `art`: {`tileset`: `art/rock.tsx`, `terrain`: `Rock`}},"
                        + "`slate`: {`like`: `dirt`}," + art("dirt", "`tile`: 6"),
                "<tile id='6'><properties><property name='soft' type='bool' value='true'/></properties></tile>"
                        + wangSet("mixed", "11111111")));
        assertThat(TestPacks.tile(pack, "stone").properties())
                .isEqualTo(CustomProperties.EMPTY.with("grip", 7).with("sound", "tap"));
        assertThat(TestPacks.tile(pack, "slate").properties()).isEqualTo(CustomProperties.EMPTY.with("soft", true));
    }

    @Test
    void aLaterPacksArtReplacesTheEarliersWholeAndItsTileSizeWins() throws IOException {
        Path first = mod("first", art("stone", "`terrain`: `Rock`"), wangSet("mixed", "11111111"));
        TestPacks packs = new TestPacks(folder);
        Path child = packs.write("child", "{`extends`: `first`, `tiles`: {" + art("stone", "`tile`: 3") + "}}");
        assertThat(artOf(Pack.load(child), "stone").isTerrain()).isFalse();
        Path second = packs.mod("second", "`tileSize`: 24", "art/stone.png", "");
        Pack stack = Pack.load(TestPacks.sources(first, second));
        assertThat(stack.internals(PackData.class).tiledArt("stone")).isEmpty();
        assertThat(stack.tileSize()).isEqualTo(24);
        assertThat(Pack.load(TestPacks.sources(second, first)).tileSize()).isEqualTo(24);
        assertThat(TestPacks.problems(second, first)).contains("conflict", "the art of 'stone'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            `tileset`: `art/rock.tsx`, `terrain`: `Rok`    | did you mean 'Rock'? In that file the terrains are 'Rock', 'Air', 'Moss'
            `tileset`: `art/rock.tsx`, `terrain`: `Moss`   | no tile of art/rock.tsx has the terrain 'Moss'
            `tileset`: `art/rock.tsx`, `tile`: 16          | art/rock.tsx has no tile 16; the tile ids are 0 to 15
            `tileset`: `art/rock.tsx`, `tile`: -1          | has no tile -1
            `tileset`: `art/rock.tsx`, `tile`: `6`         | must be a number, without quotes
            `tileset`: `art/rock.tsx`                      | either 'tile' or 'terrain'
            `tileset`: `art/rock.tsx`, `tile`: 1, `terrain`: `Rock` | either 'tile' or 'terrain'
            `tileset`: `art/rock.tsx`, `terain`: `Rock`    | did you mean 'terrain'
            `tileset`: `art/rock.tsx`, `terrain`: `Rock`, `wangset`: `Sea` | the Wang sets are 'Ground'
            `tileset`: `art/none.tsx`, `tile`: 1           | none.tsx: no such file
            `tileset`: `../rock.tsx`, `tile`: 1            | leads outside the pack
            `tile`: 1                                      | 'tileset' is missing
            """)
    void mistakesAreNamedWithTheirLineAndTheChoices(String keys, String cause) throws IOException {
        Path pack = mod("mod", "`stone`: {`art`: {" + keys + "}}", wangSet("mixed", "11111111"));
        assertThat(TestPacks.problems(pack)).contains("pack.json: line 2: ", cause);
        assertThatThrownBy(() -> Pack.load(pack)).hasMessageContaining(cause);
    }

    @Test
    void aTileSetsPictureMustBeInThePack() throws IOException {
        Path pack = mod("mod", art("stone", "`tile`: 1"), "");
        Files.move(pack.resolve("art/rock.png"), folder.resolve("rock.png"));
        assertThat(TestPacks.problems(pack)).contains("rock.tsx: line 2: ", "rock.png, which is not there");
        Files.writeString(pack.resolve("art/rock.tsx"), SHEET.replace("rock.png", "../../rock.png") + "</tileset>");
        assertThat(TestPacks.problems(pack)).contains("rock.tsx: line 2: ", "leads outside the pack");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "129", "16.5", "`32`"})
    void theTileSizeIsFrom8To128(String size) throws IOException {
        assertThat(TestPacks.problems(new TestPacks(folder).mod("mod", "`tileSize`: " + size)))
                .contains("'tileSize' must be a whole number from 8 to 128");
    }

    @Test
    void aTileOfATileSetLeadsBackToTheTileThatItDraws() throws IOException {
        Pack pack = Pack.load(mod(
                "mod",
                String.join(
                        ",",
                        art("stone", "`terrain`: `Rock`"),
                        art("dirt", "`terrain`: `Air`"),
                        art("gold", "`tile`: 0")),
                "<tile id='0'><animation><frame tileid='8' duration='5'/></animation></tile>"
                        + wangSet("mixed", "11111111", "22111112", "22111222")));
        PackArt art = pack.internals(LoadedPack.class).packArt();
        Tileset tileset = artOf(pack, "stone").source().tileset();
        assertThat(IntStream.of(0, 1, 2, 8, 9)
                        .mapToObj(id -> art.tileDrawnBy(tileset, id).orElse("none")))
                .containsExactly("gold", "stone", "dirt", "gold", "none");
    }

    @Test
    void theFrozenPackOfVersion2KeepsItsArt() {
        Pack pack = Pack.load(Checkout.frozen("pack-2-art"));
        assertThat(pack.tileSize()).isEqualTo(32);
        assertThat(chosen(artOf(pack, "stone"), "00000000")).containsExactly("0");
        assertThat(chosen(artOf(pack, "stone"), "11111111")).containsExactly("1");
        assertThat(artOf(pack, "torch").icon()).isEqualTo(2);
        assertThat(TestPacks.tile(pack, "torch").properties()).isEqualTo(CustomProperties.EMPTY.with("heat", 1.5));
    }

    @Test
    void theDefaultPackLoadsWithoutTheXmlParser() throws Exception {
        List<String> loaded = new ArrayList<>();
        URL[] classPath = Stream.of(Pack.class, JsonFactory.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader fresh = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                loaded.add(name);
                return super.loadClass(name, resolve);
            }

            @Override
            public URL getResource(String name) {
                return Pack.class.getClassLoader().getResource(name);
            }
        }) {
            fresh.loadClass(Pack.class.getName()).getMethod("standard").invoke(null);
        }
        assertThat(loaded)
                .contains(PackArt.class.getName())
                .filteredOn(name -> name.matches(".*(\\.xml\\.|Xml).*"))
                .isEmpty();
    }
}
