package dev.worldsketch.gdx.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.desktop.Cli;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.sketch.Tracing;
import dev.worldsketch.testing.Checker;
import dev.worldsketch.testing.Checkout;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures are written by Java's own encoders, which share nothing with the decoder. */
class PicturesTest {
    private static final Pack PACK = Pack.standard();
    /** Green beside red mixes to the swamp's brown, and sky beside dark rock to grey. */
    private static final List<String> STRIPES =
            List.of("grassland", "lava", "sky", "sharp-rock", "desert", "ocean", "jungle", "lush");

    private static final Sketch STEPS = Sketch.of(64, 32, (x, y) -> STRIPES.get((x + y / 3) / 7 % STRIPES.size()));

    @TempDir
    Path folder;

    private static Color colour(@Nullable String biome) {
        return new Color(PACK.legend()
                .biomes()
                .get(PACK.legend().biomeId(String.valueOf(biome)))
                .colour());
    }

    private static BufferedImage scaled(int width, int height, Object interpolation) {
        BufferedImage cells = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
        for (int at = 0; at < 64 * 32; at++)
            cells.setRGB(
                    at % 64,
                    31 - at / 64,
                    colour(STEPS.biomeAt(at % 64, at / 64)).getRGB());
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
        pen.drawImage(cells, 0, 0, width, height, null);
        return picture;
    }

    private static byte[] encoded(BufferedImage picture, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(ImageIO.write(picture, format, out)).isTrue();
        return out.toByteArray();
    }

    private static Sketch open(byte[] file) {
        return Importer.open(file, PACK).recipe().sketch();
    }

    @Test
    void everySharedFormGivesTheCleanSketchAndPassesTheChecker() throws Exception {
        Path classic = Checkout.shared("sketches/classic.png");
        List<Path> maps = new ArrayList<>();
        try (Stream<Path> files = Files.list(Checkout.shared("sketches/as-saved"))) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.contains("same")) {
                    assertThat(Importer.open(file, PACK)).as(name).isEqualTo(Importer.open(classic, PACK));
                } else {
                    Cli.succeed("generate", file, "--until", "biomes", "-o", folder.resolve(name));
                    maps.add(folder.resolve(name).resolve("biomes.png"));
                }
            }
        }
        Checker.assertPasses("CheckBiomes", "--near", classic, maps);
    }

    @ParameterizedTest
    @CsvSource({"192,png", "768,png", "768,jpg", "1000,png", "1300,jpg", "640,gif", "2560,bmp"})
    void aScaledPictureGivesBackItsGrid(int width, String format) throws IOException {
        assertThat(open(encoded(scaled(width, width / 2, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR), format)))
                .isEqualTo(STEPS);
    }

    @ParameterizedTest
    @CsvSource({"50,png", "100,png", "200,png", "200,jpg", "700,png", "700,jpg"})
    void smoothScalingInventsNoBiome(int width, String format) throws IOException {
        assertThat(open(encoded(scaled(width, width / 2, RenderingHints.VALUE_INTERPOLATION_BILINEAR), format))
                        .biomes())
                .containsExactlyInAnyOrderElementsOf(STRIPES);
    }

    @ParameterizedTest
    @CsvSource({"120,png", "250,jpg", "900,png", "900,jpg", "1920,jpg"})
    void aFreehandPictureInventsNoBiomeAndGivesACanvasOfHandySize(int width, String format) throws IOException {
        BufferedImage picture = new BufferedImage(width, width / 2, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (int ring = 0; ring < STRIPES.size(); ring++) {
            pen.setColor(colour(STRIPES.get(ring)));
            int radius = ring == 0 ? 2 * width : width * (STRIPES.size() - ring) / STRIPES.size();
            pen.fillOval(-radius, -radius, 2 * radius, 2 * radius);
        }
        Sketch sketch = open(encoded(picture, format));
        assertThat(sketch.biomes()).containsExactlyInAnyOrderElementsOf(STRIPES);
        assertThat(sketch.width()).isEqualTo(width <= 256 ? width : 128);
    }

    @ParameterizedTest
    @CsvSource({
        "1,lava,sky,64",
        "2,sky,lava,64",
        "3,ocean,desert,64",
        "4,desert,ocean,64",
        "5,lava,desert,32",
        "6,desert,lava,32",
        "7,ocean,sky,32",
        "8,sky,ocean,32"
    })
    void aJpegIsTurnedAsItsTagSays(int tag, String topLeft, String topRight, int width) throws IOException {
        BufferedImage picture = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
        List<String> corners = List.of("lava", "sky", "desert", "ocean");
        for (int at = 0; at < 64 * 32; at++)
            picture.setRGB(
                    at % 64,
                    at / 64,
                    colour(corners.get(at % 64 / 32 + at / 1024 * 2)).getRGB());
        byte[] plain = encoded(picture, "jpg");
        ByteBuffer file = ByteBuffer.allocate(plain.length + 36)
                .putInt(0xFFD8FFE1)
                .putShort((short) 34)
                .put("Exif\0\0".getBytes(StandardCharsets.US_ASCII));
        file.order(tag % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .putChar(tag % 2 == 0 ? (char) 0x4949 : (char) 0x4D4D)
                .putShort((short) 42)
                .putInt(8);
        file.putShort((short) 1)
                .putShort((short) 274)
                .putShort((short) 3)
                .putInt(1)
                .putShort((short) tag)
                .put(new byte[6])
                .put(plain, 2, plain.length - 2);
        Sketch sketch = open(file.array());
        assertThat(Arrays.asList(
                        sketch.biomeAt(0, sketch.height() - 1), sketch.biomeAt(width - 1, sketch.height() - 1)))
                .containsExactly(topLeft, topRight);
        assertThat(sketch.width()).isEqualTo(width);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_INT_ARGB
            })
    void whiteAndTransparentAreUnpaintedInEveryDepth(int type) throws IOException {
        BufferedImage picture = new BufferedImage(2, 1, type);
        picture.setRGB(0, 0, 0xFF000000);
        picture.setRGB(1, 0, type == BufferedImage.TYPE_INT_ARGB ? 0 : -1);
        assertThat(open(encoded(picture, "png"))).isEqualTo(Sketch.of(2, 1, (x, y) -> x == 0 ? "sharp-rock" : null));
    }

    @Test
    void theLargestPictureOpens() throws IOException {
        BufferedImage picture = new BufferedImage(8192, 8192, BufferedImage.TYPE_BYTE_BINARY);
        picture.createGraphics().fillRect(0, 0, 8192, 4096);
        Sketch sketch = open(encoded(picture, "png"));
        assertThat(sketch).isEqualTo(Sketch.of(32, 32, (x, y) -> y < 16 ? "sharp-rock" : null));
    }

    @ParameterizedTest
    @CsvSource({
        "000000,sharp-rock",
        "7F7F7F,rocky",
        "C3C3C3,rocky",
        "880015,lava",
        "ED1C24,lava",
        "FF7F27,lava",
        "FFF200,desert",
        "FFC90E,desert",
        "EFE4B0,desert",
        "22B14C,grassland",
        "B5E61D,radioactive",
        "00A2E8,ocean",
        "3F48CC,ocean",
        "99D9EA,sky",
        "A349A4,lush",
        "FFAEC9,lush",
        "B97A57,swamp",
        "C8BFE7,frozen"
    })
    void paintsStockColoursLandWhereAPersonExpects(String rgb, String biome) {
        assertThat(new Palette(PACK.legend().biomes())
                        .trace(1, 1, (x, y) -> 0xFF000000 | Integer.parseInt(rgb, 16))
                        .toSketch()
                        .biomes())
                .containsExactly(biome);
    }

    @Test
    void aDrawingMadeInPaintHasOnlyTheBiomesOfItsColours() {
        assertThat(Importer.open(Checkout.shared("pdpg/import_texture.png"), PACK)
                        .recipe()
                        .sketch()
                        .biomes())
                .containsExactlyInAnyOrder(
                        "sharp-rock", "ocean", "grassland", "rocky", "lava", "swamp", "frozen", "desert", "lush");
    }

    @Test
    void aFarColourIsReportedAndCanBeReassigned() {
        Tracing tracing = new Palette(PACK.legend().biomes()).trace(4, 1, (x, y) -> x == 0 ? 0xFF00FFFF : 0xFF808080);
        assertThat(tracing.note().orElseThrow()).endsWith(": #00FFFF (25%) became sky.");
        assertThat(tracing.toSketch(Map.of(0x00FFFF, Optional.of("frozen"), 0x808080, Optional.empty())))
                .isEqualTo(Sketch.of(4, 1, (x, y) -> x == 0 ? "frozen" : null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "gif", "bmp"})
    void aCutOffPictureIsRefused(String format) throws IOException {
        byte[] file = encoded(scaled(256, 128, RenderingHints.VALUE_INTERPOLATION_BILINEAR), format);
        assertThatThrownBy(() -> open(Arrays.copyOf(file, file.length * 3 / 4))).hasMessageContaining("cut off");
    }

    @ParameterizedTest
    @CsvSource({
        "RIFF1234WEBPVP8,WebP",
        "1234ftypheic,HEIC",
        "8BPS,Photoshop",
        "<?xml version='1.0'?><svg>,SVG",
        "%PDF-1.7,PDF"
    })
    void aFormatThatCannotBeReadIsNamed(String start, String name) {
        assertThatThrownBy(() -> open(start.getBytes(StandardCharsets.US_ASCII)))
                .hasMessageContaining(name);
    }

    @Test
    void anySmallPictureGivesASketchInColoursOfItsOwn() {
        Palette palette = new Palette(PACK.legend().biomes());
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int width = seed % 3 == 0 ? 64 : random.nextInt(1, 13);
            int height = seed % 3 == 0 ? 1 : random.nextInt(1, 13);
            int[] paints = random.ints(1 << random.nextInt(10), 0, 1 << 24).toArray();
            int[] pixels = random.ints((long) width * height, 0, paints.length)
                    .map(paint -> paints[paint])
                    .toArray();
            Tracing tracing = palette.trace(width, height, (x, y) -> 0xFF000000 | pixels[y * width + x]);
            assertThat(paints)
                    .as("seed %d", seed)
                    .contains(tracing.colours().stream()
                            .mapToInt(Tracing.Colour::rgb)
                            .toArray());
            assertThat(tracing.toSketch().width()).isEqualTo(width);
        }
    }

    @Test
    void aSwatchOfStrayColoursKeepsEachOfThem() {
        // 64 colours, 60 apart in each channel.
        Tracing swatch = new Palette(List.of())
                .trace(8, 8, (x, y) -> 0xFF000000 | 60 * (x % 4 << 16 | y % 4 << 8 | (x / 4 + y / 4 * 2)));
        assertThat(swatch.colours()).hasSize(64);
    }
}
