package dev.worldsketch.desktop;

import static dev.worldsketch.desktop.PlainTmx.all;
import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** From Tiled's files, through a pack and the command line, and back to a Tiled map that is read with none of our code. */
class TiledRoundTripTest {
    private static final Path STORYBOOK = Checkout.file("assets/examples/storybook");
    private static final int[] ACROSS = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final int[] UP = {1, 1, 0, -1, -1, -1, 0, 1};

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"false, default", "true, default", "false, alien", "true, alien"})
    void theExamplePassesTheCheckAndBuildsItsRoom(boolean zipped, String under) throws Exception {
        Path pack = zipped ? Folders.zip(STORYBOOK, folder.resolve("storybook.zip")) : STORYBOOK;
        Cli check = under.equals("default") ? Cli.run("pack", "check", pack) : Cli.run("pack", "check", under, pack);
        assertThat(check.exit()).as(check.out() + check.err()).isZero();
        assertHasTheThroneRoom(generate("192x96", "--pack", under, "--pack", pack, "--format", "world"));
    }

    @ParameterizedTest
    @CsvSource({"64x64, 1", "64x64, 2", "64x300, 3", "300x64, 4", "768x384, 5"})
    void theThroneRoomIsThereOnceAtAnySize(String size, int seed) throws Exception {
        assertHasTheThroneRoom(generate(size, "--pack", STORYBOOK, "--seed", seed, "--format", "world"));
    }

    /** The keep has the same room, and whatever landmark the default pack gains is drawn in another style. */
    @Test
    void theExampleBuildsNoSecondKingAndNoInheritedLandmark() throws Exception {
        assertThat(Pack.load(STORYBOOK).landmarks()).isEmpty();
        assertHasTheThroneRoom(
                generate("1024x768", "--pack", STORYBOOK, "--set", "structures.amount=4", "--format", "world"));
    }

    @Test
    void theThroneRoomLeavesTheDrawnSeaAlone() throws Exception {
        World world = generate("112x72", "--pack", STORYBOOK, "--seed", 1, "--format", "world");
        WorldObject boss = world.objectsOfType("boss").get(0);
        assertThat(world.biomeAt(boss.x(), boss.y()).name()).isEqualTo("grotto");
        // The lagoon is drawn in the right half.
        assertThat(boss.x()).isLessThan(world.width() / 2);
    }

    @Test
    void theExamplesDataSurvivesTheSave() throws Exception {
        World world = generate("192x96", "--pack", STORYBOOK, "--format", "world");
        WorldObject boss = world.objectsOfType("boss").get(0);
        CustomProperties data = boss.properties();
        assertThat(boss.name()).isEqualTo("Toad King");
        assertThat(data.getInt("health", 0)).isEqualTo(400);
        assertThat(data.getDouble("speed", 0)).isEqualTo(1.5);
        assertThat(data.getBoolean("enrages", false)).isTrue();
        assertThat(data.getColour("aura", 0)).isEqualTo(0xFF86C25A);
        assertThat(data.getString("taunt", "")).isEqualTo("Who hops in my hall?");
        WorldObject hoard = world.objectWithId(data.getInt("guards", 0)).orElseThrow();
        assertThat(hoard.properties().getString("loot", "")).isEqualTo("crown");
        assertThat(world.tileAt(TileLayer.DECOR, hoard.x(), hoard.y()).name()).isEqualTo("chest");
        assertThat(world.regionsAt(boss.x(), boss.y()))
                .anyMatch(region -> region.name().equals("Throne room")
                        && region.properties().getBoolean("locksDoors", false))
                .anyMatch(region -> region.properties().getString("music", "").equals("royal-march"));
        CustomProperties stone =
                world.legend().tiles().get(world.legend().tileId("stone")).properties();
        assertThat(stone.getInt("hardness", 0)).isEqualTo(3);
        assertThat(stone.getString("sound", "")).isEqualTo("clink");
    }

    @Test
    void theExamplesDataAndArtSurviveTheExport() throws Exception {
        World world = generate("192x96", "--pack", STORYBOOK);
        Element map = PlainTmx.xml(folder.resolve("out/world.tmx"));
        assertThat(map.getAttribute("tilewidth")).isEqualTo("32");
        assertThat(properties(named(map, "object", "Toad King")))
                .contains(
                        "health int 400",
                        "speed float 1.5",
                        "enrages bool true",
                        "aura color #ff86c25a",
                        "guards object " + named(map, "object", "Royal hoard").getAttribute("id"));
        assertThat(properties(named(named(map, "objectgroup", "regions"), "object", "Throne room")))
                .contains("locksDoors bool true");
        assertThat(named(map, "object", "throne-room").getAttribute("width")).isEqualTo("" + 29 * 32);
        assertThat(all(named(map, "tileset", "garden"), "frame")).hasSize(4);
        assertThat(properties(named(map, "tileset", "ground"))).contains("hardness int 3", "solid bool true");
        assertBlobsFit(world, map, "dirt", STORYBOOK.resolve("art/ground.tsx"), "Dirt");

        // Nothing in this world is left in the default pack's style.
        List<long[]> own = new ArrayList<>();
        for (String name : List.of("ground", "walls", "garden", "props")) {
            Element set = named(map, "tileset", name);
            long first = Long.parseLong(set.getAttribute("firstgid"));
            own.add(new long[] {first, first + Long.parseLong(set.getAttribute("tilecount"))});
        }
        Set<String> inherited = new HashSet<>();
        for (TileLayer layer : TileLayer.values()) {
            IntBuffer gids = gids(map, layer.id());
            for (int cell = 0; cell < gids.limit(); cell++) {
                int gid = gids.get(cell);
                if (gid != 0 && own.stream().noneMatch(range -> gid >= range[0] && gid < range[1]))
                    inherited.add(world.tileAt(layer, cell % world.width(), world.height() - 1 - cell / world.width())
                            .name());
            }
        }
        assertThat(inherited).isEmpty();
    }

    @Test
    void someoneElsesBlobSetDrawsTheGroundAndARoom() throws Exception {
        Path tsx = Checkout.shared("tiled/terrain/wangblob.tsx");
        Path pack = new TestPacks(folder)
                .mod(
                        "blob",
                        """
                        `tileSize`: 32,
                        `tiles`: {
                          `stone`: { `art`: { `tileset`: `art/rock.tsx`, `terrain`: `Yellow` } },
                          `dirt`:  { `art`: { `tileset`: `art/rock.tsx`, `tile`: 6 } }
                        }""",
                        "art/rock.tsx",
                        Files.readString(tsx),
                        "structures.json",
                        """
                        {`structures`: {`arena`: {`model`: `prefab`, `map`: `rooms/arena.tmx`, `exactly`: 1,
                          `place`: `underground`, `biomes`: [`rocky`]}}}""",
                        "rooms/arena.tmx",
                        """
                        <map orientation=`orthogonal` width=`7` height=`5` tilewidth=`32` tileheight=`32`>
                         <tileset firstgid=`1` source=`../art/rock.tsx`/>
                         <tileset firstgid=`50` name=`back` tilewidth=`32` tileheight=`32` tilecount=`49` columns=`7`>
                          <image source=`../art/wangblob.png` width=`224` height=`224`/>
                          <tile id=`0`><properties><property name=`name` value=`stone-wall`/></properties></tile>
                         </tileset>
                         <layer name=`Tile Layer 1` width=`7` height=`5`><data encoding=`csv`>
                           2, 3, 4, 5, 6, 9,10,
                          50,50,50,50,50,50,13,
                          50,50,50,50,50,50,13,
                          50,50,50,50,50,50,13,
                           7, 7, 7, 7, 7, 7,18
                         </data></layer>
                        </map>""");
        Files.copy(tsx.resolveSibling("wangblob.png"), pack.resolve("art/wangblob.png"));
        Cli.succeed("pack", "check", pack);
        World world = generate(Checkout.file("assets/sketches/meadow.png"), "192x96", "--pack", pack);
        assertThat(rows(world, only(world, "arena"), TileLayer.BLOCKS))
                .containsExactly("sssssss", "eeeeees", "eeeeees", "eeeeees", "dddddds");
        Element map = PlainTmx.xml(folder.resolve("out/world.tmx"));
        assertBlobsFit(world, map, "stone", tsx, "Blob");
        assertThat(all(named(map, "tileset", "wangblob"), "wangtile"))
                .hasSameSizeAs(all(PlainTmx.xml(tsx), "wangtile"));
    }

    private World generate(String size, Object... options) throws IOException {
        return generate(STORYBOOK.resolve("sketch.png"), size, options);
    }

    private World generate(Path sketch, String size, Object... options) throws IOException {
        Object[] command = {"generate", sketch, "--size", size, "-o", folder.resolve("out")};
        Cli.succeed(Stream.of(command, options).flatMap(Stream::of).toArray());
        return WorldFile.read(Files.readAllBytes(folder.resolve("out/world.worldsketch")))
                .world()
                .orElseThrow();
    }

    private static void assertHasTheThroneRoom(World world) throws Exception {
        TileRect room = only(world, "throne-room");
        assertThat(world.objectsOfType("boss")).hasSize(1).isSubsetOf(world.objectsIn(room));
        Map<String, long[]> drawn =
                PlainTmx.read(STORYBOOK.resolve("rooms/throne-room.tmx")).layers();
        for (TileLayer layer : List.of(TileLayer.BLOCKS, TileLayer.DECOR)) {
            String built = String.join("", rows(world, room, layer));
            for (int cell = 0; cell < built.length(); cell++) {
                if (drawn.get("walls")[cell] != 0)
                    assertThat(built.charAt(cell) == 'e')
                            .as("cell %d of %s is empty", cell, layer)
                            .isEqualTo(drawn.get(layer.id())[cell] == 0);
            }
        }
    }

    private static TileRect only(World world, String structure) {
        List<Region> found = world.regionsOfType(Region.STRUCTURE).stream()
                .filter(region -> region.name().equals(structure))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0).bounds();
    }

    /** The first letter of each tile's name, the top row first. */
    private static List<String> rows(World world, TileRect rect, TileLayer layer) {
        return IntStream.range(0, rect.height())
                .mapToObj(row -> IntStream.range(rect.x(), rect.x() + rect.width())
                        .mapToObj(x -> world.tileAt(layer, x, rect.y() + rect.height() - 1 - row)
                                .name()
                                .substring(0, 1))
                        .collect(Collectors.joining()))
                .toList();
    }

    /** Each exported block has its set's first colour towards its solid neighbours, and nowhere else. */
    private static void assertBlobsFit(World world, Element map, String tile, Path tsx, String wangSet)
            throws Exception {
        Map<Long, int[]> wangIds = PlainTmx.wangIds(tsx, wangSet);
        long first = Long.parseLong(
                named(map, "tileset", PlainTmx.xml(tsx).getAttribute("name")).getAttribute("firstgid"));
        IntBuffer gids = gids(map, "blocks");
        Set<Integer> used = new HashSet<>();
        for (int y = 1; y < world.height() - 1; y++) {
            for (int x = 1; x < world.width() - 1; x++) {
                if (!world.tileAt(TileLayer.BLOCKS, x, y).name().equals(tile)) continue;
                int gid = gids.get((world.height() - 1 - y) * world.width() + x);
                used.add(gid);
                for (int part = 0; part < 8; part++) {
                    boolean joins = isSolid(world, x, y, part)
                            && (part % 2 == 0 || (isSolid(world, x, y, part - 1) && isSolid(world, x, y, part + 1)));
                    if (joins != (wangIds.getOrDefault(gid - first + 1, new int[8])[part] == 1))
                        throw new AssertionError("part " + part + " of the tile at " + x + "," + y);
                }
            }
        }
        assertThat(used).hasSizeGreaterThan(12);
    }

    private static boolean isSolid(World world, int x, int y, int part) {
        return world.isSolid(x + ACROSS[part % 8], y + UP[part % 8]);
    }

    private static IntBuffer gids(Element map, String layer) throws IOException {
        byte[] packed =
                Base64.getMimeDecoder().decode(named(map, "layer", layer).getTextContent());
        return ByteBuffer.wrap(new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
    }

    private static Element named(Element map, String tag, String name) {
        List<Element> found = all(map, tag).stream()
                .filter(element -> element.getAttribute("name").equals(name))
                .toList();
        assertThat(found).as(tag + " " + name).hasSize(1);
        return found.get(0);
    }

    private static List<String> properties(Element owner) {
        return all(owner, "property").stream()
                .map(each -> Stream.of("name", "type", "value")
                        .map(each::getAttribute)
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
