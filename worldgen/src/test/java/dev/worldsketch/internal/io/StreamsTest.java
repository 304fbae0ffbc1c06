package dev.worldsketch.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest {
    @ParameterizedTest
    @CsvSource({"0,0", "0,5", "5,0", "5,5", "8192,8192", "8192,8193", "8193,8192", "50000,30000", "50000,2147483647"})
    void readsWhatTheJdkWould(int size, int most) throws IOException {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        assertThat(Streams.readUpTo(new ByteArrayInputStream(bytes), most))
                .isEqualTo(new ByteArrayInputStream(bytes).readNBytes(most));
    }
}
