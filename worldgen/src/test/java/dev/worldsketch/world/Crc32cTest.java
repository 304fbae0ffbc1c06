package dev.worldsketch.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.junit.jupiter.api.Test;

class Crc32cTest {
    @Test
    void agreesWithTheJdkSoThatAWorldHasOneHashOnEveryPlatform() {
        Random random = new Random(1);
        Checksum ours = new Crc32c();
        Checksum jdk = new CRC32C();
        for (int length = 0; length < 200; length++) {
            byte[] bytes = new byte[length];
            random.nextBytes(bytes);
            ours.update(bytes, length / 3, length / 2);
            jdk.update(bytes, length / 3, length / 2);
            assertThat(ours.getValue()).isEqualTo(jdk.getValue());
        }
    }
}
