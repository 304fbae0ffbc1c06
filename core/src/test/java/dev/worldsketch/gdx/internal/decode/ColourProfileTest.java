package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.gdx.internal.decode.TestPictures.decode;
import static dev.worldsketch.gdx.internal.decode.TestPictures.deflated;
import static dev.worldsketch.gdx.internal.decode.TestPictures.difference;
import static dev.worldsketch.gdx.internal.decode.TestPictures.image;
import static dev.worldsketch.gdx.internal.decode.TestPictures.join;
import static dev.worldsketch.gdx.internal.decode.TestPictures.latin1;
import static dev.worldsketch.gdx.internal.decode.TestPictures.noise;
import static dev.worldsketch.gdx.internal.decode.TestPictures.open;
import static dev.worldsketch.gdx.internal.decode.TestPictures.pixels;
import static dev.worldsketch.gdx.internal.decode.TestPictures.withChunk;
import static dev.worldsketch.gdx.internal.decode.TestPictures.withSegment;
import static dev.worldsketch.gdx.internal.decode.TestPictures.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.pack.Pack;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColourProfileTest {
    private static final BufferedImage NOISE = noise(40, 40, BufferedImage.TYPE_INT_RGB);
    private static final byte[] PNG = write(NOISE, "png");
    /** The red, green and blue primaries in XYZ under D50. */
    private static final Map<String, double[]> PRIMARIES = Map.of(
            "sRGB", new double[] {.4361, .2225, .0139, .3851, .7169, .0971, .1431, .0606, .7141},
            "Display P3", new double[] {.5151, .2412, -.0011, .2920, .6922, .0419, .1571, .0666, .7841},
            "Adobe RGB", new double[] {.6097, .3111, .0195, .2053, .6257, .0609, .1492, .0632, .7446},
            "ProPhoto", new double[] {.7977, .2880, 0, .1352, .7119, 0, .0313, .0001, .8249});

    private static byte[] numbers(String start, double... values) {
        ByteBuffer tag = ByteBuffer.allocate(start.length() + 4 * values.length).put(latin1(start));
        for (double value : values) tag.putInt((int) Math.round(value * 65536));
        return tag.array();
    }

    private static byte[] curve(String kind) {
        return switch (kind) {
            case "parametric" -> numbers("para\0\0\0\0\0\3\0\0", 2.4, 1 / 1.055, .055 / 1.055, 1 / 12.92, .04045);
            case "table" -> ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData(ICC_Profile.icSigRedTRCTag);
            default ->
                ByteBuffer.allocate(16)
                        .put(latin1("curv"))
                        .putInt(8, 1)
                        .putChar(12, (char) (Double.parseDouble(kind) * 256))
                        .array();
        };
    }

    private static byte[] profile(String name, String spaces, Map<String, byte[]> tags) {
        ByteBuffer icc = ByteBuffer.allocate(20_000);
        icc.putInt(icc.capacity()).putInt(0).putInt(0x02100000).put(latin1(spaces));
        icc.put(36, latin1("acsp")).put(68, numbers("", .9642, 1, .8249));
        Map<String, byte[]> all = new TreeMap<>(tags);
        all.put("desc", latin1("desc\0\0\0\0\0\0\0" + (char) (name.length() + 1) + name + "\0".repeat(80)));
        icc.position(128).putInt(all.size());
        int at = 400;
        for (Map.Entry<String, byte[]> tag : all.entrySet()) {
            icc.put(latin1(tag.getKey()))
                    .putInt(at)
                    .putInt(tag.getValue().length)
                    .put(at, tag.getValue());
            at += (tag.getValue().length + 3) / 4 * 4;
        }
        return icc.array();
    }

    static byte[] profile(String name, String curve) {
        Map<String, byte[]> tags = new HashMap<>();
        for (int i = 0; i < 3; i++) {
            tags.put(
                    "rgb".charAt(i) + "XYZ",
                    numbers("XYZ \0\0\0\0", Arrays.copyOfRange(PRIMARIES.get(name), 3 * i, 3 * i + 3)));
            tags.put("rgb".charAt(i) + "TRC", curve(curve));
        }
        return profile(name, "mntrRGB XYZ ", tags);
    }

    static byte[] tagged(byte[] png, byte[] icc) {
        return withChunk(png, "iCCP", join(latin1("icc\0\0"), deflated(icc)));
    }

    /** In two segments, the second first. */
    static byte[] taggedJpeg(byte[] jpeg, byte[] icc) {
        byte[] first = join(latin1("ICC_PROFILE\0\1\2"), Arrays.copyOf(icc, 200));
        byte[] second = join(latin1("ICC_PROFILE\0\2\2"), Arrays.copyOfRange(icc, 200, icc.length));
        return withSegment(withSegment(jpeg, 0xE2, first), 0xE2, second);
    }

    private static int[] byJdk(byte[] icc, int[] pixels) {
        WritableRaster raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, pixels.length, 1, 3, null);
        for (int x = 0; x < pixels.length; x++)
            raster.setPixel(x, 0, new int[] {pixels[x] >> 16 & 255, pixels[x] >> 8 & 255, pixels[x] & 255});
        ICC_Profile[] profiles = {ICC_Profile.getInstance(icc), ICC_Profile.getInstance(ColorSpace.CS_sRGB)};
        WritableRaster srgb = new ColorConvertOp(profiles, null).filter(raster, null);
        return pixels(
                pixels.length,
                1,
                (x, y) -> Bytes.opaque(srgb.getSample(x, 0, 0), srgb.getSample(x, 0, 1), srgb.getSample(x, 0, 2)));
    }

    @ParameterizedTest
    @CsvSource({"Display P3,parametric", "Display P3,table", "Adobe RGB,2.2", "ProPhoto,1.8", "sRGB,1.0"})
    void coloursAreConvertedAsTheJdkConvertsThem(String name, String curve) {
        byte[] icc = profile(name, curve);
        byte[] jpeg = write(NOISE, "jpg");
        assertThat(difference(decode(tagged(PNG, icc)), byJdk(icc, pixels(NOISE))))
                .isLessThanOrEqualTo(2);
        assertThat(difference(decode(taggedJpeg(jpeg, icc)), byJdk(icc, decode(jpeg))))
                .isLessThanOrEqualTo(2);
        assertThat(open(tagged(PNG, icc)).exact().notes()).isEmpty();
    }

    /** A press whose table is random, so that any slip in its layout or interpolation shows. */
    private static byte[] press(int bytesPerValue) {
        ByteBuffer table = ByteBuffer.allocate(5000).put(latin1("mft" + bytesPerValue + "\0\0\0\0\4\3\3\0"));
        table.put(numbers("", 1, 0, 0, 0, 1, 0, 0, 0, 1));
        if (bytesPerValue == 2) table.putChar((char) 256).putChar((char) 256);
        Random random = new Random(1);
        Stream.of(IntStream.range(0, 4 * 256), random.ints(81 * 3, 105, 150), IntStream.range(0, 3 * 256))
                .flatMapToInt(values -> values)
                .forEach(value -> IntStream.range(0, bytesPerValue).forEach(repeat -> table.put((byte) value)));
        return profile("Press", "prtrCMYKLab ", Map.of("A2B0", table.array()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void inksAreConvertedAsTheJdkConvertsThem(int bytesPerValue) {
        byte[] icc = press(bytesPerValue);
        ColorConvertOp jdk = new ColorConvertOp(
                new ICC_Profile[] {ICC_Profile.getInstance(icc), ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
        // Between points only one ink varies, as ways of interpolating in several differ.
        for (int[] inks :
                new int[][] {{0, 0, 0, 0}, {255, 0, 0, 60}, {0, 200, 255, 0}, {90, 255, 0, 255}, {255, 255, 255, 255}
                }) {
            WritableRaster raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 1, 1, 4, null);
            raster.setPixel(0, 0, inks);
            int[] rgb = jdk.filter(raster, null).getPixel(0, 0, new int[3]);
            Picture picture = open(taggedJpeg(
                            JpegDecoderTest.flat(
                                    0, Arrays.stream(inks).map(ink -> 255 - ink).toArray()),
                            icc))
                    .exact();
            assertThat(difference(new int[] {picture.argb(5, 5)}, new int[] {Bytes.opaque(rgb[0], rgb[1], rgb[2])}))
                    .isLessThanOrEqualTo(3);
            assertThat(picture.notes()).isEmpty();
        }
    }

    @Test
    void noProfileThatMeansSrgbChangesAPixel() {
        for (byte[] icc : List.of(
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData(),
                profile("sRGB", "parametric"),
                profile("sRGB", "2.2"))) {
            Picture picture = open(tagged(PNG, icc)).exact();
            assertThat(pixels(picture)).isEqualTo(pixels(NOISE));
            assertThat(picture.notes()).isEmpty();
        }
    }

    @Test
    void aProfileOfAnotherKindIsNamedInANote(@TempDir Path folder) throws IOException {
        Path file =
                Files.write(folder.resolve("scan.png"), tagged(PNG, profile("Flatbed 9000", "scnrRGB Lab ", Map.of())));
        List<String> notes = new ArrayList<>();
        assertThat(Bitmaps.read(file, notes::add)).isEqualTo(Bitmaps.decode(PNG));
        assertThat(notes).singleElement().asString().contains("scan.png", "'Flatbed 9000'");
        assertThat(open(withChunk(
                                PNG,
                                "gAMA",
                                ByteBuffer.allocate(4).putInt(100_000).array()))
                        .exact()
                        .notes())
                .singleElement()
                .asString()
                .contains("gamma 1.0");
    }

    @Test
    void aSketchInTheBiomesOwnNumbersKeepsThemUnderAnyProfile() {
        var biomes = Pack.standard().legend().biomes();
        BufferedImage drawing = image(
                biomes.size(),
                1,
                BufferedImage.TYPE_INT_RGB,
                (x, y) -> biomes.get(x).colour());
        byte[] file = tagged(write(drawing, "png"), profile("Display P3", "parametric"));
        assertThat(pixels(Pictures.forSketch(file, biomes))).isEqualTo(pixels(drawing));
        assertThat(decode(file)).isNotEqualTo(pixels(drawing));
    }

    @Test
    void aMapOfLevelsKeepsItsNumbers() {
        assertThat(pixels(open(tagged(PNG, profile("ProPhoto", "1.8"))).levels()))
                .isEqualTo(pixels(NOISE));
    }
}
