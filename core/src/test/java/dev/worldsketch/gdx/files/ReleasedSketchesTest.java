package dev.worldsketch.gdx.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A picture that the first release read correctly gives the very same sketch. */
class ReleasedSketchesTest {
    private static final String SHARED = "../shared/";
    private static final Pack ALIEN = Pack.shipped("alien");

    static Stream<Arguments> pictures() throws IOException {
        return Files.readAllLines(Checkout.file("core/src/test/resources/release/sketch-checksums.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arguments.of((Object[]) line.split(" ", -1)));
    }

    @ParameterizedTest
    @MethodSource("pictures")
    void theSketchIsTheSame(String name, String withDefaultPack, String withAlienPack) {
        Path file = name.startsWith(SHARED) ? Checkout.shared(name.substring(SHARED.length())) : Checkout.file(name);
        assertThat(checksum(file, Pack.standard())).isEqualTo(withDefaultPack);
        if (!withAlienPack.equals("misread"))
            assertThat(checksum(file, ALIEN)).as("with the alien pack").isEqualTo(withAlienPack);
    }

    private static String checksum(Path file, Pack pack) {
        Sketch sketch = Importer.open(file, pack).recipe().sketch();
        StringBuilder text = new StringBuilder(sketch.width() + "x" + sketch.height());
        for (int y = 0; y < sketch.height(); y++) {
            for (int x = 0; x < sketch.width(); x++) text.append(' ').append(sketch.biomeAt(x, y));
        }
        CRC32 checksum = new CRC32();
        checksum.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return String.format(Locale.ROOT, "%08x", checksum.getValue());
    }
}
