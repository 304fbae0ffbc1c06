package dev.worldsketch.gdx.files;

import static dev.worldsketch.testing.ArtPacks.SIDE;
import static dev.worldsketch.testing.ArtPacks.tile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.worldsketch.gdx.internal.graphics.FramePixels;
import dev.worldsketch.gdx.internal.graphics.TiledLayout;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.Tilesets;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.testing.ArtPacks;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiledArtExportTest {
    private static final String YELLOW = "`terrain`: `Yellow`";

    @TempDir
    Path folder;

    private ArtPacks packs() {
        return new ArtPacks(folder);
    }

    private TileMap exported(World world) throws IOException {
        TmxExport.write(world, world.pack().orElseThrow(), folder.resolve("world.tmx"));
        return new TiledReader(TiledFiles.onDisk(folder)).map("world.tmx");
    }

    private static Optional<Tilesets.Cell> cell(TileMap map, TileLayer layer, int x, int y) {
        int[] gids = map.layers().get(TiledLayout.LAYERS.indexOf(layer)).gids();
        return map.tilesets().cell(gids[(map.height() - 1 - y) * map.width() + x]);
    }

    private static List<Tilesets.Cell> cellsOf(TileMap map, World world, TileLayer layer, String tile) {
        return IntStream.range(0, SIDE * SIDE)
                .filter(at -> world.tileAt(layer, at % SIDE, at / SIDE).name().equals(tile))
                .mapToObj(at -> cell(map, layer, at % SIDE, at / SIDE).orElseThrow())
                .toList();
    }

    private BufferedImage pictureOf(Tileset tileset, int id) throws IOException {
        Tileset.Source source = tileset.sourceOf(id);
        return ImageIO.read(folder.resolve(source.image().path()).toFile())
                .getSubimage(source.x(), source.y(), source.width(), source.height());
    }

    private BufferedImage pictureOf(TileMap map, World world, String tile) throws IOException {
        Tilesets.Cell cell = cellsOf(map, world, TileLayer.BLOCKS, tile).get(0);
        return pictureOf(cell.tileset(), cell.id());
    }

    /** The wangid of each tile of the blob set, straight from the text of its file. */
    private static Map<Integer, String> blobIds() throws IOException {
        Matcher tiles = Pattern.compile("tileid=\"(\\d+)\" wangid=\"([^\"]*)")
                .matcher(Files.readString(Checkout.shared("tiled/terrain/wangblob.tsx")));
        Map<Integer, String> ids = new HashMap<>();
        while (tiles.find()) ids.putIfAbsent(Integer.valueOf(tiles.group(1)), tiles.group(2));
        return ids;
    }

    /** The wangid that a place needs, with 1 for joined and 2 for not. The world's edge joins. */
    private static String blobIdAt(int x, int y, BiPredicate<Integer, Integer> joins) {
        BiPredicate<Integer, Integer> near = (dx, dy) ->
                Math.min(x + dx, y + dy) < 0 || Math.max(x + dx, y + dy) >= SIDE || joins.test(x + dx, y + dy);
        boolean top = near.test(0, 1);
        boolean right = near.test(1, 0);
        boolean bottom = near.test(0, -1);
        boolean left = near.test(-1, 0);
        return Stream.of(
                        top,
                        top && right && near.test(1, 1),
                        right,
                        right && bottom && near.test(1, -1),
                        bottom,
                        bottom && left && near.test(-1, -1),
                        left,
                        left && top && near.test(-1, 1))
                .map(joined -> joined ? "1" : "2")
                .collect(Collectors.joining(","));
    }

    private void checkBlob(World world, TileLayer layer, String tile, BiPredicate<Integer, Integer> joins)
            throws IOException {
        TileMap map = exported(world);
        Map<Integer, String> ids = blobIds();
        Set<String> seen = new HashSet<>();
        for (int at = 0; at < SIDE * SIDE; at++) {
            int x = at % SIDE;
            int y = at / SIDE;
            Optional<Tilesets.Cell> cell = cell(map, layer, x, y);
            String name = world.tileAt(layer, x, y).name();
            assertThat(cell.map(shown -> shown.details().properties().getString("name", ""))
                            .orElse("empty"))
                    .isEqualTo(name);
            if (!name.equals(tile)) continue;
            assertThat(cell.orElseThrow().tileset().name()).isEqualTo("wangblob");
            assertThat(ids.get(cell.orElseThrow().id())).isEqualTo(blobIdAt(x, y, joins));
            seen.add(blobIdAt(x, y, joins));
        }
        assertThat(seen).hasSize(47);
    }

    @Test
    void aBlobBlockJoinsEverySolidNeighbourAndTheTileSetKeepsItsNameIdsAndTerrains() throws IOException {
        Pack pack =
                packs().withSharedSets(32, tile("stone", "wangblob", YELLOW), tile("dirt", "wangblob", "`tile`: 6"));
        World world =
                ArtPacks.noise(pack, TileLayer.BLOCKS, "stone", "stone", "dirt", "gold", "platform", "empty", "empty");
        checkBlob(world, TileLayer.BLOCKS, "stone", world::isSolid);

        TileMap map = exported(world);
        assertThat(map.tileWidth()).isEqualTo(32);
        assertThat(cellsOf(map, world, TileLayer.BLOCKS, "dirt")).allMatch(cell -> cell.id() == 6);
        assertThat(map.tilesets().entries())
                .extracting(entry -> entry.tileset().name())
                .containsExactly("worldsketch", "wangblob");
        Tileset original = new TiledReader(TiledFiles.onDisk(folder)).tileset("pack/art/wangblob.tsx");
        Tileset embedded = map.tilesets().entries().get(1).tileset();
        assertThat(embedded.wangSets()).isEqualTo(original.wangSets());
        for (int id = 0; id < 49; id++) {
            assertThat(pictureOf(embedded, id).getRGB(0, 0, 32, 32, null, 0, 32))
                    .isEqualTo(pictureOf(original, id).getRGB(0, 0, 32, 32, null, 0, 32));
        }
    }

    @Test
    void tilesThatShareArtKeepTheirNamesAndAGroupJoinsOnlyItsMembers() throws IOException {
        Pack pack = packs().withSharedSets(
                        32,
                        tile("stone", "wangblob", YELLOW),
                        tile("gold", "wangblob", "`tile`: 32"),
                        "`tile`: {`like`: `stone`, `joins`: `masonry`, `colour`: `#FF0000`}",
                        "`dirt`: {`joins`: `masonry`}");
        World world = ArtPacks.noise(pack, TileLayer.BLOCKS, "tile", "tile", "tile", "dirt", "stone", "gold", "empty");
        checkBlob(
                world,
                TileLayer.BLOCKS,
                "tile",
                (x, y) -> world.tileAt(TileLayer.BLOCKS, x, y).joins().equals("masonry"));
        assertThat(pictureOf(exported(world), world, "tile").getRGB(16, 16) >> 16 & 0xFF)
                .isEqualTo(0xFF);
    }

    @ParameterizedTest
    @CsvSource({"WALLS, stone-wall", "LIQUIDS, water", "DECOR, oak-leaves"})
    void aTerrainWorksInEveryLayer(TileLayer layer, String name) throws IOException {
        World world = ArtPacks.noise(
                packs().withSharedSets(8, tile(name, "wangblob", YELLOW)), layer, name, name, name, "empty", "empty");
        // Decor does not join the world's edge, and a liquid joins the blocks that hold it.
        for (int at = 0; at < SIDE * SIDE; at++) {
            int x = at % SIDE;
            int y = at / SIDE;
            if (Math.min(x, y) == 0 || Math.max(x, y) == SIDE - 1) world.setTile(layer, x, y, 0);
            if (world.tileId(layer, x, y) == 0 && at % 5 == 0) world.setTile(TileLayer.BLOCKS, x, y, "stone");
        }
        checkBlob(
                world,
                layer,
                name,
                (x, y) -> world.tileId(layer, x, y) != 0 || (layer == TileLayer.LIQUIDS && world.isSolid(x, y)));
    }

    @Test
    void variantsComeAsOftenAsTheirProbabilitiesAndKeepTheirOwnData() throws IOException {
        packs().sheet("rock", 8, 4, """
                <tile id='1' probability='0.1' type='Cracked'>
                 <properties><property name='grip' value='tile'/><property name='sound' value='tile'/></properties>
                 <objectgroup><object id='1' x='1' y='2' width='3' height='4'/>
                  <object id='2' x='0' y='0'><polygon points='0,0 8,0 4,2.5'/></object></objectgroup>
                 <animation><frame tileid='1' duration='100'/><frame tileid='3' duration='250'/></animation>
                </tile><tile id='2' probability='0'/>
                <wangsets><wangset name='Ground' type='edge'>
                 <wangcolor name='Rock'><properties><property name='grip' value='terrain'/></properties></wangcolor>
                 <wangtile tileid='0' wangid='1,0,1,0,1,0,1,0'/><wangtile tileid='1' wangid='1,0,1,0,1,0,1,0'/>
                 <wangtile tileid='2' wangid='1,0,1,0,1,0,1,0'/></wangset></wangsets>""");
        Pack pack = packs().pack(
                        16,
                        "`stone`: {`properties`: {`sound`: `pack`}, `art`: {`tileset`: `art/rock.tsx`, `terrain`: `Rock`}}");
        World world = ArtPacks.noise(pack, TileLayer.BLOCKS, "stone");
        List<Tilesets.Cell> cells = cellsOf(exported(world), world, TileLayer.BLOCKS, "stone");
        assertThat(cells.stream().filter(cell -> cell.id() == 1).count()).isCloseTo(SIDE * SIDE / 11, within(60L));
        assertThat(cells).allMatch(cell -> cell.id() < 2);

        Tileset tileset = cells.get(0).tileset();
        assertThat(tileset.tile(0).properties().getString("grip", "")).isEqualTo("terrain");
        Tileset.TileDetails cracked = tileset.tile(1);
        assertThat(Stream.of("grip", "sound", "name")
                        .map(name -> cracked.properties().getString(name, "")))
                .containsExactly("tile", "pack", "stone");
        assertThat(cracked.properties().getBoolean("solid", false)).isTrue();
        assertThat(List.of(cracked.type(), cracked.probability())).isEqualTo(List.of("Cracked", 0.1));
        assertThat(cracked.animation()).containsExactly(new Tileset.Frame(1, 100), new Tileset.Frame(3, 250));
        assertThat(Files.readString(folder.resolve("world.tmx")))
                .contains("height=\"8\" id=\"1\" width=\"6\" x=\"2\" y=\"4\"", "points=\"0,0 16,0 8,5\"");
    }

    @Test
    void marginsSpacingTransparentColoursAndCollectionsAreCutAsTiledCutsThem() throws IOException {
        ArtPacks packs = packs();
        packs.picture("gaps.png", 25, 25, (x, y) -> x == 14 && y == 14 ? 0xFFFF00FF : ArtPacks.pixel(x, y));
        packs.picture("tall.png", 8, 16, ArtPacks::pixel);
        Files.writeString(packs.art("gaps.tsx"), """
                <tileset name='a/b &amp; c' tilewidth='8' tileheight='8' margin='3' spacing='3'>
                <image source='gaps.png' trans='ff00ff' width='25' height='25'/></tileset>""");
        Files.writeString(packs.art("things.tsx"), """
                <tileset name='A/B &amp; C' tilewidth='8' tileheight='16' columns='0'>
                <tile id='2'><image source='tall.png' width='8' height='16'/></tile>
                <tile id='7' x='4' y='5' width='16' height='16'><image source='gaps.png' width='25' height='25'/></tile>
                </tileset>""");
        Pack pack = packs.pack(
                16,
                tile("stone", "gaps", "`tile`: 3"),
                tile("dirt", "things", "`tile`: 2"),
                tile("gold", "things", "`tile`: 7"));
        World world = ArtPacks.noise(pack, TileLayer.BLOCKS, "stone", "dirt", "gold");
        TileMap map = exported(world);
        BufferedImage stone = pictureOf(map, world, "stone");
        assertThat(List.of(stone.getRGB(1, 1), stone.getRGB(2, 1), stone.getRGB(15, 15)))
                .containsExactly(0, ArtPacks.pixel(15, 14), ArtPacks.pixel(21, 21));
        BufferedImage dirt = pictureOf(map, world, "dirt");
        assertThat(List.of(dirt.getRGB(3, 0), dirt.getRGB(4, 0), dirt.getRGB(11, 15)))
                .containsExactly(0, ArtPacks.pixel(0, 0), ArtPacks.pixel(7, 15));
        assertThat(pictureOf(map, world, "gold").getRGB(0, 0)).isEqualTo(ArtPacks.pixel(4, 5));
        assertThat(cellsOf(map, world, TileLayer.BLOCKS, "gold")).allMatch(cell -> cell.id() == 7);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 24})
    void picturesOfAnyPacksSizeAreScaledWithoutBlendingAndKeepTheirOutline(int size) throws IOException {
        ArtPacks packs = packs();
        packs.picture("stone.png", 20, 20, ArtPacks::pixel);
        packs.pack(20);
        Path top = new TestPacks(folder).mod("top", "`tileSize`: " + size);
        World world =
                ArtPacks.noise(Pack.load(TestPacks.sources(folder.resolve("pack"), top)), TileLayer.BLOCKS, "stone");
        world.addObject(new WorldObject("chest", 3, SIDE - 1));
        TileMap map = exported(world);
        BufferedImage stone = pictureOf(map, world, "stone");
        assertThat(stone.getWidth()).isEqualTo(size);
        for (int at = 0; at < size; at++) {
            int from = stone.getRGB(at, at) >> 8 & 0xFF;
            assertThat(stone.getRGB(at, at)).isEqualTo(ArtPacks.pixel(from, from));
            assertThat(from).isBetween(at * 20 / size, ((at + 1) * 20 - 1) / size);
        }
        assertThat(stone.getRGB(0, size - 1)).isEqualTo(ArtPacks.pixel(0, 19));
        assertThat(Files.readString(folder.resolve("world.tmx")))
                .contains("x=\"" + 7 * size / 2 + "\" y=\"" + size / 2 + "\"");
    }

    @Test
    void artThatFitsInNoPictureIsExportedInSeveral() throws IOException {
        Pack pack = packs().pack(72);
        String last = pack.legend().tiles().stream()
                .filter(Tile::solid)
                .reduce((first, next) -> next)
                .orElseThrow()
                .name();
        World world = ArtPacks.noise(pack, TileLayer.BLOCKS, "stone", last);
        TileMap map = exported(world);
        assertThat(map.tilesets().entries())
                .hasSizeGreaterThan(1)
                .allSatisfy(entry ->
                        assertThat(entry.tileset().sourceOf(0).image().width()).isLessThanOrEqualTo(4096));
        assertThat(cellsOf(map, world, TileLayer.BLOCKS, last))
                .allMatch(cell ->
                        cell.details().properties().getString("name", "").equals(last));
    }

    @Test
    void aPictureThatDoesNotFitIsRefusedWithTheCause() throws IOException {
        ArtPacks packs = packs();
        packs.sheet("rock", 8, 4, "");
        Pack pack = packs.pack(32, tile("stone", "rock", "`tile`: 3"));
        packs.picture("rock.png", 16, 8, ArtPacks::pixel);
        assertThatThrownBy(() -> FramePixels.check(pack))
                .hasMessageContainingAll("rock.tsx: line 1: art/rock.png", "is 16x8, but the tile set says 32x8");
        packs.picture("dirt.png", 48, 48, ArtPacks::pixel);
        assertThatThrownBy(() -> FramePixels.check(pack)).hasMessageContainingAll("dirt.png", "32 or 512 pixels wide");
    }
}
