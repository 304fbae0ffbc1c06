package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.gdx.internal.decode.TestPictures.decode;
import static dev.worldsketch.gdx.internal.decode.TestPictures.difference;
import static dev.worldsketch.gdx.internal.decode.TestPictures.exif;
import static dev.worldsketch.gdx.internal.decode.TestPictures.image;
import static dev.worldsketch.gdx.internal.decode.TestPictures.insert;
import static dev.worldsketch.gdx.internal.decode.TestPictures.join;
import static dev.worldsketch.gdx.internal.decode.TestPictures.latin1;
import static dev.worldsketch.gdx.internal.decode.TestPictures.noise;
import static dev.worldsketch.gdx.internal.decode.TestPictures.pixels;
import static dev.worldsketch.gdx.internal.decode.TestPictures.progressive;
import static dev.worldsketch.gdx.internal.decode.TestPictures.withSegment;
import static dev.worldsketch.gdx.internal.decode.TestPictures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.pack.Pack;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JpegDecoderTest {
    private static final byte[] PLAIN = write(noise(24, 16, BufferedImage.TYPE_INT_RGB), "jpg");

    private static byte[] jpeg(BufferedImage image, int across, int down, boolean progressive, int restartInterval) {
        return write(image, "jpg", progressive(progressive), tree -> {
            IIOMetadataNode luma =
                    (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
            luma.setAttribute("HsamplingFactor", String.valueOf(across));
            luma.setAttribute("VsamplingFactor", String.valueOf(down));
            IIOMetadataNode restarts = new IIOMetadataNode("dri");
            restarts.setAttribute("interval", String.valueOf(restartInterval));
            tree.getLastChild().insertBefore(restarts, tree.getLastChild().getFirstChild());
        });
    }

    private static int[] byLibgdx(byte[] file) {
        GdxNativesLoader.load();
        Pixmap pixmap = new Pixmap(file, 0, file.length);
        try {
            // libGDX takes a grey picture for an alpha mask.
            return pixels(
                    pixmap.getWidth(),
                    pixmap.getHeight(),
                    (x, y) -> pixmap.getFormat() == Pixmap.Format.Alpha
                            ? 0xFF000000 | (pixmap.getPixel(x, y) & 0xFF) * 0x010101
                            : Pictures.argb(pixmap, x, y));
        } finally {
            pixmap.dispose();
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,1", "1,2", "2,2", "4,1", "3,2"})
    void everyPixelIsThatOfLibgdx(int across, int down) {
        for (int width : new int[] {1, 2, 3, 16, 17, 50}) {
            for (int variant = 0; variant < 8; variant++) {
                int type = variant < 4 ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_BYTE_GRAY;
                byte[] file = jpeg(noise(width, 51 - width, type), across, down, variant % 2 == 0, variant & 2);
                assertThat(decode(file))
                        .as("width %d, variant %d", width, variant)
                        .isEqualTo(byLibgdx(file));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,false,0", "2,false,3", "1,true,1", "2,true,0"})
    void pixelsAreWithinRoundingOfTheJdks(int sampling, boolean progressive, int restartInterval) throws IOException {
        Random random = new Random(1);
        BufferedImage halfFlat =
                image(97, 70, BufferedImage.TYPE_INT_RGB, (x, y) -> y < 40 ? x / 24 * 0x302010 : random.nextInt());
        byte[] file = jpeg(halfFlat, sampling, sampling, progressive, restartInterval);
        assertThat(difference(decode(file), pixels(ImageIO.read(new ByteArrayInputStream(file)))))
                .isLessThanOrEqualTo(4);
        assertThat(decode(file)).isEqualTo(byLibgdx(file));
    }

    /** A flat picture whose channels are stored as given, under an Adobe segment that says what they are. */
    static byte[] flat(int adobeTransform, int... channels) {
        WritableRaster raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 16, 16, channels.length, null);
        for (int at = 0; at < 256; at++) raster.setPixel(at % 16, at / 16, channels);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpg").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionQuality(1);
        byte[] file = write(writer, new IIOImage(raster, null, null), options);
        return withSegment(file, 0xEE, latin1("Adobe\0d\0\0\0\0" + (char) adobeTransform));
    }

    @Test
    void adobesSegmentSaysWhatTheChannelsAre() {
        assertThat(decode(flat(0, 200, 100, 50))).as("RGB").containsOnly(0xFFC86432);
        assertThat(decode(flat(1, 100, 128, 178))).as("YCbCr").containsOnly(0xFFAA4064);
        assertThat(decode(flat(0, 200, 100, 50, 51))).as("CMYK").containsOnly(0xFF28140A);
        assertThat(decode(flat(2, 100, 128, 178, 255))).as("YCCK").containsOnly(0xFF55BF9B);
    }

    @Test
    void metadataThumbnailsAndTrailingDataChangeNothing(@TempDir Path folder) throws IOException {
        byte[] thumbnail = write(noise(4, 4, BufferedImage.TYPE_INT_RGB), "jpg");
        byte[] file = withSegment(join(PLAIN, thumbnail), 0xE1, join(latin1("Exif\0\0"), exif(1), thumbnail));
        for (int i = 0; i < 40; i++) file = withSegment(file, 0xE1, new byte[65_000]);
        file = insert(file, 2, new byte[] {-1, -1, -1});
        assertThat(decode(file)).isEqualTo(decode(PLAIN));
        assertThat(Importer.open(Files.write(folder.resolve("photo.jpg"), file), Pack.standard()))
                .isEqualTo(Importer.open(PLAIN, Pack.standard()));
    }

    @ParameterizedTest
    @CsvSource({
        "1,201,arithmetic-coded",
        "1,195,lossless",
        "1,197,hierarchical",
        "4,12,12 bits",
        "9,2,2 channels",
        "6,0,height"
    })
    void aRareKindIsRefusedByName(int offset, int value, String name) {
        byte[] file = PLAIN.clone();
        file[new String(file, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0") + offset] = (byte) value;
        assertThatThrownBy(() -> decode(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(name);
    }

    @Test
    void aScanThatEndsEarlyIsRefusedThoughTheFileHasItsEndMarker() {
        byte[] file = join(Arrays.copyOf(PLAIN, PLAIN.length - 40), new byte[] {-1, (byte) 0xD9});
        assertThatThrownBy(() -> decode(file)).hasMessageContaining("end early");
    }
}
