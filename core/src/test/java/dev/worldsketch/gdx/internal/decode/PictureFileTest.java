package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.gdx.internal.decode.TestPictures.chunk;
import static dev.worldsketch.gdx.internal.decode.TestPictures.compressed;
import static dev.worldsketch.gdx.internal.decode.TestPictures.decode;
import static dev.worldsketch.gdx.internal.decode.TestPictures.difference;
import static dev.worldsketch.gdx.internal.decode.TestPictures.exif;
import static dev.worldsketch.gdx.internal.decode.TestPictures.indexed;
import static dev.worldsketch.gdx.internal.decode.TestPictures.insert;
import static dev.worldsketch.gdx.internal.decode.TestPictures.join;
import static dev.worldsketch.gdx.internal.decode.TestPictures.latin1;
import static dev.worldsketch.gdx.internal.decode.TestPictures.noise;
import static dev.worldsketch.gdx.internal.decode.TestPictures.open;
import static dev.worldsketch.gdx.internal.decode.TestPictures.pixels;
import static dev.worldsketch.gdx.internal.decode.TestPictures.progressive;
import static dev.worldsketch.gdx.internal.decode.TestPictures.withChunk;
import static dev.worldsketch.gdx.internal.decode.TestPictures.withSegment;
import static dev.worldsketch.gdx.internal.decode.TestPictures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.testing.Checkout;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFileTest {
    private static final int FUZZ_ROUNDS = Integer.getInteger("rounds", 400);

    /** The Exif standard's table of which stored edges are shown at the top and on the left. */
    static IntBinaryOperator shown(int tag, int width, int height, IntBinaryOperator stored) {
        return (x, y) -> switch (tag) {
            case 2 -> stored.applyAsInt(width - 1 - x, y);
            case 3 -> stored.applyAsInt(width - 1 - x, height - 1 - y);
            case 4 -> stored.applyAsInt(x, height - 1 - y);
            case 5 -> stored.applyAsInt(y, x);
            case 6 -> stored.applyAsInt(y, height - 1 - x);
            case 7 -> stored.applyAsInt(width - 1 - y, height - 1 - x);
            case 8 -> stored.applyAsInt(width - 1 - y, x);
            default -> stored.applyAsInt(x, y);
        };
    }

    private static List<byte[]> oneOfEachKind() {
        BufferedImage noise = noise(20, 12, BufferedImage.TYPE_INT_RGB);
        BufferedImage indexed = indexed(20, 12, 4, -1);
        return List.of(
                write(noise, "png", progressive(true), tree -> {}),
                write(indexed, "png"),
                write(noise, "jpg"),
                write(noise, "jpg", progressive(true), tree -> {}),
                write(indexed, "gif"),
                write(noise(5, 5, BufferedImage.TYPE_USHORT_565_RGB), "bmp"),
                write(indexed(16, 7, 4, -1), "bmp", compressed("BI_RLE4"), tree -> {}));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void orientationAppliesToSketchesSamplesAndArt(int tag) {
        BufferedImage image = noise(5, 3, BufferedImage.TYPE_INT_RGB);
        byte[] png = write(image, "png", progressive(true), tree -> {});
        int width = tag >= 5 && tag <= 8 ? 3 : 5;
        int height = 15 / width;
        for (byte[] file : List.of(
                withChunk(png, "eXIf", exif(tag)),
                insert(png, png.length - 12, chunk("eXIf", exif(tag))),
                withSegment(write(image, "jpg"), 0xE1, join(latin1("Exif\0\0"), exif(tag))))) {
            Picture stored = open(file[1] == 'P' ? png : write(image, "jpg")).exact();
            int[] expected = pixels(width, height, shown(tag, 5, 3, stored::argb));
            Bitmap sample = Bitmaps.decode(file);
            Pixmap art = Pictures.decode(file);
            assertThat(pixels(Pictures.forSketch(file, List.of()))).isEqualTo(expected);
            assertThat(pixels(width, height, (x, y) -> sample.at(x, height - 1 - y)))
                    .isEqualTo(expected);
            assertThat(pixels(width, height, (x, y) -> Pictures.argb(art, x, y)))
                    .isEqualTo(expected);
            art.dispose();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "os2-palette.bmp,0",
        "bitfields.bmp,0",
        "rle8.bmp,0",
        "header56.bmp,0",
        "v5-plain.bmp,0",
        "padded.gif,0",
        "turned.png,0",
        "prophoto.png,3"
    })
    void awkwardFilesShowTheReferencePicture(String name, int tolerance) {
        assertThat(difference(
                        Bitmaps.read(Checkout.shared("faults/pictures/" + name)).pixels(),
                        Bitmaps.read(Checkout.shared("faults/pictures/reference.png"))
                                .pixels()))
                .isLessThanOrEqualTo(tolerance);
    }

    @Test
    void aFileCutAnywhereIsRefusedOrStillHasEveryPixel() {
        for (byte[] file : oneOfEachKind()) {
            int[] pixels = decode(file);
            for (int length = 4; length < file.length; length++) {
                try {
                    assertThat(decode(Arrays.copyOf(file, length))).isEqualTo(pixels);
                } catch (BadInputException refusal) {
                    assertThat(refusal).hasMessageContaining("cut off");
                }
            }
        }
    }

    @Test
    void randomDamageGivesAPictureOrARefusalInWords() {
        List<byte[]> files = new ArrayList<>(oneOfEachKind());
        files.add(ColourProfileTest.taggedJpeg(
                files.get(2), Arrays.copyOf(ColourProfileTest.profile("Display P3", "parametric"), 700)));
        Random random = new Random(1);
        for (byte[] file : files) {
            int refused = 0;
            for (int round = 0; round < FUZZ_ROUNDS; round++) {
                byte[] damaged = file.clone();
                for (int left = random.nextInt(1, 5); left > 0; left--)
                    damaged[random.nextInt(4, file.length)] =
                            (byte) (random.nextBoolean() ? random.nextInt(-2, 18) : random.nextInt());
                try {
                    PictureFile picture = open(damaged);
                    if (picture.width() <= 300 && picture.height() <= 300) picture.exact();
                } catch (BadInputException refusal) {
                    assertThat(refusal.getMessage()).doesNotContain("Exception", "null");
                    refused++;
                }
            }
            assertThat(refused).isPositive();
        }
    }
}
