package dev.worldsketch.benchmark;

import dev.worldsketch.Size;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
import dev.worldsketch.testing.PlainPerlin;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** Four octaves over a world of the default size, on one thread. */
public class NoiseBenchmark extends Timed {
    private final Noise noise = Noise.of(1, 64, 64, 4);
    private final int width = Size.DEFAULT.width();

    @Benchmark
    public void rowAtATime(Blackhole sink) {
        NoiseRows rows = noise.rows(0, width);
        for (int y = 0; y < Size.DEFAULT.height(); y++) sink.consume(rows.row(y));
    }

    @Benchmark
    public void sampleAtATime(Blackhole sink) {
        PlainPerlin plain = new PlainPerlin(noise);
        float[] row = new float[width];
        for (int y = 0; y < Size.DEFAULT.height(); y++) {
            for (int x = 0; x < width; x++) row[x] = plain.at(x, y);
            sink.consume(row);
        }
    }
}
