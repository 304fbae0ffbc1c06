package dev.worldsketch.gdx.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.XmlReader;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The objects, regions and properties of a TMX export. */
class TmxDataTest {
    private static final String ODD_TEXT = " R&D <\"x\">]]>\n\tsecond line\r\u6f22\ud83d\ude00 ";

    @TempDir
    Path folder;

    private Document exported(World world, String name) throws Exception {
        TmxExport.write(world, Pack.standard(), folder.resolve(name));
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(Files.newInputStream(folder.resolve(name)));
    }

    private static List<String> values(Document map, String element, String... paths) throws XPathExpressionException {
        String[] values = new String[paths.length];
        for (int i = 0; i < paths.length; i++)
            values[i] = XPathFactory.newInstance().newXPath().evaluate(element + "/" + paths[i], map);
        return List.of(values);
    }

    private static List<String> property(Document map, String name) throws XPathExpressionException {
        return values(map, "//object//property[@name='" + name + "']", "@type", "@value");
    }

    @Test
    void objectsArePointsWithTypedPropertiesAndRegionsAreRectangles() throws Exception {
        World world = Scenes.flat(64, 64, 8);
        world.addObject(new WorldObject("gate", 1, 2, "", CustomProperties.EMPTY, 70));
        world.addObject(new WorldObject(
                "lever",
                3,
                60,
                "north",
                CustomProperties.EMPTY
                        .with("uses", 3)
                        .with("delay", 2.0)
                        .with("on", true)
                        .with("tint", Property.parse(Property.Type.COLOR, "#ff8800"))
                        .with("script", new Property(Property.Type.FILE, "a/b.lua"))
                        .with("gone", new Property(Property.Type.OBJECT, 1))
                        .with("link", CustomProperties.EMPTY.with("opens", new Property(Property.Type.OBJECT, 70)))));
        world.addObject(new WorldObject(WorldObject.CHEST, 9, 8));
        world.addRegion(
                new Region(Region.ROOM, "hall", new TileRect(2, 4, 10, 6), CustomProperties.EMPTY.with("tier", 2)));
        Document map = exported(world, "a.tmx");

        assertThat(values(map, "//objectgroup[@name='objects']/object[point][3]", "@type", "@name", "@x", "@y"))
                .containsExactly("lever", "north", "56", "56");
        assertThat(property(map, "uses")).containsExactly("int", "3");
        assertThat(property(map, "delay")).containsExactly("float", "2");
        assertThat(property(map, "on")).containsExactly("bool", "true");
        assertThat(property(map, "tint")).containsExactly("color", "#ffff8800");
        assertThat(property(map, "script")).containsExactly("file", "a/b.lua");
        assertThat(property(map, "link")).containsExactly("class", "");
        assertThat(property(map, "gone")).containsExactly("object", "0");
        assertThat(property(map, "opens"))
                .containsExactly(
                        "object", values(map, "//object[@type='gate']", "@id").get(0));
        assertThat(values(map, "//object[@type='chest']", "@name", "properties/property/@name"))
                .containsExactly("chest", "loot");
        assertThat(values(
                        map,
                        "//objectgroup[@name='regions']/object",
                        "@id",
                        "@type",
                        "@name",
                        "@x",
                        "@y",
                        "@width",
                        "@height"))
                .containsExactly("5", "room", "hall", "32", "864", "160", "96");
        assertThat(property(map, "tier")).containsExactly("int", "2");
        assertThat(values(map, "/map", "@nextobjectid", "@nextlayerid")).containsExactly("6", "7");
    }

    @Test
    void textStaysTextForAnXmlParserAndForLibgdx() throws Exception {
        World world = Scenes.flat(64, 64, 8);
        world.addObject(new WorldObject(
                "sign",
                1,
                1,
                ODD_TEXT,
                CustomProperties.EMPTY.with("says", ODD_TEXT).with("bell", "a\u0007b")));
        Document map = exported(world, "a.tmx");
        assertThat(values(map, "//object[@type='sign']", "@name")).containsExactly(ODD_TEXT);
        assertThat(property(map, "says")).containsExactly("", ODD_TEXT);
        assertThat(property(map, "bell")).containsExactly("", "a\ufffdb");
        XmlReader.Element sign = new XmlReader()
                .parse(Files.readString(folder.resolve("a.tmx")))
                .getChildByName("objectgroup")
                .getChild(1);
        assertThat(sign.getAttribute("name")).isEqualTo(ODD_TEXT);
    }

    @Test
    void tilesAndBiomesCarryTheirPropertiesAndOursWin() {
        CustomProperties own = CustomProperties.EMPTY.with("hardness", 3).with("solid", "very");
        CustomProperties tile = TiledData.propertiesOf(new Tile("ore", Tile.Kind.BLOCK, 0, 0, false, "", "ore", own));
        assertThat(tile.asMap()).containsOnlyKeys("name", "solid", "platform", "climbable", "hardness");
        assertThat(tile.getBoolean("solid", false)).isTrue();
        assertThat(TiledData.propertiesOf(List.of(new Biome("bog", Biome.Kind.LAND, 0, own)))
                        .getInt("biome.bog.hardness", 0))
                .isEqualTo(3);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aMapOfAnyNameHasItsOwnPictureByARelativePath() throws Exception {
        World world = Scenes.flat(64, 64, 8);
        List<String> names =
                List.of("level:1.tmx", "a\\b.tmx", "a\u0001b.tmx", "50% #1?.tmx", "x".repeat(251) + ".tmx");
        for (String name : names) {
            String source = values(exported(world, name), "//image", "@source").get(0);
            assertThat(folder.resolve(source)).isRegularFile();
            assertThat(source).doesNotContain("\\").doesNotMatch("[^/]*:.*");
        }
        assertThat(folder.toFile().list()).hasSize(2 * names.size());
    }
}
