package dev.worldsketch.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.testing.PlainPerlin;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoiseTest {
    @Test
    void rowsEqualPlainPerlinInAnyWindowAndOrder() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Noise noise = new Noise(
                    random.nextLong(),
                    random.nextDouble(2, 512),
                    random.nextDouble(2, 64),
                    random.nextInt(-10000, 10000),
                    random.nextInt(-10000, 10000),
                    random.nextInt(1, 9),
                    random.nextDouble(),
                    random.nextDouble(1, 4));
            PlainPerlin plain = new PlainPerlin(noise);
            int x0 = random.nextInt(16000);
            NoiseRows rows = noise.rows(x0, x0 + random.nextInt(1, 200));
            float worst = 0;
            for (int step = 0, y = 0; step < 60; step++, y = random.nextInt(8) == 0 ? random.nextInt(8192) : y + 1) {
                float[] row = rows.row(y);
                for (int x = 0; x < row.length; x++) worst = Math.max(worst, Math.abs(row[x] - plain.at(x0 + x, y)));
            }
            assertThat(worst).as("%s", noise).isLessThan(1e-4f);
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 9, 2, 0.02", "24, 16, 3, 0.09", "74, 40, 4, 0.34", "210, 8, 1, 0.35", "28, 28, 1, 0.05"})
    void interpolatedSamplesLetThroughTheShareThatEveryTileWould(int width, int height, int octaves, double share) {
        Noise noise = Noise.of(7, width, height, octaves);
        Stride stride = noise.stride();
        assertThat(stride).isNotEqualTo(Stride.EVERY_TILE);
        int side = 600;
        NoiseRows strided = noise.samples(0, side, stride);
        float[] values = new float[side * side];
        for (int y = 0; y < side; y++) System.arraycopy(strided.row(y), 0, values, y * side, side);
        Field samples = new Field(side, side, values);
        NoiseRows exact = noise.rows(0, side);
        float level = Noise.levelExceededBy(share);
        int wanted = 0;
        int found = 0;
        for (int y = 0; y < side; y++) {
            float[] row = exact.row(y);
            for (int x = 0; x < side; x++) {
                if (row[x] > level) wanted++;
                if (samples.at((float) x / stride.x(), (float) y / stride.y()) > level) found++;
            }
        }
        assertThat(found).isCloseTo(wanted, withinPercentage(6));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.1", "1, 0.5", "4, 0.2", "8, 0.75"})
    void aThresholdLetsThroughTheShareThatItSays(int octaves, double share) {
        NoiseRows rows = Noise.of(7, 20, 20, octaves).rows(0, 1000);
        float level = Noise.levelExceededBy(share);
        int above = 0;
        for (int y = 0; y < 1000; y++) {
            for (float value : rows.row(y)) above += value > level ? 1 : 0;
        }
        assertThat(above / 1e6).isCloseTo(share, within(0.03));
    }
}
