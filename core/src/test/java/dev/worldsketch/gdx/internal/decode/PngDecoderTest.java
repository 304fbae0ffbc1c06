package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.gdx.internal.decode.TestPictures.chunk;
import static dev.worldsketch.gdx.internal.decode.TestPictures.decode;
import static dev.worldsketch.gdx.internal.decode.TestPictures.join;
import static dev.worldsketch.gdx.internal.decode.TestPictures.latin1;
import static dev.worldsketch.gdx.internal.decode.TestPictures.pixels;
import static dev.worldsketch.gdx.internal.decode.TestPictures.png;
import static dev.worldsketch.gdx.internal.decode.TestPictures.progressive;
import static dev.worldsketch.gdx.internal.decode.TestPictures.withChunk;
import static dev.worldsketch.gdx.internal.decode.TestPictures.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.BadInputException;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngDecoderTest {
    private static final Map<Integer, Integer> CHANNELS = Map.of(0, 1, 2, 3, 3, 1, 4, 2, 6, 4);

    /** Any bytes are valid rows, so random ones try every filter on every kind of neighbour. */
    private static byte[] randomPng(int width, int height, int type, int depth) {
        Random random = new Random(width);
        int rowBytes = 1 + (width * CHANNELS.getOrDefault(type, 0) * depth + 7) / 8;
        byte[] rows = new byte[rowBytes * height];
        random.nextBytes(rows);
        for (int y = 0; y < height; y++) rows[y * rowBytes] = (byte) ((y + width) % 5);
        byte[] file = png(width, height, depth, type, rows);
        if (type != 3) return file;
        byte[] palette = new byte[3 << depth];
        random.nextBytes(palette);
        return withChunk(withChunk(file, "tRNS", Arrays.copyOf(palette, 1 << (depth - 1))), "PLTE", palette);
    }

    /** From the samples, as {@code getRGB} takes grey for linear light. */
    private static int[] expected(BufferedImage image, int depth) {
        if (image.getColorModel() instanceof IndexColorModel) return pixels(image);
        return pixels(image.getWidth(), image.getHeight(), (x, y) -> {
            int[] samples = Arrays.stream(image.getRaster().getPixel(x, y, (int[]) null))
                    .map(sample -> sample >> (depth - 8))
                    .toArray();
            int alpha = samples.length % 2 == 0 ? samples[samples.length - 1] : 255;
            return alpha << 24
                    | (samples.length < 3 ? samples[0] * 0x010101 : samples[0] << 16 | samples[1] << 8 | samples[2]);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "0,1", "0,2", "0,4", "0,8", "0,16", "2,8", "2,16", "3,1", "3,2", "3,4", "3,8", "4,8", "4,16", "6,8", "6,16"
    })
    void everyTypeAndDepthIsReadAsTheJdkReadsIt(int type, int depth) throws IOException {
        for (int width : new int[] {1, 2, 5, 8, 19}) {
            byte[] file = randomPng(width, 20 - width, type, depth);
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
            assertThat(decode(file)).isEqualTo(expected(image, depth));
            assertThat(decode(write(image, "png", progressive(true), tree -> {})))
                    .as("interlaced")
                    .isEqualTo(expected(image, depth));
        }
    }

    @Test
    void oneColourMayBeTransparentAtItsFullDepth() {
        byte[] grey = png(2, 1, 2, 0, new byte[] {0, 0b01_10_0000});
        assertThat(decode(withChunk(grey, "tRNS", new byte[] {0, 2}))).containsExactly(0xFF555555, 0x00AAAAAA);
        byte[] deep = png(2, 1, 16, 2, new byte[] {0, 1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 7});
        assertThat(decode(withChunk(deep, "tRNS", new byte[] {1, 2, 3, 4, 5, 6})))
                .containsExactly(0x00010305, 0xFF010305);
    }

    @Test
    void pixelDataMayBeSplitAnywhereAndBeFollowedByAnything() {
        byte[] whole = randomPng(9, 9, 6, 8);
        byte[] split = Arrays.copyOf(whole, 33);
        for (int at = 41; at < whole.length - 16; at++)
            split = join(split, chunk("IDAT", new byte[] {whole[at]}), chunk("IDAT", new byte[0]));
        assertThat(decode(join(split, latin1("not a chunk at all")))).isEqualTo(decode(whole));
    }

    @Test
    void noChangedByteIsMisread() {
        byte[] file = randomPng(6, 6, 3, 4);
        int[] pixels = decode(file);
        int transparencyAt = new String(file, StandardCharsets.ISO_8859_1).indexOf("tRNS");
        int refused = 0;
        for (int at = 8; at < file.length; at++) {
            // Under another name this is an unknown chunk, which a reader must skip.
            if (at >= transparencyAt && at < transparencyAt + 4) continue;
            byte[] damaged = file.clone();
            damaged[at] ^= 4;
            try {
                assertThat(decode(damaged)).as("byte %d", at).isEqualTo(pixels);
            } catch (BadInputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(file.length / 2);
    }
}
