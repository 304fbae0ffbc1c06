package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.DrawnRoom;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrefabReadingTest {
    private static final Recipe SMALL = Recipe.of(Sketches.VALLEY).withSize(new Size(320, 160));

    @TempDir
    Path folder;

    private Path pack(String keys, String tmx) throws IOException {
        return new TestPacks(folder)
                .mod(
                        "mod",
                        "`name`: `mod`",
                        "structures.json",
                        "{`structures`: {`hall`: {`model`: `prefab`, " + keys + "}}}",
                        "hall.tmx",
                        tmx);
    }

    @Test
    void theFrozenVersion2PackKeepsItsMeaning() {
        Pack pack = Pack.load(Checkout.file("worldgen/src/test/resources/frozen/pack-2-rooms"));
        World world = Generator.standard().withPack(pack).generate(SMALL);
        List<Region> vaults = world.regionsOfType(Region.STRUCTURE).stream()
                .filter(region -> region.name().equals("vault"))
                .toList();
        assertThat(vaults).hasSize(2);
        assertThat(world.objectsOfType("structure:well")).hasSize(1);
        for (Region vault : vaults) {
            int x = vault.bounds().x();
            int y = vault.bounds().y();
            assertThat(vault.bounds()).isEqualTo(new TileRect(x, y, 8, 5));
            assertThat(vault.properties().getString("music", "")).isEqualTo("vault.ogg");
            assertThat(layersAt(world, x, y)).as("flipped").containsExactly("gilt-brick");
            assertThat(layersAt(world, x + 3, y + 3)).as("open air").isEmpty();
            assertThat(layersAt(world, x + 6, y)).as("the upper of two blocks").containsExactly("planks");
            assertThat(layersAt(world, x + 6, y + 1)).containsExactlyInAnyOrder("panel-wall", "chest");

            WorldObject chest = world.objectsAt(x + 6, y + 1).get(0);
            WorldObject boss = world.objectsAt(x + 3, y + 1).get(0);
            assertThat(chest.type()).isEqualTo("chest");
            assertThat(boss.type() + " " + boss.name()).isEqualTo("Boss Warden");
            assertThat(boss.properties().getInt("health", 0)).isEqualTo(40);
            assertThat(world.objectWithId(boss.properties().getInt("guards", 0)))
                    .contains(chest);

            Region lair = world.regionsAt(x + 3, y + 1).get(1);
            assertThat(lair.type() + " " + lair.name()).isEqualTo("room lair");
            assertThat(lair.bounds()).isEqualTo(new TileRect(x + 1, y + 1, 6, 3));
            assertThat(lair.properties().getInt("prize", 0)).isEqualTo(chest.id());
        }
    }

    private static List<String> layersAt(World world, int x, int y) {
        return Stream.of(TileLayer.values())
                .filter(layer -> world.tileId(layer, x, y) != 0)
                .map(layer -> world.tileAt(layer, x, y).name())
                .toList();
    }

    @Test
    void objectsOfAnyTypeSurviveASaveAndLeaveTheSpawnAlone() throws IOException {
        String objects = "<object x='40' y='150'/><object type='spawn' x='56' y='150'/><object x='-9e9' y='9e9'/>";
        Pack pack = Pack.load(pack("`map`: `hall.tmx`, `exactly`: 1", DrawnRoom.HALL.tmx(objects)));
        World world = Generator.standard().withPack(pack).generate(SMALL);
        assertThat(world.spawn()).isEqualTo(Generator.standard().generate(SMALL).spawn());
        assertThat(world.objectsOfType("")).hasSize(2);
        Path file = folder.resolve("saved.worldsketch");
        WorldFile.save(Saved.of(world), file);
        assertThat(WorldFile.read(Files.readAllBytes(file))
                        .world()
                        .orElseThrow()
                        .objects())
                .isEqualTo(world.objects());
    }

    @Test
    void aTileWithNoKnownNameIsTheOneWhoseArtItIs() throws IOException {
        Path pack = new TestPacks(folder)
                .mod(
                        "mod",
                        "`tiles`: {`marble`: {`art`: {`tileset`: `art/rock.tsx`, `tile`: 0}},"
                                + " `ice`: {`art`: {`tileset`: `art/rock.tsx`, `tile`: 1}}}",
                        "structures.json",
                        "{`structures`: {`slab`: {`model`: `prefab`, `map`: `rooms/slab.tmx`, `exactly`: 1}}}",
                        "art/rock.tsx",
                        """
                        <tileset name='rock' tilewidth='16' tileheight='16' tilecount='3' columns='3'>
                        <image source='rock.png' width='48' height='16'/>
                        <tile id='1'><properties><property name='name' value='Blue rock 2'/></properties></tile>
                        <tile id='2'><properties><property name='name' value='gold'/></properties></tile></tileset>""",
                        "art/rock.png",
                        "Pictures are not decoded until they are drawn.",
                        "rooms/slab.tmx",
                        """
                        <map width='3' height='1' tilewidth='16' tileheight='16'><tileset firstgid='1' source='../art/rock.tsx'/>
                        <layer width='3' height='1'><data encoding='csv'>1,2,3</data></layer></map>""");
        World world = Generator.standard().withPack(Pack.load(pack)).generate(SMALL);
        WorldObject middle = world.objectsOfType("structure:slab").get(0);
        assertThat(Stream.of(-1, 0, 1).flatMap(dx -> layersAt(world, middle.x() + dx, middle.y()).stream()))
                .containsExactly("marble", "ice", "gold");
    }

    @Test
    void redrawingAMapChangesThePacksFingerprint() throws IOException {
        String before =
                Pack.load(pack("`map`: `hall.tmx`", DrawnRoom.HALL.tmx(""))).fingerprint();
        assertThat(Pack.load(pack("`map`: `hall.tmx`", DrawnRoom.HALL.mirrored().tmx("")))
                        .fingerprint())
                .isNotEqualTo(before);
    }

    @Test
    void aPrefabMayReplaceAnInheritedStructure() throws IOException {
        Path pack = new TestPacks(folder)
                .mod(
                        "mod",
                        "`name`: `mod`",
                        "structures.json",
                        "{`structures`: {`mine`: {`model`: `prefab`, `rows`: [`#`]}}}");
        assertThat(Pack.load(pack).internals(PackData.class).plans().structure("mine"))
                .hasValueSatisfying(mine -> assertThat(mine.isPrefab()).isTrue());
    }

    @Test
    void aRoomWhoseTileAnotherPackRemovesIsLeftOut() throws IOException {
        Path rooms = pack("`map`: `hall.tmx`, `exactly`: 1", DrawnRoom.HALL.tmx(""));
        Path plain = new TestPacks(folder).mod("plain", "`tiles`: {`gilt-brick`: null}");
        assertThat(Pack.load(TestPacks.sources(rooms, plain)).structures()).doesNotContain("hall");
        assertThat(TestPacks.problems(rooms, plain)).contains("removes the tile 'gilt-brick', so the map is left out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "`exactly`: 1 | needs a 'map'",
                "`map`: `hal.tmx` | no such file",
                "`map`: `../../hall.tmx` | outside",
                "`map`: `hall.tmx`, `rows`: [`#`] | give either",
                "`rows`: [`  `] | no tile is drawn",
                "`maps`: [] | from 1 to 64",
                "`maps`: [{`map`: `hall.tmx`, `weight`: 0}] | every weight is 0",
                "`map`: `hall.tmx`, `width`: 30 | 'width'",
                "`map`: `hall.tmx`, `distance`: {`vilage`: {`max`: 9}} | did you mean 'village'",
                "`map`: `hall.tmx`, `distance`: {`spawn`: 9} | write a distance as",
                "`map`: `hall.tmx`, `distance`: {`spawn`: {`min`: 9, `max`: 8}} | from 9 to",
                "`map`: `hall.tmx`, `distance`: {`mine`: {`min`: 9}}}, `mine`: {`distance`: {`hall`: {`min`: 9}} | on one of them"
            })
    void aSlipInTheEntryIsNamed(String keys, String cause) throws IOException {
        assertThat(TestPacks.problems(pack(keys, DrawnRoom.HALL.tmx("")))).contains(cause, "structures.json");
    }

    @Test
    void aTileThatStandsForNothingIsNamedWithItsPlace() throws IOException {
        String tmx = DrawnRoom.HALL.tmx("");
        assertThat(TestPacks.problems(pack("`map`: `hall.tmx`", tmx.replace("gilt-brick", "gilt-brik"))))
                .contains("hall.tmx, layer 'Layer 0', at 3,0", "did you mean 'gilt-brick'");
        assertThat(TestPacks.problems(pack("`map`: `hall.tmx`", tmx.replace("name='name'", "name='x'"))))
                .contains("tile 0 of the tile set 't' stands for none");
    }
}
