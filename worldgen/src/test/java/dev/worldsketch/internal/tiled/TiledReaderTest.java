package dev.worldsketch.internal.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.testing.Checkout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiledReaderTest {
    private static Tileset tileset(String attributes, String contents) {
        return Texts.reader(
                        "art/set.tsx",
                        "<tileset name=\"set\" tilewidth=\"16\" tileheight=\"16\" " + attributes + ">" + contents
                                + "</tileset>")
                .tileset("art/set.tsx");
    }

    @Test
    void marginAndSpacingPlaceEachTile() {
        Tileset set = tileset(
                "margin=\"2\" spacing=\"3\"",
                "<image source=\"..\\img\\a.png\" trans=\"ff00ff\" width=\"58\" height=\"39\"/>");
        assertThat(set.ids()).hasSize(6);
        Tileset.Source last = set.sourceOf(5);
        assertThat(List.of(last.x(), last.y(), last.width())).containsExactly(40, 21, 16);
        assertThat(last.image().path()).isEqualTo("img/a.png");
        assertThat(last.image().transparent()).isEqualTo(0xFF00FF);
    }

    @Test
    void aCollectionMayHaveGapsPartsOfPicturesAndAnimations() {
        Tileset set = tileset("columns=\"0\"", """
                <tile id="9" class="torch" probability="0.25" x="8" y="0" width="8" height="24">
                  <image source="b.png" width="32" height="24"/>
                  <animation><frame tileid="9" duration="100"/><frame tileid="2" duration="250"/></animation>
                </tile>
                <tile id="2" type="rock"><image source="a.png" width="16" height="16"/></tile>
                """);
        assertThat(set.ids()).containsExactly(2, 9);
        assertThat(set.idRange()).isEqualTo(10);
        assertThat(set.sourceOf(9)).extracting("x", "width", "height").containsExactly(8, 8, 24);
        assertThat(set.tile(9)).extracting("type", "probability").containsExactly("torch", 0.25);
        assertThat(set.tile(9).animation()).containsExactly(new Tileset.Frame(9, 100), new Tileset.Frame(2, 250));
    }

    @Test
    void aPictureWithNoStatedSizeIsMeasured() throws IOException {
        byte[] png = Files.readAllBytes(Checkout.file("assets/sketches/classic.png"));
        Tileset set = tileset(
                "",
                "<image format=\"png\"><data encoding=\"base64\">"
                        + Base64.getMimeEncoder().encodeToString(png) + "</data></image>");
        assertThat(set.sheet().image().width())
                .isEqualTo(ImageIO.read(new ByteArrayInputStream(png)).getWidth());
        assertThat(Texts.reader().bytesOf(set.sheet().image())).isEqualTo(png);
    }

    @Test
    void terrainsOfOldVersionsBecomeWangSets() {
        List<WangSet> sets = tileset("", """
                <image source="a.png" width="32" height="16"/>
                <terraintypes><terrain name="Sand" tile="0"/><terrain name="Rock" tile="1"/></terraintypes>
                <tile id="1" terrain="0,1,,1"/>
                <wangsets><wangset name="Old">
                  <wangedgecolor name="Road" color="#ff0000"/><wangcornercolor name="Grass" color="#00ff00"/>
                  <wangtile tileid="0" wangid="0x10000101"/><wangtile tileid="0" wangid="0x10" hflip="true"/>
                </wangset></wangsets>
                """).wangSets();
        assertThat(sets.get(0).tiles()).containsExactly(new WangSet.WangTile(1, List.of(0, 2, 0, 2, 0, 0, 0, 1)));
        assertThat(sets.get(1).tiles()).containsExactly(new WangSet.WangTile(0, List.of(1, 0, 1, 0, 0, 0, 0, 2)));
        assertThat(sets).extracting(WangSet::type).containsExactly(WangSet.Type.CORNER, WangSet.Type.MIXED);
    }

    @Test
    void anInfiniteMapIsCutToItsTilesAndItsObjectsFollow() {
        String text = Texts.map(Texts.SHEET + """
                <layer name="a"><data encoding="csv">
                  <chunk x="-2" y="-2" width="2" height="2">0,0,0,3</chunk><chunk x="0" y="0" width="2" height="2">0,4,0,0</chunk>
                </data></layer>
                <layer name="empty"><data encoding="csv"/></layer>
                <group offsetx="4" visible="0"><objectgroup offsety="2"><object x="0" y="0"><point/></object></objectgroup></group>
                """).replace("<map ", "<map infinite=\"1\" ");
        TileMap map = Texts.reader("a.tmx", text).map("a.tmx");
        assertThat(map.width()).isEqualTo(3);
        assertThat(map.layers().get(0).gids()).containsExactly(3, 0, 0, 0, 0, 4);
        assertThat(map.layers().get(1).gids()).containsExactly(0, 0, 0, 0, 0, 0);
        assertThat(map.objects().get(0).centre()).isEqualTo(new MapObject.Point(20, 18));
        assertThat(map.objects().get(0).visible()).isFalse();
    }

    @Test
    void anObjectInheritsFromItsTemplateAndThenFromItsTile() {
        TileMap map = Texts.reader("rooms/a.tmx", Texts.map("""
                        <objectgroup><object id="7" template="../parts/boss.tx" x="16" y="32" rotation="90"><properties>
                          <property name="stats" type="class" propertytype="Stats"><properties><property name="hp" type="int" value="9"/></properties></property>
                          <property name="drops" type="list"><item value="gem"/><item type="float" value="0.5"/></property>
                        </properties></object></objectgroup>
                        """), "parts/boss.tx", """
                        <template><tileset firstgid="1" source="set.tsx"/><object name="Boss" gid="1"><properties>
                          <property name="stats" type="class" propertytype="Stats"><properties>
                            <property name="hp" type="int" value="1"/><property name="flies" type="bool" value="true"/></properties></property>
                        </properties></object></template>
                        """, "parts/set.tsx", """
                        <tileset tilewidth="16" tileheight="16"><image source="a.png" width="16" height="16"/>
                          <tile id="0" class="enemy"><properties><property name="tint" type="color" value="#102030"/></properties></tile></tileset>
                        """)
                .map("rooms/a.tmx");
        MapObject boss = map.objects().get(0);
        assertThat(boss).extracting("id", "name", "type").containsExactly(7, "Boss", "enemy");
        assertThat(boss.properties().getMembers("stats"))
                .isEqualTo(CustomProperties.EMPTY.with("hp", 9).with("flies", true));
        assertThat(boss.properties().getMembers("drops"))
                .isEqualTo(CustomProperties.EMPTY.with("0", "gem").with("1", 0.5));
        assertThat(boss.properties().getColour("tint", 0)).isEqualTo(0xFF102030);
        assertThat(boss.centre().x()).isCloseTo(24, within(1e-9));
        assertThat(boss.centre().y()).isCloseTo(40, within(1e-9));
    }

    @Test
    void theHexagonalFlagIsClearedAndANegativeGidIsAFlippedOne() {
        TileMap map = Texts.read(
                Texts.SHEET + Texts.layer("<data encoding=\"csv\">268435457,-2147483646,\r\n0,2147483648,</data>"));
        assertThat(map.layers().get(0).gids()).containsExactly(1, Tilesets.FLIP_X | 2, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void textIsReadInAnyUsualEncoding(String encoding) {
        byte[] bytes = ("\r\n<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n<!DOCTYPE map SYSTEM \"map.dtd\">"
                        + Texts.map("<objectgroup><object name=\"Tür &amp; Tor\"/></objectgroup>"))
                .getBytes(Charset.forName(encoding));
        assertThat(new TiledReader(path -> Optional.of(bytes))
                        .map("a.tmx")
                        .objects()
                        .get(0)
                        .name())
                .isEqualTo("Tür & Tor");
    }

    @ParameterizedTest
    @CsvSource({
        "a/b.tmx, c.tsx, a/c.tsx",
        "a/b.tmx, ./../c.tsx, c.tsx",
        "a/b.tmx, ..\\..\\c.tsx, ../c.tsx",
        "b.tmx, x/../../../c.tsx, ../../c.tsx",
        "a/b.tmx, /c.tsx, /c.tsx",
        "/a/b.tmx, c.tsx, /a/c.tsx",
        "a/b.tmx, C:\\c.tsx, C:/c.tsx"
    })
    void aReferenceStartsAtItsOwnFile(String from, String reference, String path) {
        assertThat(TiledFiles.resolve(from, reference)).isEqualTo(path);
    }
}
