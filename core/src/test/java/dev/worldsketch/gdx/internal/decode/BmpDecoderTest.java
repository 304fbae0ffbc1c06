package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.gdx.internal.decode.TestPictures.compressed;
import static dev.worldsketch.gdx.internal.decode.TestPictures.decode;
import static dev.worldsketch.gdx.internal.decode.TestPictures.difference;
import static dev.worldsketch.gdx.internal.decode.TestPictures.indexed;
import static dev.worldsketch.gdx.internal.decode.TestPictures.latin1;
import static dev.worldsketch.gdx.internal.decode.TestPictures.noise;
import static dev.worldsketch.gdx.internal.decode.TestPictures.pixels;
import static dev.worldsketch.gdx.internal.decode.TestPictures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BmpDecoderTest {
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int BLUE = 0xFF0000FF;

    /** {@code masks} follow a 40-byte header and lie within a longer one; the palette is red, green and blue. */
    private static byte[] bmp(int header, int width, int height, int bits, int compression, int[] masks, int... data) {
        ByteBuffer file = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN);
        file.put(latin1("BM")).position(14).putInt(header);
        if (header == 12) file.putShort((short) width).putShort((short) height);
        else file.putInt(width).putInt(height);
        file.putShort((short) 1).putShort((short) bits).putInt(compression).position(54);
        for (int mask : masks) file.putInt(mask);
        file.position(Math.max(14 + header, masks.length == 0 ? 0 : file.position()));
        for (int colour : bits > 8 ? new int[0] : new int[] {RED, GREEN, BLUE})
            file.putInt(colour & 0xFFFFFF).position(file.position() - (header == 12 ? 1 : 0));
        file.putInt(10, file.position());
        for (int value : data) file.put((byte) value);
        return Arrays.copyOf(file.array(), file.position());
    }

    @ParameterizedTest
    @CsvSource({"1,BI_RGB", "4,BI_RGB", "8,BI_RGB", "4,BI_RLE4", "8,BI_RLE8"})
    void indexedPixelsComeBackAtAnyWidth(int bits, String compression) {
        // At some other widths the JDK writes runs that its own reader gets wrong.
        for (int width : compression.equals("BI_RLE4") ? new int[] {8, 16, 300} : new int[] {2, 7, 16, 38, 300}) {
            BufferedImage image = indexed(width, 7, bits, -1);
            byte[] file = write(image, "bmp", compressed(compression), tree -> {});
            assertThat(decode(file)).as("width %d", width).isEqualTo(pixels(image));
        }
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_3BYTE_BGR,
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_USHORT_555_RGB,
                BufferedImage.TYPE_USHORT_565_RGB
            })
    void directPixelsComeBackAtAnyWidth(int type) {
        for (int width = 1; width < 10; width++) {
            BufferedImage image = noise(width, 5, type);
            // Five or six bits may be widened to eight by rounding or by repetition.
            assertThat(difference(decode(write(image, "bmp")), pixels(image)))
                    .isLessThanOrEqualTo(image.getColorModel().getPixelSize() <= 16 ? 1 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 16, 40, 52, 56, 64, 108, 124})
    void everyHeaderVersionIsRead(int header) {
        assertThat(decode(bmp(header, 3, 1, 8, 0, new int[0], 2, 0, 1, 0))).containsExactly(BLUE, RED, GREEN);
        assertThat(decode(bmp(header, 3, 1, 2, 0, new int[0], 0b10_00_01_00))).containsExactly(BLUE, RED, GREEN);
        assertThat(decode(bmp(header, 1, 2, 24, 0, new int[0], 255, 0, 0, 0, 0, 0, 255, 0)))
                .containsExactly(RED, BLUE);
    }

    @ParameterizedTest
    @CsvSource({"40,3,FF", "40,6,44", "52,3,FF", "56,3,44", "108,3,44", "124,3,44"})
    void bitFieldsMayLieInAnyOrder(int header, int compression, String alpha) {
        int[] masks = Arrays.copyOf(new int[] {0xFF00, 0xFF000000, 0xFF0000, 0xFF}, alpha.equals("FF") ? 3 : 4);
        assertThat(decode(bmp(header, 1, 1, 32, compression, masks, 0x44, 0x11, 0x33, 0x22)))
                .containsExactly(Integer.parseUnsignedInt(alpha + "112233", 16));
    }

    @Test
    void tenBitFieldsKeepTheirHighBits() {
        assertThat(decode(bmp(40, 1, 1, 32, 3, new int[] {0x3FF00000, 0xFFC00, 0x3FF}, 0x00, 0x02, 0xF0, 0x3F)))
                .containsExactly(0xFFFF0080);
    }

    @Test
    void aNegativeHeightMeansTopDown() {
        assertThat(decode(bmp(40, 1, -2, 8, 0, new int[0], 2, 0, 0, 0, 1, 0, 0, 0)))
                .containsExactly(BLUE, GREEN);
    }

    @Test
    void theFourthByteIsAlphaUnlessItIsZeroThroughout() {
        assertThat(decode(bmp(40, 2, 1, 32, 0, new int[0], 255, 0, 0, 0, 0, 255, 0, 0)))
                .containsExactly(BLUE, GREEN);
        assertThat(decode(bmp(40, 2, 1, 32, 0, new int[0], 255, 0, 0, 0, 0, 255, 0, 9)))
                .containsExactly(0xFF, 0x0900FF00);
    }

    @Test
    void pixelsThatRunsSkipTakeTheFirstColour() {
        assertThat(decode(bmp(40, 3, 3, 8, 1, new int[0], 1, 1, 0, 2, 1, 1, 1, 2, 0, 1)))
                .containsExactly(RED, RED, RED, RED, RED, BLUE, GREEN, RED, RED);
    }

    @Test
    void anOddNumberOfNibblesIsPaddedToAWord() {
        assertThat(decode(bmp(40, 8, 1, 4, 2, new int[0], 0, 5, 0x01, 0x21, 0x00, 0, 3, 0x21, 0, 1)))
                .containsExactly(RED, GREEN, BLUE, GREEN, RED, BLUE, GREEN, BLUE);
    }

    @ParameterizedTest
    @CsvSource({
        "1,3,fax-coded",
        "24,4,24-bit run-length",
        "0,5,PNG inside",
        "64,0,64-bit",
        "7,0,depth",
        "8,0,not in its palette"
    })
    void whatCannotBeReadIsRefusedWithItsCause(int bits, int compression, String cause) {
        assertThatThrownBy(() -> decode(bmp(64, 1, 1, bits, compression, new int[0], 9, 0, 0, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
