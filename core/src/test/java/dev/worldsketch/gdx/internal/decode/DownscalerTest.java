package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.gdx.internal.decode.TestPictures.difference;
import static dev.worldsketch.gdx.internal.decode.TestPictures.exif;
import static dev.worldsketch.gdx.internal.decode.TestPictures.open;
import static dev.worldsketch.gdx.internal.decode.TestPictures.pixels;
import static dev.worldsketch.gdx.internal.decode.TestPictures.png;
import static dev.worldsketch.gdx.internal.decode.TestPictures.withChunk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.text.Message;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownscalerTest {
    private static final int WIDTH = 8400;
    private static final int HEIGHT = 90;
    private static final int COLUMNS = WIDTH / 9;
    private static final int ROWS = HEIGHT / 9;

    private static byte[] wide(IntBinaryOperator argb) {
        ByteBuffer rows = ByteBuffer.allocate((1 + 4 * WIDTH) * HEIGHT);
        for (int y = 0; y < HEIGHT; y++) {
            rows.put((byte) 0);
            for (int x = 0; x < WIDTH; x++) rows.putInt(Integer.rotateLeft(argb.applyAsInt(x, y), 8));
        }
        return png(WIDTH, HEIGHT, 8, 6, rows.array());
    }

    private static int[] scaled(byte[] file) {
        return pixels(open(file).scaled(rgb -> false));
    }

    private static int flatDrawing(int x, int y) {
        return (x + y) % 101 == 0 ? 0xFF000000 : 0xFF000000 | ((x + 3 * y) / 37 % 5 + 1) * 0x2F1B25;
    }

    @Test
    void aFlatDrawingWithThinLinesGivesItsMiddlePixels() {
        assertThat(scaled(wide(DownscalerTest::flatDrawing)))
                .isEqualTo(pixels(
                        COLUMNS,
                        ROWS,
                        (x, y) -> flatDrawing(Resample.nearest(x, COLUMNS, WIDTH), Resample.nearest(y, ROWS, HEIGHT))));
    }

    @Test
    void ditheringAndNoiseBecomeTheirMean() {
        int[] grey = pixels(COLUMNS, ROWS, (x, y) -> 0xFF808080);
        assertThat(difference(scaled(wide((x, y) -> (x + y) % 2 == 0 ? 0xFFFF00FF : 0xFF00FF00)), grey))
                .isLessThanOrEqualTo(2);
        Random random = new Random(1);
        // The mean of 36 pixels that stray by up to 60 has a standard deviation of 6; this allows five.
        assertThat(difference(scaled(wide((x, y) -> 0xFF000000 | random.nextInt(68, 189) * 0x010101)), grey))
                .isLessThanOrEqualTo(30);
    }

    @Test
    void transparentPixelsTintNothing() {
        assertThat(Arrays.stream(scaled(wide((x, y) -> (x + y) % 2 == 0 ? 0x00FF0000 : 0xFF0000FF)))
                        .map(argb -> argb & 0xFFFFFF)
                        .distinct())
                .containsExactly(0xFF);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 6, 8})
    void aTurnedPictureIsScaledAsIfItWereStoredUpright(int tag) {
        Picture picture = open(withChunk(wide(DownscalerTest::flatDrawing), "eXIf", exif(tag)))
                .scaled(rgb -> false);
        int width = tag < 5 ? WIDTH : HEIGHT;
        int height = tag < 5 ? HEIGHT : WIDTH;
        IntBinaryOperator upright = PictureFileTest.shown(tag, WIDTH, HEIGHT, DownscalerTest::flatDrawing);
        assertThat(picture.width()).isEqualTo(width / 9);
        assertThat(pixels(picture))
                .isEqualTo(pixels(
                        width / 9,
                        height / 9,
                        (x, y) -> upright.applyAsInt(
                                Resample.nearest(x, width / 9, width), Resample.nearest(y, height / 9, height))));
    }

    @Test
    void artAndSamplesAreRefusedRatherThanScaled() {
        byte[] file = png(8193, 1, 1, 0, new byte[1026]);
        assertThatThrownBy(() -> Bitmaps.decode(file)).hasMessageContainingAll("8193x1", "8192 a side");
        assertThatThrownBy(() -> Pictures.decode(file)).hasMessageContaining("8192 a side");
    }

    @Test
    void aPicturePastTheLimitIsRefusedFromItsHeader() {
        assertThatThrownBy(() ->
                        Pictures.check(Arrays.copyOf(png(20_000, 20_000, 8, 2, new byte[0]), 40), Message.of("")))
                .hasMessageContainingAll("20000x20000", "300 megapixels");
    }

    @Test
    void aPhotoOf64MegapixelsTakesFarLessMemoryThanItsPixels() {
        byte[] file = png(9248, 6936, 1, 0, new byte[(1 + 9248 / 8) * 6936]);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Picture picture = Pictures.forSketch(file, List.of());
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(32 << 20);
        assertThat(List.of(picture.width(), picture.height(), picture.argb(923, 692)))
                .containsExactly(924, 693, 0xFF000000);
    }
}
