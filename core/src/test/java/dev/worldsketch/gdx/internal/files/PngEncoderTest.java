package dev.worldsketch.gdx.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Pixmap;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PngEncoderTest {
    @Test
    void anotherDecoderReadsEveryPixel(@TempDir Path folder) throws IOException {
        int width = 301;
        int height = 200;
        // A blank first row, then noise that fills several chunks, with each third row repeated.
        int[] argb = new Random(1).ints(width * height).toArray();
        Arrays.fill(argb, 0, width, 0);
        for (int y = 3; y < height; y += 3) System.arraycopy(argb, (y - 1) * width, argb, y * width, width);
        Pixmap pixmap = Pictures.blank(width, height, Pixmap.Format.RGBA8888);
        IntBuffer pixels = Pictures.rgbaOf(pixmap);
        for (int pixel : argb) pixels.put(Integer.rotateLeft(pixel, 8));
        Path file = folder.resolve("noise.png");
        Pictures.writeAndDispose(pixmap, file);
        BufferedImage read = ImageIO.read(file.toFile());
        assertThat(read.getRGB(0, 0, width, height, null, 0, width)).isEqualTo(argb);
    }
}
