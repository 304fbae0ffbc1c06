package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.testing.Checkout;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WfcPicturesTest {
    @TempDir
    Path folder;

    private byte[] solvedWithDensity(String picture) throws IOException {
        Path output = folder.resolve("output.png");
        Cli.succeed("wfc", "--density", Checkout.shared("faults/pictures/" + picture), "--size", "24x12", "-o", output);
        return Files.readAllBytes(output);
    }

    @Test
    void aDensityMapMayBeTurnedOrHuge() throws IOException {
        byte[] reference = solvedWithDensity("reference.png");
        assertThat(solvedWithDensity("turned.png")).isEqualTo(reference);
        assertThat(solvedWithDensity("wide.png")).isNotEqualTo(reference);
    }

    @Test
    void anAnimatedSampleGetsANote() throws IOException {
        Path sample = folder.resolve("moving.gif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(sample.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < 2; frame++)
                writer.writeToSequence(
                        new IIOImage(new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_BINARY), null, null), null);
            writer.endWriteSequence();
        }
        assertThat(Cli.succeed("wfc", sample, "-o", folder.resolve("output.png"))
                        .out())
                .contains("moving.gif: The picture is animated");
    }
}
