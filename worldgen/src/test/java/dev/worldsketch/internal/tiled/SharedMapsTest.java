package dev.worldsketch.internal.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.testing.Checkout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that Tiled and LDtk really saved. */
class SharedMapsTest {
    private static TiledReader reader() {
        return new TiledReader(TiledFiles.onDisk(Checkout.shared("tiled/maps")));
    }

    /** The numbers of the first CSV layer, read with no help from the reader. */
    private static int[] numbersIn(String file) throws IOException {
        String text = Files.readString(Checkout.shared("tiled/maps/" + file));
        String csv = text.substring(text.indexOf("\"csv\">") + 6, text.indexOf("</data>"));
        return Stream.of(csv.split(","))
                .mapToInt(cell -> (int) Long.parseLong(cell.trim()))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "base64_external", "base64_gzip", "base64_zstandard"})
    void everyEncodingGivesTheSameCells(String encoding) throws IOException {
        TileMap map = reader().map("tiled_" + encoding + ".tmx");
        assertThat(map.layers().get(0).gids()).hasSize(100 * 100).isEqualTo(numbersIn("tiled_csv.tmx"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ldk_tiled_export.tmx", "tiled_csv_wangsets.tmx", "tiled_flipped.tmx", "tiled_group_layers.tmx"})
    void cellsAreTheNumbersInTheFile(String file) throws IOException {
        assertThat(reader().map(file).layers().get(0).gids()).isEqualTo(numbersIn(file));
    }

    @Test
    void aLayerSavedAsXmlHasAnElementForEachCell() throws IOException {
        int[] inFile = Pattern.compile("<tile(?: gid=\"(\\d+)\")?/>")
                .matcher(Files.readString(Checkout.shared("tiled/maps/tiled_xml.tmx")))
                .results()
                .mapToInt(tile -> tile.group(1) == null ? 0 : Integer.parseInt(tile.group(1)))
                .toArray();
        assertThat(reader().map("tiled_xml.tmx").layers().get(0).gids()).isEqualTo(inFile);
    }

    @Test
    void onlyTheObliqueMapIsRefused() throws IOException {
        try (Stream<Path> files = Files.list(Checkout.shared("tiled/maps"))) {
            List<String> maps = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".tmx") && !name.contains("oblique"))
                    .toList();
            assertThat(maps)
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(reader().map(name).layers()).isNotEmpty());
        }
        assertThatThrownBy(() -> reader().map("tiled_oblique.tmx"))
                .hasMessageContainingAll("'oblique'", "Orientation to Orthogonal");
    }

    @Test
    void flipsAreKeptApartFromTheId() {
        TileMap map = reader().map("tiled_flipped.tmx");
        List<Tilesets.Cell> cells = IntStream.range(0, 4)
                .mapToObj(cell ->
                        map.cellAt(map.layers().get(0), cell % 2, cell / 2).orElseThrow())
                .toList();
        assertThat(cells).extracting(Tilesets.Cell::id).containsOnly(2);
        assertThat(cells)
                .extracting(Tilesets.Cell::flips)
                .containsExactly(Tilesets.FLIPS, Tilesets.FLIP_Y, Tilesets.FLIP_X, Tilesets.FLIP_DIAGONAL);
    }

    @Test
    void groupsAreFlattenedInDrawingOrder() {
        assertThat(reader().map("tiled_group_layers.tmx").layers())
                .extracting(layer -> layer.name() + "=" + layer.properties().getString("key", ""))
                .containsExactly("tile-1=value1", "tile-2=value2", "tile-3=value3");
    }

    @Test
    void shapesAndPropertiesOfSeveralLinesAreRead() {
        TileMap map = reader().map("tiled_base64_external.tmx");
        assertThat(map.objects())
                .extracting(MapObject::shape)
                .containsExactly(
                        MapObject.Shape.RECTANGLE,
                        MapObject.Shape.ELLIPSE,
                        MapObject.Shape.POLYLINE,
                        MapObject.Shape.POLYGON);
        assertThat(map.objects().get(0).centre()).isEqualTo(new MapObject.Point(14 + 142.5, 9 + 67.5));
        assertThat(map.layers().get(0).properties().getString("prop3", ""))
                .isEqualToNormalizingNewlines("Line 1\nLine 2\nLine 3,\n  etc\n   ");
        assertThat(map.tilesets().cell(2).orElseThrow().details().properties().getString("a tile property", ""))
                .isEqualTo("123");
    }

    @Test
    void classesAndReferencesKeepTheirTypes() {
        CustomProperties classes =
                reader().map("tiled_class_property.tmx").objects().get(0).properties();
        assertThat(classes.getMembers("class property").getInt("test_property_1", 0))
                .isEqualTo(3);
        assertThat(classes.find("empty property"))
                .contains(new Property(Property.Type.CLASS, CustomProperties.EMPTY, "empty_type"));
        assertThat(reader().map("tiled_object_property.tmx")
                        .objects()
                        .get(0)
                        .properties()
                        .find("object property"))
                .contains(new Property(Property.Type.OBJECT, 3));
    }

    @Test
    void aTemplatesTileComesFromTheTemplatesOwnTileSet() {
        List<MapObject> objects = reader().map("tiled_object_template.tmx").objects();
        assertThat(objects)
                .extracting(object ->
                        object.tile().tileset().name() + " " + object.tile().id() + " " + (int) object.width())
                .containsExactly(
                        "tilesheet_template 44 32",
                        "tilesheet 44 32",
                        "tilesheet_template 44 64",
                        "tilesheet 44 32",
                        "tilesheet 44 32");
        assertThat(objects.get(0).properties().getInt("property", 0)).isEqualTo(1);
        assertThat(objects.get(0).centre()).isEqualTo(new MapObject.Point(48, 16));
    }

    @Test
    void anInfiniteMapHoldsEveryChunksTiles() throws IOException {
        String text = Files.readString(Checkout.shared("tiled/maps/tiled_base64_zlib_infinite.tmx"));
        List<Integer> inFile = new ArrayList<>();
        for (Matcher chunk = Pattern.compile("<chunk [^>]*>([^<]*)").matcher(text); chunk.find(); ) {
            byte[] bytes = new InflaterInputStream(
                            new ByteArrayInputStream(Base64.getMimeDecoder().decode(chunk.group(1))))
                    .readAllBytes();
            for (int at = 0; at < bytes.length; at += 4)
                inFile.add(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at));
        }
        TileMap map = reader().map("tiled_base64_zlib_infinite.tmx");
        assertThat(map.layers().stream()
                        .flatMapToInt(layer -> IntStream.of(layer.gids()))
                        .filter(gid -> gid != 0)
                        .sorted()
                        .boxed()
                        .toList())
                .isEqualTo(inFile.stream().filter(gid -> gid != 0).sorted().toList());
        assertThat(List.of(map.width(), map.height())).containsExactly(48, 48);
    }

    @Test
    void theBlobSetHasAll47Cases() {
        Tileset set = new TiledReader(TiledFiles.onDisk(Checkout.shared("tiled/terrain"))).tileset("wangblob.tsx");
        WangSet blob = set.wangSets().get(0);
        assertThat(blob.type()).isEqualTo(WangSet.Type.MIXED);
        assertThat(blob.colours()).extracting(WangSet.Colour::name).containsExactly("Yellow", "Blue");
        assertThat(blob.tiles().stream().map(WangSet.WangTile::colours).distinct())
                .hasSize(47);
        assertThat(reader().tileset("tilesheet_wangsets.tsx").transformations())
                .isEqualTo(new Tileset.Transformations(true, true, false, true));
    }
}
