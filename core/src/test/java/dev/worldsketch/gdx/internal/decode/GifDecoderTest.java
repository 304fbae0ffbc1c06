package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.gdx.internal.decode.TestPictures.decode;
import static dev.worldsketch.gdx.internal.decode.TestPictures.indexed;
import static dev.worldsketch.gdx.internal.decode.TestPictures.insert;
import static dev.worldsketch.gdx.internal.decode.TestPictures.join;
import static dev.worldsketch.gdx.internal.decode.TestPictures.latin1;
import static dev.worldsketch.gdx.internal.decode.TestPictures.open;
import static dev.worldsketch.gdx.internal.decode.TestPictures.pixels;
import static dev.worldsketch.gdx.internal.decode.TestPictures.progressive;
import static dev.worldsketch.gdx.internal.decode.TestPictures.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GifDecoderTest {
    private static final BufferedImage SMALL = indexed(3, 2, 2, -1);
    /** After the screen and a palette of four colours. */
    private static final int BLOCKS_AT = 25;

    private static byte[] small() {
        return write(SMALL, "gif");
    }

    private static int frameAt(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1).indexOf(",\0\0\0\0", BLOCKS_AT);
    }

    @ParameterizedTest
    @CsvSource({"1,-1", "2,3", "4,-1", "8,-1", "8,7"})
    void pixelsComeBackInterlacedOrNot(int bits, int transparentIndex) {
        // The tallest fills the dictionary several times over.
        for (int height : new int[] {1, 5, 9, 300}) {
            BufferedImage image = indexed(131, height, bits, transparentIndex);
            int[] expected = Arrays.stream(pixels(image))
                    .map(argb -> argb >>> 24 == 0 ? 0 : argb)
                    .toArray();
            for (boolean interlaced : new boolean[] {false, height > 4})
                assertThat(decode(write(image, "gif", progressive(interlaced), tree -> {})))
                        .isEqualTo(expected);
        }
    }

    @Test
    void paddingCommentsAndAMissingTrailerChangeNothing() {
        byte[] file = small();
        assertThat(List.of(
                        join(file, new byte[500]),
                        insert(file, BLOCKS_AT, latin1("\0\0!\u00fe\2,;\0")),
                        Arrays.copyOf(file, file.length - 1)))
                .allSatisfy(variant -> assertThat(decode(variant)).isEqualTo(pixels(SMALL)));
    }

    @ParameterizedTest
    @CsvSource({"6,5,0", "6,5,2", "0,0,0"})
    void aFrameLiesInItsPlaceOnTheScreen(byte screenWidth, byte screenHeight, byte background) {
        byte[] file = small();
        int frame = frameAt(file);
        file[6] = screenWidth;
        file[8] = screenHeight;
        file[11] = background;
        file[frame + 1] = 2;
        file[frame + 3] = 1;
        int around = background == 0 ? 0 : SMALL.getColorModel().getRGB(background);
        assertThat(decode(file))
                .isEqualTo(pixels(
                        Math.max(5, screenWidth),
                        Math.max(3, screenHeight),
                        (x, y) -> x >= 2 && x < 5 && y >= 1 && y < 3 ? SMALL.getRGB(x - 2, y - 1) : around));
    }

    @Test
    void aLocalPaletteReplacesTheGlobalOne() {
        byte[] file = small();
        int frame = frameAt(file);
        byte[] local = insert(file, frame + 10, Arrays.copyOfRange(file, 13, BLOCKS_AT));
        local[frame + 9] |= (byte) 0x81;
        Arrays.fill(local, 13, BLOCKS_AT, (byte) 0);
        assertThat(decode(local)).isEqualTo(pixels(SMALL));
    }

    @Test
    void anAnimationGivesItsFirstFrameAndANote() {
        byte[] first = small();
        byte[] second = write(indexed(2, 2, 2, -1), "gif");
        Picture picture = open(insert(
                        first, first.length - 1, Arrays.copyOfRange(second, BLOCKS_AT, second.length - 1)))
                .exact();
        assertThat(pixels(picture)).isEqualTo(pixels(SMALL));
        assertThat(picture.notes()).singleElement().asString().contains("first frame");
        assertThat(open(first).exact().notes()).isEmpty();
    }
}
